/* The questions about a directed graph that are answered by walking its paths. */
#include "support/graph/digraph.h"

enum { MAX_CYCLES = 20 };

typedef struct {
    bool seen;
    int32_t level; /* Its place on the path being walked, or NONE once it is done. */
    int32_t edges_done;
    int32_t depth, deepest;
} Visit;

typedef struct {
    const Digraph *graph;
    Visit *visits;
    IntVec path;
    Survey survey;
} Walk;

static void record_cycle(Walk *walk, int32_t level)
{
    Arena *arena = walk->graph->arena;
    IntVec labels = {0}, cycle = {0};
    int32_t highest = 0;
    for (; level < walk->path.count; level++) {
        int32_t node = walk->path.items[level];
        int32_t label = walk->graph->edges[node].items[walk->visits[node].edges_done - 1].label;
        if (label == NONE)
            continue;
        VEC_PUSH(arena, labels, label);
        if (label > labels.items[highest])
            highest = labels.count - 1;
    }
    for (int32_t i = 0; i < labels.count; i++)
        VEC_PUSH(arena, cycle, labels.items[(highest + i) % labels.count]);
    VEC_PUSH(arena, walk->survey.cycles, cycle);
}

static void enter(Walk *walk, int32_t node)
{
    walk->visits[node] = (Visit){.seen = true, .level = walk->path.count};
    VEC_PUSH(walk->graph->arena, walk->path, node);
}

static void leave(Walk *walk, int32_t node)
{
    Visit *visit = &walk->visits[node];
    VEC_EACH (edge, walk->graph->edges[node]) {
        const Visit *next = &walk->visits[edge->to];
        int32_t depth = next->depth + (edge->label != NONE);
        if (depth > visit->depth) {
            visit->depth = depth;
            visit->deepest = edge->label != NONE ? edge->label : next->deepest;
        }
    }
    if (visit->depth > walk->survey.depth) {
        walk->survey.depth = visit->depth;
        walk->survey.deepest = visit->deepest;
    }
    visit->level = NONE;
    walk->path.count--;
}

static void step(Walk *walk)
{
    int32_t node = VEC_LAST(walk->path);
    const ArrowVec *edges = &walk->graph->edges[node];
    if (walk->visits[node].edges_done == edges->count) {
        leave(walk, node);
        return;
    }
    int32_t next = edges->items[walk->visits[node].edges_done++].to;
    if (!walk->visits[next].seen)
        enter(walk, next);
    else if (walk->visits[next].level != NONE && walk->survey.cycles.count < MAX_CYCLES)
        record_cycle(walk, walk->visits[next].level);
}

Survey digraph_survey(const Digraph *graph)
{
    Walk walk = {.graph = graph, .visits = NEW_ARRAY(graph->arena, Visit, graph->nodes)};
    for (int32_t node = 0; node < graph->nodes; node++) {
        if (!walk.visits[node].seen)
            enter(&walk, node);
        while (walk.path.count)
            step(&walk);
    }
    return walk.survey;
}

bool *digraph_reachable(const Digraph *graph, int32_t start)
{
    Arena *arena = graph->arena;
    bool *reached = NEW_ARRAY(arena, bool, graph->nodes);
    IntVec pending = {0};
    VEC_PUSH(arena, pending, start);
    reached[start] = true;
    for (int32_t i = 0; i < pending.count; i++) {
        VEC_EACH (edge, graph->edges[pending.items[i]]) {
            if (!reached[edge->to])
                VEC_PUSH(arena, pending, edge->to);
            reached[edge->to] = true;
        }
    }
    return reached;
}

/* Sets the mark of every node that is two or more edges from `start` to `start` + 1. */
static void mark_far_nodes(const Digraph *graph, int32_t start, int32_t *marks, IntVec *pending)
{
    VEC_EACH (edge, graph->edges[start])
        VEC_PUSH(graph->arena, *pending, edge->to);
    while (pending->count) {
        int32_t node = pending->items[--pending->count];
        VEC_EACH (edge, graph->edges[node]) {
            if (marks[edge->to] != start + 1) {
                marks[edge->to] = start + 1;
                VEC_PUSH(graph->arena, *pending, edge->to);
            }
        }
    }
}

bool *digraph_shortcuts(const Digraph *graph, int32_t labels)
{
    bool *is_shortcut = NEW_ARRAY(graph->arena, bool, labels);
    int32_t *marks = NEW_ARRAY(graph->arena, int32_t, graph->nodes);
    IntVec pending = {0};
    for (int32_t node = 0; node < graph->nodes; node++) {
        if (graph->edges[node].count < 2)
            continue;
        mark_far_nodes(graph, node, marks, &pending);
        VEC_EACH (edge, graph->edges[node])
            is_shortcut[edge->label] = marks[edge->to] == node + 1;
    }
    return is_shortcut;
}
