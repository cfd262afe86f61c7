/* Tries a minimal set of sentences as its author would: in a file of their own, and in the whole file. */
#ifndef FIGMENT_RUNTIME_EXPLAIN_BACKGROUND_H
#define FIGMENT_RUNTIME_EXPLAIN_BACKGROUND_H

#include "runtime/explain/explain.h"

/* Sets `background` and `has_other_conflict`, or leaves them empty if time runs out. The explanation has
 * no facts, and its sentences are those `in_force`. */
void find_background(Arena *arena, const bool *in_force, Deadline deadline, Explanation *why);

#endif
