#include "backend/encode/reduced_graph.h"

#include "support/graph/groups.h"

static bool is_certain(const GraphRule *rule, const Edge *edge)
{
    return rule->type != GRAPH_ACYCLIC && edge->lit == LIT_TRUE && rule->nodes[edge->from] == LIT_TRUE &&
           rule->nodes[edge->to] == LIT_TRUE;
}

/* Returns each node's new number, or NONE. */
static int32_t *merge_nodes(Arena *arena, const GraphRule *rule, ReducedGraph *graph)
{
    int32_t *sets = sets_new(arena, rule->node_count), *node_of = NEW_ARRAY(arena, int32_t, rule->node_count);
    for (int32_t i = 0; i < rule->edge_count; i++) {
        const Edge *edge = &rule->edges[i];
        if (is_certain(rule, edge) && !sets_join(sets, edge->from, edge->to) && rule->type == GRAPH_FOREST)
            VEC_PUSH(arena, graph->forbidden, LIT_TRUE);
    }
    for (int32_t node = 0; node < rule->node_count; node++) {
        int32_t leader = sets_leader(sets, node);
        if (leader != node || rule->nodes[node] == LIT_FALSE) {
            node_of[node] = leader != node ? node_of[leader] : NONE;
            continue;
        }
        node_of[node] = graph->nodes.count;
        VEC_PUSH(arena, graph->nodes, rule->nodes[node]);
    }
    return node_of;
}

ReducedGraph reduce_graph(Arena *arena, const GraphRule *rule)
{
    ReducedGraph graph = {.type = rule->type};
    const int32_t *node_of = merge_nodes(arena, rule, &graph);
    for (int32_t i = 0; i < rule->edge_count; i++) {
        Edge edge = {node_of[rule->edges[i].from], node_of[rule->edges[i].to], rule->edges[i].lit};
        if (edge.from == NONE || edge.to == NONE || edge.lit == LIT_FALSE ||
            is_certain(rule, &rule->edges[i]))
            continue;
        if (edge.from != edge.to)
            VEC_PUSH(arena, graph.edges, edge);
        else if (rule->type == GRAPH_FOREST)
            VEC_PUSH(arena, graph.forbidden, edge.lit);
    }
    if (rule->type == GRAPH_PATH && (node_of[rule->from] == NONE || node_of[rule->to] == NONE)) {
        VEC_PUSH(arena, graph.forbidden, LIT_TRUE);
    } else if (rule->type == GRAPH_PATH) {
        graph.from = node_of[rule->from];
        graph.to = node_of[rule->to];
    }
    return graph;
}
