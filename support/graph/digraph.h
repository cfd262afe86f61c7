/* A directed graph that may have cycles. Nothing here recurses, so a chain may be of any length. */
#ifndef FIGMENT_SUPPORT_GRAPH_DIGRAPH_H
#define FIGMENT_SUPPORT_GRAPH_DIGRAPH_H

#include "support/table.h"
#include "support/vec.h"

typedef struct {
    int32_t to;
    int32_t label; /* The caller's number for the edge, or NONE for one that only joins others up. */
} Arrow;

typedef VEC(Arrow) ArrowVec;

typedef struct {
    Arena *arena;
    int32_t nodes;
    ArrowVec *edges; /* Out of each node. */
} Digraph;

Digraph digraph_new(Arena *arena, int32_t nodes);
void digraph_add(Digraph *graph, int32_t from, int32_t to);
void digraph_add_labelled(Digraph *graph, int32_t from, int32_t to, int32_t label);

/* Each node's place in an order that follows the edges and otherwise puts low `priority` first.
 * A node of negative priority only passes order on: it goes as soon as it can, and does not hurry its cycle.
 * The nodes of a cycle stay together, sorted by `within_cycle`. */
int32_t *digraph_ranks(const Digraph *graph, const int32_t *priority, const int32_t *within_cycle);
/* For each node, the length of the longest path to it, counting a cycle as one node. */
int32_t *digraph_levels(const Digraph *graph);

typedef struct {
    VEC(IntVec) cycles; /* The labels round each, starting from the highest. Only the first few. */
    int32_t depth;      /* The most labelled edges on one path. */
    int32_t deepest;    /* The first label on that path. */
} Survey;

Survey digraph_survey(const Digraph *graph);
/* For each node, whether it is `start` or a path leads to it from there. */
bool *digraph_reachable(const Digraph *graph, int32_t start);
/* For each of the labels, whether a longer path joins the ends of its edge. Every edge must have a label. */
bool *digraph_shortcuts(const Digraph *graph, int32_t labels);

#endif
