/* Finds out why a problem is impossible. */
#ifndef FIGMENT_RUNTIME_EXPLAIN_EXPLAIN_H
#define FIGMENT_RUNTIME_EXPLAIN_EXPLAIN_H

#include "runtime/draw/sampler.h"
#include "runtime/keep/fact.h"

/* Something is asked or kept to be `term`, and no sentence that applies to it allows that. */
typedef struct {
    TermId noun, term; /* NONE if this is not the cause. */
} Unoffered;

/* A count asks for more than there could ever be. */
typedef struct {
    const Count *count; /* NULL if this is not the cause. */
    int32_t room;       /* At most this many can match its phrase. */
} Shortfall;

typedef struct {
    Verdict verdict; /* The rest is empty unless this is VERDICT_IMPOSSIBLE. */

    /* These are impossible together, even with every other sentence waived. Either may be empty. */
    IntVec sentences; /* In source order, but those that declare kinds come last. */
    FactVec facts;
    bool is_minimal; /* None can be spared. False if a question went unanswered. */

    Unoffered unoffered;
    Shortfall shortfall;
    const Request *larger; /* A request for more individuals that is possible, or NULL. */
    bool is_odd;           /* An odd number was asked for, and one fewer is possible as well as one more. */
} Explanation;

/* `kept` takes the place of `problem->kept`, and may be NULL. */
Explanation explain(Arena *arena, const Problem *problem, const FactVec *kept, Deadline deadline);

#endif
