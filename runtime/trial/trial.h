/* Decides a generator's "should exist" tests by proof. */
#ifndef FIGMENT_RUNTIME_TRIAL_TRIAL_H
#define FIGMENT_RUNTIME_TRIAL_TRIAL_H

#include "ir/request.h"
#include "support/system/deadline.h"

typedef enum { TRIAL_PASSED, TRIAL_FAILED, TRIAL_UNDECIDED } TrialResult;

typedef struct {
    TrialResult result;
    const char *reason; /* Unless it passed. */
    const char *detail; /* Lines that show why it failed: an invention, or an explanation. May be NULL. */

} Trial;

/* If it `explains`, a "should exist" that fails takes a few seconds more at most, to find out why. */
Trial try_test(Arena *arena, const Ontology *ontology, const Test *test, bool explains, Deadline deadline);

#endif
