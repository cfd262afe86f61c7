/* Every rule comes down to choosing arcs along the edges that hold. Connection asks each node but one
 * to choose an arc towards a parent, a forest lets each choose at most one, and neither may loop. */
#include "backend/encode/graph.h"

#include "backend/encode/acyclic.h"
#include "support/graph/groups.h"

typedef struct {
    Arena *arena;
    Sink *sink;
    LitVec nodes;
    EdgeVec edges;
    EdgeVec arcs; /* Edge i has arcs 2i, forwards, and 2i + 1, backwards. */
    Buckets leaving;
    LitVec lits;
} ArcChoice;

/* An arc needs its edge and the node that it leads to. */
static void make_arcs(ArcChoice *graph)
{
    IntVec tails = {0};
    VEC_EACH (edge, graph->edges) {
        for (int back = 0; back < 2; back++) {
            Edge arc = {back ? edge->to : edge->from, back ? edge->from : edge->to,
                        sink_new_variable(graph->sink)};
            EMIT(graph->sink, -arc.lit, edge->lit);
            EMIT(graph->sink, -arc.lit, graph->nodes.items[arc.to]);
            VEC_PUSH(graph->arena, graph->arcs, arc);
            VEC_PUSH(graph->arena, tails, arc.from);
        }
    }
    graph->leaving = buckets_sort(graph->arena, tails.items, NULL, tails.count, graph->nodes.count);
}

/* If `guard` holds, between `min` and `max` arcs leave the node, or enter it. */
static void bound_arcs(ArcChoice *graph, int32_t node, bool entering, Lit guard, int32_t min, int32_t max)
{
    graph->lits.count = 0;
    VEC_EACH_OF (arc, bucket(&graph->leaving, node))
        VEC_PUSH(graph->arena, graph->lits, graph->arcs.items[*arc ^ entering].lit);
    emit_cardinality(graph->sink, guard, graph->lits.items, graph->lits.count, min, max);
}

/* The root is a node that certainly holds if there is one, and otherwise the first that does. */
static void require_parents(ArcChoice *graph)
{
    int32_t root = graph->nodes.count - 1;
    while (root != NONE && graph->nodes.items[root] != LIT_TRUE)
        root--;
    Lit none_before = root == NONE ? LIT_TRUE : LIT_FALSE;
    for (int32_t node = 0; node < graph->nodes.count; node++) {
        if (node == root)
            continue;
        Lit holds = graph->nodes.items[node];
        bound_arcs(graph, node, false, emit_and(graph->sink, LITS(holds, -none_before)), 1, UNBOUNDED);
        none_before = emit_and(graph->sink, LITS(none_before, -holds));
    }
}

static void orient_forest(ArcChoice *graph)
{
    for (int32_t arc = 0; arc < graph->arcs.count; arc += 2)
        EMIT(graph->sink, -graph->edges.items[arc / 2].lit, graph->arcs.items[arc].lit,
             graph->arcs.items[arc + 1].lit);
    for (int32_t node = 0; node < graph->nodes.count; node++)
        bound_arcs(graph, node, false, LIT_TRUE, 0, 1);
}

/* A walk that never enters a node twice, and never stops short, must arrive. Stray loops do no harm. */
static void require_walk(ArcChoice *graph, int32_t from, int32_t to)
{
    make_arcs(graph);
    for (int32_t node = 0; node < graph->nodes.count; node++) {
        bound_arcs(graph, node, true, LIT_TRUE, 0, node != from);
        if (node == to)
            continue;
        Lit is_entered = node == from ? LIT_TRUE : sink_new_variable(graph->sink);
        VEC_EACH_OF (arc, bucket(&graph->leaving, node))
            EMIT(graph->sink, -graph->arcs.items[*arc ^ 1].lit, is_entered);
        bound_arcs(graph, node, false, is_entered, 1, 1);
    }
}

void encode_graph(Arena *arena, const GraphRule *rule, GraphEncoding encoding, Sink *sink)
{
    Arena *scratch = arena_child(arena);
    ReducedGraph reduced = reduce_graph(scratch, rule);
    VEC_EACH (lit, reduced.forbidden)
        EMIT(sink, -*lit);
    ArcChoice graph = {.arena = scratch, .sink = sink, .nodes = reduced.nodes, .edges = reduced.edges};
    if (rule->type == GRAPH_PATH) {
        if (reduced.from != reduced.to)
            require_walk(&graph, reduced.from, reduced.to);
    } else if (rule->type == GRAPH_ACYCLIC) {
        encode_acyclic(scratch, graph.nodes.count, &graph.edges, encoding, sink);
    } else {
        make_arcs(&graph);
        if (rule->type == GRAPH_FOREST || rule->is_tree)
            orient_forest(&graph);
        if (rule->type == GRAPH_CONNECTED)
            require_parents(&graph);
        encode_acyclic(scratch, graph.nodes.count, &graph.arcs, encoding, sink);
    }
    arena_free(scratch);
}
