/* What the parts of the painter share.
 *
 * A stroke makes some literals true and then does all that they oblige: a new road is joined to the
 * others, and a new palace gets its parks. If any of it fails, the stroke is taken back whole. */
#ifndef FIGMENT_RUNTIME_DRAW_PAINT_STROKE_H
#define FIGMENT_RUNTIME_DRAW_PAINT_STROKE_H

#include "runtime/draw/paint/painter.h"
#include "support/graph/heap.h"

/* A cell in one graph. */
typedef struct {
    int32_t graph, cell;
} Spot;

typedef struct {
    bool *joined; /* For each cell: it holds, and is joined to the region's first. */
    int32_t size;
} RegionState;

/* How one option has fared while filling. */
typedef struct {
    double expected, taken;
    int64_t wasted; /* Literals assigned by its strokes that failed. */
} Tally;

struct Painter {
    Arena *arena, *scratch;
    const Atlas *atlas;
    const Network *network;
    Trail *trail;
    Rng *rng;
    int32_t component;

    LitVec decisions;
    RegionState *regions; /* For each graph. */
    VEC(Spot) joined;     /* In the order joined, so that it can be undone. */

    VEC(Spot) loose; /* The current stroke's obligations. */
    IntVec needs;
    int32_t scanned;

    /* Working space for routes. */
    Heap frontier;
    int64_t *visited, visit;
    int32_t *came_from;
    IntVec route;

    Tally *tallies;
    int64_t patches_filled;
};

typedef struct {
    int32_t trail, decisions, joined;
} Bookmark;

Bookmark painter_mark(const Painter *painter);
void painter_undo(Painter *painter, Bookmark mark);

/* A light stroke fails rather than enlarge a region or set off a long chain of obligations. */
typedef enum { STROKE_LIGHT, STROKE_FULL } Pressure;

/* Stroke by stroke. Each leaves the painter as it was if it returns false. */
bool stroke(Painter *painter, const Lit *lits, int32_t count, Pressure pressure);
bool stroke_to_join(Painter *painter, Spot spot);
/* Meets the lower bound of a quota whose guard holds. */
bool meet_need(Painter *painter, int32_t quota);

/* Within a stroke. */
bool painter_assume(Painter *painter, Lit lit);
bool join_region(Painter *painter, Spot spot);

/* Fills `painter->route` with a street from the region out to `start`. */
bool find_street(Painter *painter, Spot start);
/* Makes the route's first `length` cells hold, in one stroke. */
bool stroke_route(Painter *painter, int32_t graph, int32_t length);
void grow_regions(Painter *painter, Arena *scratch);
bool lay_path(Painter *painter, int32_t graph);

/* Makes all the picks of a patch, or leaves the painter as it was. */
bool fill_patch(Painter *painter, int32_t patch);
/* Starts to fetch what the last few of these patches will need. */
void prefetch_patches(const Painter *painter, const IntVec *patches);

static inline const Graph *graph_at(const Painter *painter, int32_t index)
{
    return &painter->network->graphs.items[index];
}

static inline Value cell_value(const Painter *painter, int32_t graph, int32_t cell)
{
    return painter->trail->values[graph_at(painter, graph)->rule.nodes[cell]];
}

#endif
