/* Small components of one individual have few outcomes. Listing them once, each with its chance under
 * the declared distribution, turns a whole run of choices into one look-up. */
#ifndef FIGMENT_RUNTIME_DRAW_REPERTOIRE_H
#define FIGMENT_RUNTIME_DRAW_REPERTOIRE_H

#include "runtime/network/schedule.h"
#include "support/rng.h"

typedef struct {
    DoubleVec ends;    /* For each outcome, the total chance up to and including it. */
    VEC(Value) values; /* For each outcome, the component's variables in order. */
} Repertoire;

/* One for each component, shared among those that are alike; NULL where there is none. */
const Repertoire **repertoires_build(Arena *arena, const Schedule *schedule);

/* Sets the variables in `model`, which is indexed by variable. */
static inline void repertoire_draw(const Repertoire *repertoire, IntVec variables, Rng *rng, Value *model)
{
    double target = rng_unit(rng);
    int32_t first = 0;
    for (int32_t left = repertoire->ends.count; left > 1; left -= left / 2)
        first += (repertoire->ends.items[first + left / 2 - 1] <= target) * (left / 2);
    const Value *values = repertoire->values.items + (size_t)first * (size_t)variables.count;
    for (int32_t i = 0; i < variables.count; i++)
        model[variables.items[i]] = values[i];
}

#endif
