/* Orders the nodes of a directed graph that may have cycles. */
#ifndef FIGMENT_SUPPORT_DIGRAPH_H
#define FIGMENT_SUPPORT_DIGRAPH_H

#include "support/vec.h"

typedef struct {
    Arena *arena;
    int32_t nodes;
    IntVec *successors;
} Digraph;

Digraph digraph_new(Arena *arena, int32_t nodes);
void digraph_add(Digraph *graph, int32_t from, int32_t to);

/* Each node's place in an order that follows the edges and otherwise puts low `priority` first.
 * A node of negative priority only passes order on: it goes as soon as it can, and does not hurry its cycle.
 * The nodes of a cycle stay together, sorted by `within_cycle`. */
int32_t *digraph_ranks(const Digraph *graph, const int32_t *priority, const int32_t *within_cycle);
/* For each node, the length of the longest path to it, counting a cycle as one node. */
int32_t *digraph_levels(const Digraph *graph);

#endif
