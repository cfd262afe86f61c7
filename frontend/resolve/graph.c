#include "frontend/resolve/graph.h"

enum { MAX_CYCLES = 20 };

typedef struct {
    bool seen;
    int32_t level; /* Its place on the path being walked, or NONE once it is done. */
    int32_t edges_done;
    int32_t depth, deepest;
} Visit;

typedef struct {
    const Graph *graph;
    Visit *visits;
    IntVec path;
    Survey survey;
} Walk;

Graph graph_new(Arena *arena, int32_t node_count)
{
    return (Graph){arena, NEW_ARRAY(arena, EdgeVec, node_count), node_count};
}

void graph_add(Graph *graph, int32_t from, int32_t to, int32_t label)
{
    VEC_PUSH(graph->arena, graph->edges[from], (Edge){to, label});
}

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
    const EdgeVec *edges = &walk->graph->edges[node];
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

Survey graph_survey(const Graph *graph)
{
    Walk walk = {.graph = graph, .visits = NEW_ARRAY(graph->arena, Visit, graph->node_count)};
    for (int32_t node = 0; node < graph->node_count; node++) {
        if (!walk.visits[node].seen)
            enter(&walk, node);
        while (walk.path.count)
            step(&walk);
    }
    return walk.survey;
}
