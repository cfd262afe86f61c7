#include "backend/encode/acyclic.h"

#include "support/graph/heap.h"

/* Solvers do far better with elimination (docs/performance.md), so only its size rules it out. */
static const int64_t most_clauses_by_choice = 10000000, most_clauses_when_forced = 200000000;

/* ---- Labels: each node has a binary number, and arcs lead to lower ones ---- */

/* `undecided` says that the arc holds and the higher bits have not yet shown which label is greater. */
static void require_greater(Sink *sink, Lit undecided, Lit high, Lit low, int bits)
{
    for (int bit = 0; bit < bits; bit++) {
        Lit still = bit + 1 < bits ? sink_new_variable(sink) : LIT_FALSE;
        EMIT(sink, -undecided, high + bit, -(low + bit));
        EMIT(sink, -undecided, high + bit, still);
        EMIT(sink, -undecided, -(low + bit), still);
        undecided = still;
    }
}

static void encode_labels(int32_t nodes, const EdgeVec *arcs, Sink *sink)
{
    int bits = 1;
    while ((int64_t)1 << bits < nodes)
        bits++;
    Lit first = sink->variables + 1;
    sink->variables += nodes * bits;
    for (int32_t i = 0; i < arcs->count && !sink->stopped; i++)
        require_greater(sink, arcs->items[i].lit, first + arcs->items[i].from * bits,
                        first + arcs->items[i].to * bits, bits);
}

/* ---- Vertex elimination (after Rankooh and Rintanen, 2021) ----
 * Removing a node and joining its neighbors, over and over, makes the graph chordal. There, arcs have
 * no cycle if no triangle is one. Each joined pair has one variable, which says which way it points. */

typedef struct {
    Arena *arena;
    int32_t nodes;
    IntVec *later;       /* Each node's neighbors; once it is removed, those that it had at the time. */
    int32_t *removed_at; /* From 1; 0 until then. */
    int64_t *marks, mark;
    Lit *first; /* For each node, the variable for "points at its first later neighbor". */
} Elimination;

/* Leaves each remaining neighbor in the list once, and marked. */
static void tidy_neighbors(Elimination *graph, int32_t node)
{
    IntVec *neighbors = &graph->later[node];
    int32_t kept = 0;
    graph->marks[node] = ++graph->mark;
    VEC_EACH (neighbor, *neighbors) {
        if (!graph->removed_at[*neighbor] && graph->marks[*neighbor] != graph->mark)
            neighbors->items[kept++] = *neighbor;
        graph->marks[*neighbor] = graph->mark;
    }
    neighbors->count = kept;
}

static void remove_node(Elimination *graph, int32_t node, Heap *by_degree)
{
    VEC_EACH (neighbor, graph->later[node]) {
        tidy_neighbors(graph, *neighbor);
        VEC_EACH (other, graph->later[node])
            if (graph->marks[*other] != graph->mark)
                VEC_PUSH(graph->arena, graph->later[*neighbor], *other);
        heap_push(by_degree, graph->later[*neighbor].count, *neighbor);
    }
}

/* Removes the node of least degree each time. False once the triangles need more than `most_clauses`. */
static bool eliminate(Elimination *graph, int64_t most_clauses)
{
    Heap by_degree = {.arena = graph->arena};
    for (int32_t node = 0; node < graph->nodes; node++) {
        tidy_neighbors(graph, node);
        heap_push(&by_degree, graph->later[node].count, node);
    }
    for (int32_t removed = 0; removed < graph->nodes;) {
        HeapEntry entry = heap_pop(&by_degree);
        int64_t degree = graph->later[entry.item].count;
        if (graph->removed_at[entry.item] || (int64_t)entry.key != degree)
            continue;
        most_clauses -= degree * (degree - 1);
        if (most_clauses < 0)
            return false;
        graph->removed_at[entry.item] = ++removed;
        remove_node(graph, entry.item, &by_degree);
    }
    return true;
}

static Lit points_at(const Elimination *graph, int32_t from, int32_t to)
{
    if (graph->removed_at[from] > graph->removed_at[to])
        return -points_at(graph, to, from);
    int32_t place = 0;
    while (graph->later[from].items[place] != to)
        place++;
    return graph->first[from] + place;
}

static void forbid_triangles(Elimination *graph, int32_t node, Lit *to_neighbor, Sink *sink)
{
    const IntVec *neighbors = &graph->later[node];
    for (int32_t i = 0; i < neighbors->count; i++)
        to_neighbor[neighbors->items[i]] = graph->first[node] + i;
    VEC_EACH (second, *neighbors) {
        for (int32_t i = 0; i < graph->later[*second].count; i++) {
            Lit across = graph->first[*second] + i, to_third = to_neighbor[graph->later[*second].items[i]];
            if (!to_third)
                continue;
            EMIT(sink, -to_neighbor[*second], -across, to_third);
            EMIT(sink, to_neighbor[*second], across, -to_third);
        }
    }
    VEC_EACH (neighbor, *neighbors)
        to_neighbor[*neighbor] = 0;
}

static bool encode_elimination(Arena *arena, int32_t nodes, const EdgeVec *arcs, int64_t most_clauses,
                               Sink *sink)
{
    Elimination graph = {.arena = arena,
                         .nodes = nodes,
                         .later = NEW_ARRAY(arena, IntVec, nodes),
                         .removed_at = NEW_ARRAY(arena, int32_t, nodes),
                         .marks = NEW_ARRAY(arena, int64_t, nodes),
                         .first = NEW_ARRAY(arena, Lit, nodes)};
    VEC_EACH (arc, *arcs) {
        VEC_PUSH(arena, graph.later[arc->from], arc->to);
        VEC_PUSH(arena, graph.later[arc->to], arc->from);
    }
    if (!eliminate(&graph, most_clauses))
        return false;

    for (int32_t node = 0; node < nodes; node++) {
        graph.first[node] = sink->variables + 1;
        sink->variables += graph.later[node].count;
    }
    VEC_EACH (arc, *arcs)
        EMIT(sink, -arc->lit, points_at(&graph, arc->from, arc->to));
    Lit *to_neighbor = NEW_ARRAY(arena, Lit, nodes);
    for (int32_t node = 0; node < nodes && !sink->stopped; node++)
        forbid_triangles(&graph, node, to_neighbor, sink);
    return true;
}

void encode_acyclic(Arena *scratch, int32_t nodes, const EdgeVec *arcs, GraphEncoding encoding, Sink *sink)
{
    if (encoding == GRAPH_ENCODING_ELIMINATION)
        sink->stopped |= !encode_elimination(scratch, nodes, arcs, most_clauses_when_forced, sink);
    else if (encoding == GRAPH_ENCODING_LABELS ||
             !encode_elimination(scratch, nodes, arcs, most_clauses_by_choice, sink))
        encode_labels(nodes, arcs, sink);
}
