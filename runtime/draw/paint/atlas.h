/* What the painter knows about a map before it starts. It never changes, so threads share it. */
#ifndef FIGMENT_RUNTIME_DRAW_PAINT_ATLAS_H
#define FIGMENT_RUNTIME_DRAW_PAINT_ATLAS_H

#include "runtime/network/schedule.h"

typedef struct {
    const Schedule *schedule;
    const Grid *grid;
    int32_t *cell_of; /* For each variable: the cell that it is about, or NONE. */

    /* A patch is all the picks of one individual, or of one pair, in one component. A component's
     * individuals come before its pairs. */
    Buckets patches;
    IntVec patch_cells;
    int32_t *first_patch, *first_pair_patch; /* For each component. */

    double *region_share; /* For each graph that is a region: how much of the map the weights ask for. */
    /* For each menu whose shares are steered, where its options' tallies start; else NONE. */
    int32_t *first_tally;
    int32_t tallies;
} Atlas;

Atlas *atlas_build(Arena *arena, const Problem *problem, const Schedule *schedule);

/* Small components are drawn exactly, like any other invention. */
bool atlas_wants_paint(const Atlas *atlas, int32_t component);

#endif
