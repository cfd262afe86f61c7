/* Finds out why a problem is impossible. */
#ifndef FIGMENT_RUNTIME_EXPLAIN_EXPLAIN_H
#define FIGMENT_RUNTIME_EXPLAIN_EXPLAIN_H

#include "runtime/keep/kept.h"
#include "runtime/sampler.h"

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
    const Problem *problem;
    const Kept *kept; /* May be NULL. */
    Verdict verdict;  /* Unless this is VERDICT_IMPOSSIBLE, the rest is empty but for `larger`. */

    /* These are impossible together, even with every other sentence waived. Either may be empty. */
    IntVec sentences; /* In source order, but a count that cannot fit is first, and kinds are last. */
    FactVec facts;    /* The likeliest mistake first. */
    bool is_minimal;  /* None can be spared. False if a question went unanswered. */
    /* Not to blame, but they allow what the sentences above forbid, so a file of those needs them too. */
    IntVec background;
    bool has_other_conflict; /* Waiving some one of the sentences, and no other, is not enough. */

    Unoffered unoffered;
    Shortfall shortfall;
    const Request *larger; /* A request for more individuals or cells that is possible, or NULL. */
    bool is_odd;           /* An odd number was asked for, and one fewer is possible as well as one more. */
} Explanation;

enum { UNASKED_EXPLAIN_SECONDS = 5 }; /* Enough for an explanation that nobody asked for. */

/* Both borrow their arguments. `kept` may be NULL, and takes the place of `problem->kept`. */

/* Decides whether the problem is possible, and if not, why. */
Explanation explain(Arena *arena, const Problem *problem, const Kept *kept, Deadline deadline);
/* For a problem that is said to be impossible. That is believed unless an invention turns up quickly. */
Explanation explain_impossible(Arena *arena, const Problem *problem, const Kept *kept, Deadline deadline);

#endif
