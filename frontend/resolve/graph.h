/* Cycles and depths in a directed graph, found without recursion. */
#ifndef FIGMENT_FRONTEND_RESOLVE_GRAPH_H
#define FIGMENT_FRONTEND_RESOLVE_GRAPH_H

#include "support/table.h"
#include "support/vec.h"

typedef struct {
    int32_t to;
    int32_t label; /* The caller's number for the edge, or NONE for one that only joins others up. */
} Edge;

typedef VEC(Edge) EdgeVec;

typedef struct {
    Arena *arena;
    EdgeVec *edges; /* Out of each node. */
    int32_t node_count;
} Graph;

typedef struct {
    VEC(IntVec) cycles; /* The labels round each, starting from the highest. Only the first few. */
    int32_t depth;      /* The most labelled edges on one path. */
    int32_t deepest;    /* The first label on that path. */
} Survey;

Graph graph_new(Arena *arena, int32_t node_count);
void graph_add(Graph *graph, int32_t from, int32_t to, int32_t label);
Survey graph_survey(const Graph *graph);

#endif
