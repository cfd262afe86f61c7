/* Rescues a draft that was drawn without looking far enough ahead, and cannot be completed.
 *
 * Starting afresh would favour the inventions that never meet such trouble. Instead the search makes the
 * draft's choices again, up to the first that it proves impossible, and draws on from there. That is exact.
 */
#ifndef FIGMENT_RUNTIME_DRAW_REPLAY_H
#define FIGMENT_RUNTIME_DRAW_REPLAY_H

#include "runtime/draw/search.h"

typedef struct {
    const Value *model; /* All the individuals' variables, and those of the pairs below with their ways. */
    int32_t first_pair; /* The variables before this one are the individuals'. */
    IntVec pairs;       /* The variables of those that were decided, in order. */
} Draft;

/* The search must be reset. One wrong choice spoils all that the draft drew because of it, so the schedule
 * must be coarse, with each choice tied to all that it depended on. Its results are those of
 * search_component. */
Status replay_draft(Arena *scratch, Search *search, const Draft *draft, bool *exact);

#endif
