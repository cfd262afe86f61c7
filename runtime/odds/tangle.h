/* What is left of a component part of the way through a draw. */
#ifndef FIGMENT_RUNTIME_ODDS_TANGLE_H
#define FIGMENT_RUNTIME_ODDS_TANGLE_H

#include "runtime/network/puzzle.h"
#include "runtime/network/trail.h"

/* Open variables that no rule or turn ties to any others. Each list keeps the schedule's order. */
typedef struct {
    IntVec variables, graphs, turns;
    IntVec places; /* Of each variable, in the tangle that this one was split from. */
} Tangle;

typedef VEC(Tangle) TangleVec;

typedef struct {
    const Trail *trail;
    PuzzleCutter *cutter;
    int64_t work; /* Grows roughly with the time and memory used, but is reproducible. */
} Untangler;

Untangler untangler_new(Arena *arena, const Trail *trail);

/* False once making the pick would change nothing, as is so after it has been made. */
bool pick_is_pending(const Trail *trail, const Pick *pick);

/* The tangles that are left of `whole` under the trail, with only the turns that are pending. */
TangleVec tangle_split(Untangler *untangler, Arena *arena, const Tangle *whole);
/* Appends bytes that are equal only for tangles with the same future, variable for variable. */
void tangle_key(Untangler *untangler, const Tangle *tangle, Text *key);
/* If all that is left is to take exactly one option of one pick, each variable's chance; otherwise NULL.
 * Trying the options of a long list one by one would take the square of its length. */
double *tangle_lone_choice(Untangler *untangler, Arena *arena, const Tangle *tangle);

#endif
