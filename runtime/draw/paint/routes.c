/* Finds routes across the map: to join cells to their region, and to lay paths. */
#include "runtime/draw/paint/stroke.h"

#include <math.h>

enum { ROUTE_TRIES = 4 };

/* What a step costs. The noise is unbounded, so that any route can come up. */
typedef struct {
    double step, noise, turn;
} Terrain;

static const Terrain street = {.step = 1, .noise = 0.1, .turn = 3},
                     trail_in_the_wild = {.step = 0.05, .noise = 1};
static const double step_already_paved = 0.01;

/* ---- Routes ---- */

static double step_cost(Painter *painter, const Terrain *terrain, int32_t graph, int32_t from, int32_t to)
{
    if (cell_value(painter, graph, to) == VALUE_TRUE)
        return step_already_paved;
    bool turns = painter->came_from[from] != NONE && from - painter->came_from[from] != to - from;
    double noise = log(1 - rng_unit(painter->rng));
    return terrain->step + terrain->noise * noise * noise + (turns ? terrain->turn : 0);
}

/* Dijkstra's search from `start` to `goal`, or to the region if that is NONE. The heap holds arcs.
 * Fills `painter->route`, from the far end back to `start`. */
static bool find_route(Painter *painter, const Terrain *terrain, Spot start, int32_t goal,
                       const IntVec *avoided)
{
    const Graph *graph = graph_at(painter, start.graph);
    painter->visit++;
    VEC_EACH (cell, *avoided)
        painter->visited[*cell] = painter->visit;
    painter->frontier.entries.count = painter->route.count = 0;
    painter->came_from[start.cell] = NONE;
    int32_t cell = start.cell;
    for (double cost = 0; goal == NONE ? !painter->regions[start.graph].joined[cell] : cell != goal;) {
        painter->visited[cell] = painter->visit;
        for (int32_t arc = graph->first_arc[cell]; arc < graph->first_arc[cell + 1]; arc++) {
            int32_t next = graph->arcs[arc].to;
            if (painter->visited[next] != painter->visit &&
                cell_value(painter, start.graph, next) != VALUE_FALSE)
                heap_push(&painter->frontier, cost + step_cost(painter, terrain, start.graph, cell, next),
                          arc);
        }
        HeapEntry entry;
        do {
            if (!painter->frontier.entries.count)
                return false;
            entry = heap_pop(&painter->frontier);
            cell = graph->arcs[entry.item].to;
        } while (painter->visited[cell] == painter->visit);
        const Edge *edge = &graph->rule.edges[graph->arcs[entry.item].edge];
        painter->came_from[cell] = edge->to == cell ? edge->from : edge->to;
        cost = entry.key;
    }
    for (; cell != NONE; cell = painter->came_from[cell])
        VEC_PUSH(painter->arena, painter->route, cell);
    return true;
}

bool find_street(Painter *painter, Spot start)
{
    return find_route(painter, &street, start, NONE, &(IntVec){0});
}

/* ---- Joining ---- */

static void mark_joined(Painter *painter, Spot spot)
{
    painter->regions[spot.graph].joined[spot.cell] = true;
    painter->regions[spot.graph].size++;
    VEC_PUSH(painter->arena, painter->joined, spot);
}

static void flood(Painter *painter, Spot spot)
{
    int32_t next = painter->joined.count;
    for (mark_joined(painter, spot); next < painter->joined.count; next++)
        VEC_EACH_OF (arc, graph_arcs(graph_at(painter, spot.graph), painter->joined.items[next].cell))
            if (!painter->regions[spot.graph].joined[arc->to] &&
                cell_value(painter, spot.graph, arc->to) == VALUE_TRUE)
                mark_joined(painter, (Spot){spot.graph, arc->to});
}

/* Returns the cell that refused, or NONE. */
static int32_t pave_route(Painter *painter, int32_t graph)
{
    VEC_EACH (cell, painter->route)
        if (!painter_assume(painter, graph_at(painter, graph)->rule.nodes[*cell]))
            return *cell;
    return NONE;
}

bool join_region(Painter *painter, Spot spot)
{
    const RegionState *region = &painter->regions[spot.graph];
    if (region->joined[spot.cell])
        return true;
    int32_t refused[ROUTE_TRIES];
    IntVec avoided = {refused, 0, ROUTE_TRIES};
    for (Bookmark mark = painter_mark(painter); region->size; painter_undo(painter, mark)) {
        if (avoided.count == ROUTE_TRIES || !find_route(painter, &street, spot, NONE, &avoided))
            return false;
        refused[avoided.count] = pave_route(painter, spot.graph);
        if (refused[avoided.count++] == NONE)
            break;
    }
    flood(painter, spot);
    return true;
}

bool stroke_route(Painter *painter, int32_t graph, int32_t length)
{
    arena_clear(painter->scratch);
    Lit *lits = NEW_ARRAY(painter->scratch, Lit, length);
    for (int32_t i = 0; i < length; i++)
        lits[i] = graph_at(painter, graph)->rule.nodes[painter->route.items[i]];
    return stroke(painter, lits, length, STROKE_FULL);
}

bool lay_path(Painter *painter, int32_t graph)
{
    const GraphRule *rule = &graph_at(painter, graph)->rule;
    for (int tries = 0; tries < 2 * ROUTE_TRIES; tries++) {
        /* A straight way is less likely to break rules about neighbors. */
        const Terrain *terrain = tries < ROUTE_TRIES ? &trail_in_the_wild : &street;
        if (find_route(painter, terrain, (Spot){graph, rule->from}, rule->to, &(IntVec){0}) &&
            stroke_route(painter, graph, painter->route.count))
            return true;
    }
    return false;
}
