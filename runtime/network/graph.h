/* A rule about a graph, stored for searching. */
#ifndef FIGMENT_RUNTIME_NETWORK_GRAPH_H
#define FIGMENT_RUNTIME_NETWORK_GRAPH_H

#include "ir/sink.h"

/* One end of an edge. */
typedef struct {
    int32_t to, edge;
    Lit lit;
} Arc;

typedef VEC(Arc) ArcVec;

typedef struct {
    GraphRule rule;     /* Without constants. */
    bool is_region;     /* Cells of a map that must be joined by their sides. */
    int32_t *first_arc; /* For each node. Arcs run both ways unless the rule is directed. */
    Arc *arcs;
    /* NULL, or one edge for each of the rule's, such that the rule holds exactly when these have no loop.
     * That is far cheaper to check than connection. Their nodes are no more than the rule's. */
    const Edge *loop_free;
} Graph;

/* `always` is a variable that stands for LIT_TRUE. */
Graph graph_build(Arena *arena, const GraphRule *rule, Lit always);

static inline ArcVec graph_arcs(const Graph *graph, int32_t node)
{
    return (ArcVec){graph->arcs + graph->first_arc[node], graph->first_arc[node + 1] - graph->first_arc[node],
                    0};
}

#endif
