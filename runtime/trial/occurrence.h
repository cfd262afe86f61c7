/* Proves that a kind or adjective can never occur. */
#ifndef FIGMENT_RUNTIME_TRIAL_OCCURRENCE_H
#define FIGMENT_RUNTIME_TRIAL_OCCURRENCE_H

#include "ir/request.h"
#include "support/system/deadline.h"

/* Adds a "never-occurs" warning for each, unless one of `tests` says that it should not exist, and a note
 * if the deadline leaves any undecided. Only the rules about one individual count: verbs, counts and maps
 * depend on the request. */
void warn_of_absent_terms(Arena *arena, const Ontology *ontology, TestVec tests, Deadline deadline,
                          Diags *diags);

#endif
