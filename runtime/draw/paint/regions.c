/* Grows each region to its share of the map: as a web of streets, or as one broad body. */
#include "runtime/draw/paint/stroke.h"

enum {
    GROWTH_FAILURES = 40,
    LONG_STREET_TRIES = 4,
    TARGET_TRIES = 8,
    STREET_SPACING = 2,
    BROAD_NEIGHBORS = 3,
    SHORE_TRIES_PER_CELL = 16,
};
static const double chance_to_run_on = 0.88, chance_to_crowd = 0.1;

static int32_t joined_within(const Painter *painter, Spot spot, int32_t radius)
{
    const Grid *grid = painter->atlas->grid;
    int32_t row = spot.cell / grid->width, column = spot.cell % grid->width, joined = 0;
    for (int32_t r = row - radius; r <= row + radius; r++)
        for (int32_t c = column - radius; c <= column + radius; c++)
            joined += r >= 0 && r < grid->height && c >= 0 && c < grid->width &&
                      painter->regions[spot.graph].joined[r * grid->width + c];
    return joined;
}

/* A street heads for empty country. A broad region spreads from its shore, most readily into bays. */
static bool is_good_target(Painter *painter, Spot spot, bool broad, int32_t tries)
{
    if (!broad)
        return tries == TARGET_TRIES || !joined_within(painter, spot, STREET_SPACING) ||
               rng_unit(painter->rng) < chance_to_crowd / TARGET_TRIES;
    double enclosure = joined_within(painter, spot, 1) / 6.0;
    return !painter->regions[spot.graph].size ||
           tries / SHORE_TRIES_PER_CELL > painter->atlas->grid->cells.count ||
           rng_unit(painter->rng) < enclosure * enclosure * enclosure;
}

/* NONE if no cell is open. */
static int32_t choose_target(Painter *painter, int32_t graph, bool broad, IntVec *open)
{
    for (int32_t tries = 1; open->count;) {
        int32_t *cell = &open->items[rng_index(painter->rng, open->count)];
        if (cell_value(painter, graph, *cell) != VALUE_OPEN)
            *cell = open->items[--open->count];
        else if (is_good_target(painter, (Spot){graph, *cell}, broad, tries++))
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

/* With `most_cells` 0, only the target is added, and whatever that obliges. */
static bool add_street(Painter *painter, Spot target, int32_t most_cells)
{
    if (!painter->regions[target.graph].size || !most_cells)
        return stroke(painter, &graph_at(painter, target.graph)->rule.nodes[target.cell], 1, STROKE_FULL);
    if (!find_street(painter, target))
        return false;
    run_on(painter, target.graph);
    /* The route's first cell is in the region already. */
    return stroke_route(painter, target.graph,
                        painter->route.count <= most_cells ? painter->route.count : most_cells + 1);
}

static void grow_region(Painter *painter, int32_t graph, bool broad)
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
        Spot target = {graph, choose_target(painter, graph, broad, &open)};
        if (target.cell == NONE)
            break;
        /* Where long streets keep breaking rules, short ones may not. */
        int32_t room = wanted - region->size,
                most_cells = failures < LONG_STREET_TRIES || room < 3 ? room : 1 + failures % 3;
        failures = add_street(painter, target, broad ? 0 : most_cells) ? 0 : failures + 1;
    }
    arena_free(scratch);
}

typedef enum {
    PURPOSE_NONE,
    PURPOSE_BODY,   /* Each of its cells needs several of its own kind around it, as a sea does. */
    PURPOSE_ACCESS, /* Other tiles need to be near it, as houses need a road. */
} Purpose;

static Purpose purpose_at(const Painter *painter, Spot spot)
{
    const Network *network = painter->network;
    const Graph *graph = graph_at(painter, spot.graph);
    Lit own = graph->rule.nodes[spot.cell];
    Purpose purpose = PURPOSE_NONE;
    VEC_EACH_OF (watcher, bucket(&network->watchers, network_slot(-own))) {
        if (*watcher < 0 || !network->quotas.items[*watcher].is_need)
            continue;
        const Quota *quota = &network->quotas.items[*watcher];
        VEC_EACH_OF (arc, graph_arcs(graph, spot.cell))
            if (quota->guard == graph->rule.nodes[arc->to] && quota->count - quota->most >= BROAD_NEIGHBORS)
                return PURPOSE_BODY;
        purpose = quota->guard != network->always ? PURPOSE_ACCESS : purpose;
    }
    return purpose;
}

/* Judged by the first open cell from the middle of the map on. */
static Purpose purpose_of(const Painter *painter, int32_t graph)
{
    const Grid *grid = painter->atlas->grid;
    for (int32_t i = 0; i < grid->cells.count; i++) {
        int32_t cell = (grid->height / 2 * grid->width + grid->width / 2 + i) % grid->cells.count;
        if (cell_value(painter, graph, cell) == VALUE_OPEN)
            return purpose_at(painter, (Spot){graph, cell});
    }
    return PURPOSE_NONE;
}

/* Streets would cut up the room that the next region needs, so those that can be compact go first. */
void grow_regions(Painter *painter, Arena *scratch)
{
    Heap order = {.arena = scratch};
    VEC_EACH_OF (graph, bucket(&painter->atlas->schedule->graphs, painter->component))
        if (graph_at(painter, *graph)->is_region)
            heap_push(&order,
                      painter->atlas->region_share[*graph] + (purpose_of(painter, *graph) == PURPOSE_ACCESS),
                      *graph);
    while (order.entries.count) {
        int32_t graph = heap_pop(&order).item;
        Purpose purpose = purpose_of(painter, graph);
        grow_region(painter, graph,
                    purpose == PURPOSE_BODY || (purpose == PURPOSE_NONE && order.entries.count));
    }
}
