/* Asks whether a variation on a problem is possible. */
#ifndef FIGMENT_RUNTIME_EXPLAIN_QUESTION_H
#define FIGMENT_RUNTIME_EXPLAIN_QUESTION_H

#include "runtime/keep/fact.h"
#include "runtime/sampler.h"

typedef struct {
    const Ontology *ontology;
    const Request *request;
    /* The facts are about the individuals of `layout`, which was made for the same request. */
    FactVec facts;
    const Layout *layout;
} Question;

/* When that share of the time that is left will have passed. */
Deadline time_share(Deadline deadline, double share);

Verdict ask_until(Arena *arena, Question question, Deadline deadline);
/* Takes at most half of the time that is left, so that one hard question does not starve the others. */
Verdict ask(Arena *arena, Question question, Deadline deadline);

#endif
