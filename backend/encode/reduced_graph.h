/* A rule's graph without what cannot hold, and with nodes merged where they are certainly joined. */
#ifndef FIGMENT_BACKEND_ENCODE_REDUCED_GRAPH_H
#define FIGMENT_BACKEND_ENCODE_REDUCED_GRAPH_H

#include "ir/sink.h"

typedef VEC(Edge) EdgeVec;

typedef struct {
    GraphType type;
    LitVec nodes;
    EdgeVec edges;
    int32_t from, to; /* The ends of a path, which may have merged. */
    LitVec forbidden; /* Literals that would break the rule by themselves; LIT_TRUE if it is broken. */
} ReducedGraph;

ReducedGraph reduce_graph(Arena *arena, const GraphRule *rule);

#endif
