/* Joins cells to their region, grows regions as streets, and lays paths. */
#include "runtime/draw/paint/stroke.h"

#include <math.h>

enum { ROUTE_TRIES = 4, GROWTH_FAILURES = 40, TARGET_TRIES = 8, STREET_SPACING = 2 };

/* What a step costs. The noise is unbounded, so that any route can come up. */
typedef struct {
    double step, noise, turn;
} Terrain;

static const Terrain street = {.step = 1, .noise = 0.1, .turn = 3},
                     trail_in_the_wild = {.step = 0.05, .noise = 1};
static const double step_already_paved = 0.01, chance_to_run_on = 0.88, chance_to_crowd = 0.1;

static const Graph *graph_at(const Painter *painter, int32_t index)
{
    return &painter->network->graphs.items[index];
}

static Value cell_value(const Painter *painter, int32_t graph, int32_t cell)
{
    return painter->trail->values[graph_at(painter, graph)->rule.nodes[cell]];
}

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

static bool stroke_route(Painter *painter, int32_t graph, int32_t length)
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

/* ---- Growing ---- */

static bool is_crowded(const Painter *painter, Spot spot)
{
    const Grid *grid = painter->atlas->grid;
    int32_t row = spot.cell / grid->width, column = spot.cell % grid->width;
    for (int32_t r = row - STREET_SPACING; r <= row + STREET_SPACING; r++)
        for (int32_t c = column - STREET_SPACING; c <= column + STREET_SPACING; c++)
            if (r >= 0 && r < grid->height && c >= 0 && c < grid->width &&
                painter->regions[spot.graph].joined[r * grid->width + c])
                return true;
    return false;
}

/* An open cell, away from the region if one is soon found; NONE if none is open. */
static int32_t choose_target(Painter *painter, int32_t graph, IntVec *open)
{
    for (int tries = 1; open->count;) {
        int32_t *cell = &open->items[rng_index(painter->rng, open->count)];
        if (cell_value(painter, graph, *cell) != VALUE_OPEN)
            *cell = open->items[--open->count];
        else if (tries++ == TARGET_TRIES || !is_crowded(painter, (Spot){graph, *cell}) ||
                 rng_unit(painter->rng) < chance_to_crowd / TARGET_TRIES)
            return *cell;
    }
    return NONE;
}

/* Carries the route straight on past its target, until it meets another street and closes a block. */
static void run_on(Painter *painter, int32_t graph)
{
    IntVec *route = &painter->route;
    bool meets_street = false;
    while (!meets_street && rng_unit(painter->rng) < chance_to_run_on) {
        int32_t last = VEC_LAST(*route), next = 2 * last - route->items[route->count - 2];
        bool is_side = false;
        VEC_EACH_OF (arc, graph_arcs(graph_at(painter, graph), last))
            is_side |= arc->to == next;
        if (!is_side || cell_value(painter, graph, next) != VALUE_OPEN)
            return;
        VEC_PUSH(painter->arena, *route, next);
        VEC_EACH_OF (arc, graph_arcs(graph_at(painter, graph), next))
            meets_street |= painter->regions[graph].joined[arc->to];
    }
}

static bool add_street(Painter *painter, Spot target, int32_t most_cells)
{
    if (!painter->regions[target.graph].size)
        return stroke(painter, &graph_at(painter, target.graph)->rule.nodes[target.cell], 1, STROKE_FULL);
    if (!find_route(painter, &street, target, NONE, &(IntVec){0}))
        return false;
    run_on(painter, target.graph);
    /* The route's first cell is in the region already. */
    return stroke_route(painter, target.graph,
                        painter->route.count <= most_cells ? painter->route.count : most_cells + 1);
}

void grow_region(Painter *painter, int32_t graph)
{
    const GraphRule *rule = &graph_at(painter, graph)->rule;
    Arena *scratch = arena_child(painter->arena);
    IntVec open = {0};
    int32_t wanted = 0;
    for (int32_t cell = 0; cell < rule->node_count; cell++) {
        Value given = painter->atlas->schedule->start.values[rule->nodes[cell]];
        wanted += given == VALUE_TRUE ||
                  (given == VALUE_OPEN && rng_unit(painter->rng) < painter->atlas->region_share[graph]);
        if (given == VALUE_OPEN)
            VEC_PUSH(scratch, open, cell);
    }
    const RegionState *region = &painter->regions[graph];
    for (int failures = 0; region->size < wanted && failures < GROWTH_FAILURES;) {
        Spot target = {graph, choose_target(painter, graph, &open)};
        if (target.cell == NONE)
            break;
        /* Where long streets keep breaking rules, short ones may not. */
        int32_t room = wanted - region->size,
                most_cells = failures < ROUTE_TRIES || room < 3 ? room : 1 + failures % 3;
        failures = add_street(painter, target, most_cells) ? 0 : failures + 1;
    }
    arena_free(scratch);
}
