/* The whole problem, with a variable for every pair, in which a draft that fails is replayed. It is large and
 * often never needed, so the first thread that asks for it grounds it for all. */
#ifndef FIGMENT_RUNTIME_DRAW_PAIRS_FALLBACK_H
#define FIGMENT_RUNTIME_DRAW_PAIRS_FALLBACK_H

#include "runtime/draw/pairs/family.h"
#include "runtime/network/schedule.h"

typedef struct Fallback Fallback;

typedef struct {
    const Layout *layout;
    const Schedule *schedule; /* Coarse, as replay_draft needs. */
} Whole;

Fallback *fallback_new(Arena *arena, const Problem *unpaired, const Families *families);
/* NULL if it is too large to ground. `arena` is the caller's own, and is told if memory runs out. */
const Whole *fallback_whole(Fallback *fallback, Arena *arena);

#endif
