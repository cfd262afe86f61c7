/* Decides a generator's "should exist" tests by proof. */
#ifndef FIGMENT_RUNTIME_TRIAL_H
#define FIGMENT_RUNTIME_TRIAL_H

#include "ir/request.h"
#include "support/deadline.h"

typedef enum { TRIAL_PASSED, TRIAL_FAILED, TRIAL_UNDECIDED } TrialResult;

typedef struct {
    TrialResult result;
    const char *reason;         /* Unless it passed. */
    const char *counterexample; /* An invention as text, for a "should not exist" that failed. */
    Request request;            /* What was tried, companions included. */
} Trial;

Trial try_test(Arena *arena, const Ontology *ontology, const Test *test, Deadline deadline);

#endif
