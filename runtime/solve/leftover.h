/* The constraints that are left when a model gives only the primary variables, as a projecting sampler's
 * does. They are a small problem over the helpers. */
#ifndef FIGMENT_RUNTIME_SOLVE_LEFTOVER_H
#define FIGMENT_RUNTIME_SOLVE_LEFTOVER_H

#include "runtime/map/constraints.h"

typedef struct Leftover Leftover;

Leftover *leftover_new(Arena *arena, int32_t variables);
/* `constraint` has only open literals, and can be met. */
void leftover_add(Leftover *leftover, const Constraint *constraint, SentenceId origin);
/* Whether some values of the helpers meet them all. If not, `origin` is one that is to blame. */
bool leftover_can_hold(Leftover *leftover, SentenceId *origin);

#endif
