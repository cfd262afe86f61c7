/* Looks for the causes that no sentence states: a missing offer, or too little room. */
#ifndef FIGMENT_RUNTIME_EXPLAIN_CAUSES_H
#define FIGMENT_RUNTIME_EXPLAIN_CAUSES_H

#include "runtime/explain/explain.h"

/* Completes an explanation that has its facts, and whose sentences are those `in_force`. */
void find_causes(Arena *scratch, const bool *in_force, Deadline deadline, Explanation *explanation);

#endif
