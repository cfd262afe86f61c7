#include "runtime/network/graph.h"

#include "support/graph/groups.h"

static void link_arcs(Arena *arena, Graph *graph)
{
    const GraphRule *rule = &graph->rule;
    int32_t ends = rule->type == GRAPH_ACYCLIC ? 1 : 2, count = ends * rule->edge_count;
    Arena *scratch = arena_child(arena);
    int32_t *nodes = NEW_ARRAY(scratch, int32_t, count);
    for (int32_t i = 0; i < count; i++)
        nodes[i] = i % ends ? rule->edges[i / ends].to : rule->edges[i / ends].from;
    Buckets by_node = buckets_sort(scratch, nodes, NULL, count, rule->node_count);
    graph->first_arc = arena_copy(arena, by_node.start, (size_t)rule->node_count + 1, sizeof(int32_t));
    graph->arcs = NEW_ARRAY(arena, Arc, count);
    for (int32_t i = 0; i < count; i++) {
        int32_t end = by_node.items[i];
        const Edge *edge = &rule->edges[end / ends];
        graph->arcs[i] = (Arc){end % ends ? edge->from : edge->to, end / ends, edge->lit};
    }
    arena_free(scratch);
}

/* Whether every cell of a map must be reached, and each side between two has one edge. */
static bool is_maze(const GraphRule *rule)
{
    if (rule->type != GRAPH_CONNECTED || !rule->width ||
        rule->edge_count != 2 * rule->node_count - rule->width - rule->node_count / rule->width)
        return false;
    for (int32_t i = 0; i < rule->node_count; i++)
        if (rule->nodes[i] != LIT_TRUE)
            return false;
    for (int32_t i = 0; i < rule->edge_count; i++)
        if (rule->edges[i].from > rule->edges[i].to)
            return false;
    return true;
}

/* The corner at the top left of a cell. All those on the map's rim count as one, which is 0. */
static int32_t corner(const GraphRule *maze, int32_t row, int32_t column)
{
    bool is_inside = row > 0 && row < maze->node_count / maze->width && column > 0 && column < maze->width;
    return is_inside ? row * maze->width + column : 0;
}

/* A maze is connected exactly when its walls, which run from corner to corner, close no loop. */
static const Edge *list_walls(Arena *arena, const GraphRule *maze)
{
    Edge *walls = NEW_ARRAY(arena, Edge, maze->edge_count);
    for (int32_t i = 0; i < maze->edge_count; i++) {
        const Edge *passage = &maze->edges[i];
        int32_t row = passage->to / maze->width, column = passage->to % maze->width;
        bool leads_down = passage->to - passage->from == maze->width;
        walls[i] = (Edge){corner(maze, row, column), corner(maze, row + !leads_down, column + leads_down),
                          -passage->lit};
    }
    return walls;
}

Graph graph_build(Arena *arena, const GraphRule *rule, Lit always)
{
    Graph graph = {.rule = *rule, .is_region = rule->type == GRAPH_CONNECTED && rule->width};
    Lit *nodes = NEW_ARRAY(arena, Lit, rule->node_count);
    for (int32_t i = 0; i < rule->node_count; i++)
        nodes[i] = lit_without_constant(rule->nodes[i], always);
    Edge *edges = arena_copy(arena, rule->edges, (size_t)rule->edge_count, sizeof(Edge));
    for (int32_t i = 0; i < rule->edge_count; i++) {
        graph.is_region &= edges[i].lit == LIT_TRUE;
        edges[i].lit = lit_without_constant(edges[i].lit, always);
    }
    graph.rule.nodes = nodes;
    graph.rule.edges = edges;
    link_arcs(arena, &graph);
    if (rule->type == GRAPH_FOREST)
        graph.loop_free = edges;
    else if (is_maze(rule))
        graph.loop_free = list_walls(arena, &graph.rule);
    return graph;
}
