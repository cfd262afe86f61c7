#include "runtime/network/graph_watch.h"

#include "support/graph/undoable_sets.h"

typedef struct {
    /* For connection: the first node to hold. Whatever is cut off from it is made false, so the nodes
     * that may still hold are always joined, and a removal needs only a search around itself. */
    int32_t anchor, anchored_at;
    bool *on_path; /* For a path: the nodes of one that was possible when last looked for. */
    IntVec seeds;  /* The nodes next to what has just been removed. */
    bool is_due;
    UndoableSets joined; /* If the graph is `loop_free`: what its edges have joined so far. */
} GraphState;

/* Searches outward from several nodes at once, merging them into groups as they meet. It can stop as
 * soon as one group is left growing, which is soon when a short way round exists. */
typedef struct {
    const Graph *graph;
    const Value *values;
    int32_t head, tail, growing, groups;
} Spread;

struct GraphWatch {
    Arena *arena;
    const Network *network;
    GraphState *states;
    IntVec due;
    int32_t checked;
    int64_t *visited, visit; /* For each node, the last search that met it. */
    int32_t *queue, *sets, *waiting;
};

GraphWatch *graph_watch_new(Arena *arena, const Network *network)
{
    GraphWatch *watch = NEW(arena, GraphWatch);
    *watch = (GraphWatch){
        .arena = arena, .network = network, .states = NEW_ARRAY(arena, GraphState, network->graphs.count)};
    int32_t most = 0;
    for (int32_t i = 0; i < network->graphs.count; i++) {
        const GraphRule *rule = &network->graphs.items[i].rule;
        most = rule->node_count > most ? rule->node_count : most;
        watch->states[i].anchor = NONE;
        if (network->graphs.items[i].loop_free)
            watch->states[i].joined = undoable_sets_new(arena, rule->node_count);
        if (rule->type == GRAPH_PATH)
            watch->states[i].on_path =
                memset(NEW_ARRAY(arena, bool, rule->node_count), true, (size_t)rule->node_count);
    }
    watch->visited = NEW_ARRAY(arena, int64_t, most);
    watch->queue = NEW_ARRAY(arena, int32_t, 2 * (int64_t)most);
    watch->sets = NEW_ARRAY(arena, int32_t, most);
    watch->waiting = NEW_ARRAY(arena, int32_t, most);
    return watch;
}

void graph_watch_copy(GraphWatch *watch, const GraphWatch *start)
{
    watch->checked = 0;
    for (int32_t i = 0; i < watch->network->graphs.count; i++) {
        const GraphRule *rule = &watch->network->graphs.items[i].rule;
        watch->states[i].anchor = start->states[i].anchor;
        watch->states[i].anchored_at = NONE;
        undoable_sets_copy(&watch->states[i].joined, &start->states[i].joined);
        if (rule->type == GRAPH_PATH)
            memcpy(watch->states[i].on_path, start->states[i].on_path, (size_t)rule->node_count);
    }
}

void graph_watch_undo(GraphWatch *watch, int32_t trail_count)
{
    if (watch->checked > trail_count)
        watch->checked = trail_count;
    for (int32_t i = 0; i < watch->network->graphs.count; i++) {
        if (watch->states[i].anchored_at >= trail_count)
            watch->states[i].anchor = NONE;
        undoable_sets_rewind(&watch->states[i].joined, trail_count);
    }
}

/* ---- Spreading ---- */

static Spread spread_start(GraphWatch *watch, const Graph *graph, const Trail *trail)
{
    watch->visit++;
    return (Spread){.graph = graph, .values = trail->values};
}

static bool was_met(const GraphWatch *watch, int32_t node)
{
    return watch->visited[node] == watch->visit;
}

static void meet(GraphWatch *watch, Spread *spread, int32_t node, int32_t leader)
{
    watch->visited[node] = watch->visit;
    watch->queue[spread->tail++] = node;
    watch->sets[node] = leader;
    watch->waiting[leader]++;
}

static void spread_seed(GraphWatch *watch, Spread *spread, int32_t node)
{
    if (was_met(watch, node) || spread->values[spread->graph->rule.nodes[node]] == VALUE_FALSE)
        return;
    watch->waiting[node] = 0;
    meet(watch, spread, node, node);
    spread->growing++;
    spread->groups++;
}

static void spread_step(GraphWatch *watch, Spread *spread)
{
    int32_t node = watch->queue[spread->head++], leader = sets_leader(watch->sets, node);
    VEC_EACH_OF (arc, graph_arcs(spread->graph, node)) {
        if (spread->values[arc->lit] == VALUE_FALSE ||
            spread->values[spread->graph->rule.nodes[arc->to]] == VALUE_FALSE)
            continue;
        if (!was_met(watch, arc->to)) {
            meet(watch, spread, arc->to, leader);
            continue;
        }
        int32_t other = sets_leader(watch->sets, arc->to);
        if (other != leader) {
            watch->sets[other] = leader;
            watch->waiting[leader] += watch->waiting[other];
            spread->growing--;
            spread->groups--;
        }
    }
    spread->growing -= --watch->waiting[leader] == 0;
}

static void spread_until(GraphWatch *watch, Spread *spread, int32_t growing)
{
    while (spread->growing > growing)
        spread_step(watch, spread);
}

static bool is_enclosed(GraphWatch *watch, int32_t node)
{
    return was_met(watch, node) && !watch->waiting[sets_leader(watch->sets, node)];
}

/* ---- The rules ---- */

static bool drop_anchor(GraphWatch *watch, const Graph *graph, int32_t anchor, Trail *trail)
{
    Spread spread = spread_start(watch, graph, trail);
    spread_seed(watch, &spread, anchor);
    spread_until(watch, &spread, 0);
    for (int32_t node = 0; node < graph->rule.node_count; node++)
        if (!was_met(watch, node) && !trail_assign(trail, -graph->rule.nodes[node]))
            return false;
    return true;
}

/* Makes false every node met that lies apart from the anchor, as far as that is known. */
static bool cut_off(GraphWatch *watch, const Spread *spread, int32_t anchor, Trail *trail)
{
    int32_t home = is_enclosed(watch, anchor) ? sets_leader(watch->sets, anchor) : NONE;
    for (int32_t i = 0; i < spread->tail; i++) {
        int32_t node = watch->queue[i];
        bool apart = home == NONE ? is_enclosed(watch, node) : sets_leader(watch->sets, node) != home;
        if (apart && !trail_assign(trail, -spread->graph->rule.nodes[node]))
            return false;
    }
    return true;
}

/* When the anchor is the one enclosed, the nodes already met usually show a conflict at once. */
static bool stays_connected(GraphWatch *watch, const Graph *graph, const GraphState *state, Trail *trail)
{
    Spread spread = spread_start(watch, graph, trail);
    VEC_EACH (seed, state->seeds)
        spread_seed(watch, &spread, *seed);
    spread_until(watch, &spread, 1);
    if (spread.groups <= 1)
        return true;
    if (!is_enclosed(watch, state->anchor))
        return cut_off(watch, &spread, state->anchor, trail);
    return cut_off(watch, &spread, state->anchor, trail) && drop_anchor(watch, graph, state->anchor, trail);
}

/* Searches depth first through nodes that hold and breadth first through open ones, so that the path
 * found lasts. `sets` records the way back. */
static bool finds_path(GraphWatch *watch, const Graph *graph, int32_t from, int32_t to, const Trail *trail)
{
    bool directed = graph->rule.type == GRAPH_ACYCLIC;
    int32_t head = graph->rule.node_count, tail = head;
    watch->visited[from] = ++watch->visit;
    watch->queue[tail++] = from;
    while (head < tail && !was_met(watch, to)) {
        int32_t node = watch->queue[head++];
        VEC_EACH_OF (arc, graph_arcs(graph, node)) {
            Value value = trail->values[graph->rule.nodes[arc->to]];
            if (was_met(watch, arc->to) || value == VALUE_FALSE ||
                trail->values[arc->lit] < (directed ? VALUE_TRUE : VALUE_OPEN))
                continue;
            watch->visited[arc->to] = watch->visit;
            watch->sets[arc->to] = node;
            watch->queue[value == VALUE_TRUE ? --head : tail++] = arc->to;
        }
    }
    return was_met(watch, to);
}

static bool keeps_path(GraphWatch *watch, const Graph *graph, GraphState *state, const Trail *trail)
{
    if (!finds_path(watch, graph, graph->rule.from, graph->rule.to, trail))
        return false;
    memset(state->on_path, false, (size_t)graph->rule.node_count);
    for (int32_t node = graph->rule.to; node != graph->rule.from; node = watch->sets[node])
        state->on_path[node] = true;
    state->on_path[graph->rule.from] = true;
    return true;
}

/* ---- Events ---- */

static void note_loss(GraphWatch *watch, int32_t index, int32_t node)
{
    GraphState *state = &watch->states[index];
    if (state->on_path ? !state->on_path[node] : state->anchor == NONE)
        return;
    if (!state->is_due)
        VEC_PUSH(watch->arena, watch->due, index);
    state->is_due = true;
    VEC_PUSH(watch->arena, state->seeds, node);
}

static bool handle_event(GraphWatch *watch, GraphEvent event, int32_t trail_index, Trail *trail)
{
    const Graph *graph = &watch->network->graphs.items[event.graph];
    GraphState *state = &watch->states[event.graph];
    if (graph->loop_free)
        return undoable_sets_join(&state->joined, graph->loop_free[event.element].from,
                                  graph->loop_free[event.element].to, trail_index);
    switch (event.type) {
    case NODE_HOLDS:
        if (state->anchor != NONE)
            return true;
        state->anchor = event.element;
        state->anchored_at = trail_index;
        return drop_anchor(watch, graph, event.element, trail);
    case NODE_FAILS:
        if (state->on_path)
            note_loss(watch, event.graph, event.element);
        else
            VEC_EACH_OF (arc, graph_arcs(graph, event.element))
                note_loss(watch, event.graph, arc->to);
        return true;
    case EDGE_FAILS:
        note_loss(watch, event.graph, graph->rule.edges[event.element].from);
        note_loss(watch, event.graph, graph->rule.edges[event.element].to);
        return true;
    default:
        return !finds_path(watch, graph, graph->rule.edges[event.element].to,
                           graph->rule.edges[event.element].from, trail);
    }
}

bool graph_watch_check(GraphWatch *watch, Trail *trail)
{
    const Network *network = watch->network;
    bool consistent = true;
    for (; consistent && watch->checked < trail->count; watch->checked++)
        VEC_EACH_OF (event, bucket(&network->graph_watchers, network_slot(trail->lits[watch->checked])))
            consistent =
                consistent && handle_event(watch, network->graph_events.items[*event], watch->checked, trail);

    VEC_EACH (index, watch->due) {
        const Graph *graph = &network->graphs.items[*index];
        GraphState *state = &watch->states[*index];
        if (consistent)
            consistent = state->on_path ? keeps_path(watch, graph, state, trail)
                                        : stays_connected(watch, graph, state, trail);
        state->seeds.count = 0;
        state->is_due = false;
    }
    watch->due.count = 0;
    return consistent;
}
