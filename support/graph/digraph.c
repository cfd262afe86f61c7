#include "support/graph/digraph.h"

#include "support/graph/groups.h"
#include "support/graph/heap.h"

Digraph digraph_new(Arena *arena, int32_t nodes)
{
    return (Digraph){arena, nodes, NEW_ARRAY(arena, ArrowVec, nodes)};
}

void digraph_add(Digraph *graph, int32_t from, int32_t to)
{
    digraph_add_labelled(graph, from, to, NONE);
}

void digraph_add_labelled(Digraph *graph, int32_t from, int32_t to, int32_t label)
{
    VEC_PUSH(graph->arena, graph->edges[from], (Arrow){to, label});
}

/* Strongly connected components, numbered so that edges lead to the same or a lower number. */
typedef struct {
    int32_t *of_node;
    int32_t count;
    Buckets members;
} Cycles;

/* Tarjan's algorithm, with its own stack because chains can be as long as a generator. */
typedef struct {
    Arena *scratch;
    const Digraph *graph;
    Cycles cycles;
    int32_t *visited_at, *lowest, *next_edge;
    int32_t clock;
    IntVec path, waiting;
} Search;

static void enter(Search *search, int32_t node)
{
    search->visited_at[node] = search->lowest[node] = ++search->clock;
    search->cycles.of_node[node] = NONE;
    VEC_PUSH(search->scratch, search->path, node);
    VEC_PUSH(search->scratch, search->waiting, node);
}

static void leave(Search *search, int32_t node)
{
    search->path.count--;
    if (search->lowest[node] != search->visited_at[node])
        return;
    for (int32_t member = NONE; member != node;) {
        member = search->waiting.items[--search->waiting.count];
        search->cycles.of_node[member] = search->cycles.count;
    }
    search->cycles.count++;
}

static void search_from(Search *search, int32_t start)
{
    enter(search, start);
    while (search->path.count) {
        int32_t node = VEC_LAST(search->path);
        const ArrowVec *edges = &search->graph->edges[node];
        if (search->next_edge[node] == edges->count) {
            leave(search, node);
            continue;
        }
        int32_t next = edges->items[search->next_edge[node]].to;
        if (!search->visited_at[next]) {
            enter(search, next);
            continue;
        }
        search->next_edge[node]++;
        if (search->cycles.of_node[next] == NONE && search->lowest[next] < search->lowest[node])
            search->lowest[node] = search->lowest[next];
    }
}

static Cycles find_cycles(Arena *scratch, const Digraph *graph)
{
    Search search = {
        .scratch = scratch,
        .graph = graph,
        .cycles.of_node = NEW_ARRAY(scratch, int32_t, graph->nodes),
        .visited_at = NEW_ARRAY(scratch, int32_t, graph->nodes),
        .lowest = NEW_ARRAY(scratch, int32_t, graph->nodes),
        .next_edge = NEW_ARRAY(scratch, int32_t, graph->nodes),
    };
    for (int32_t node = 0; node < graph->nodes; node++)
        if (!search.visited_at[node])
            search_from(&search, node);
    search.cycles.members =
        buckets_sort(scratch, search.cycles.of_node, NULL, graph->nodes, search.cycles.count);
    return search.cycles;
}

/* The cycles that no unranked node leads to. */
typedef struct {
    IntVec at_once; /* Most only pass order on, and are spared the heap. */
    Heap by_priority;
} Ready;

/* A cycle is as urgent as its most urgent member, not counting those that never wait (below 0). */
static void make_ready(Ready *ready, const Cycles *cycles, int32_t cycle, const int32_t *priority)
{
    int32_t best = NONE;
    VEC_EACH_OF (member, bucket(&cycles->members, cycle))
        if (priority[*member] >= 0 && (best == NONE || priority[*member] < best))
            best = priority[*member];
    if (best == NONE)
        VEC_PUSH(ready->by_priority.arena, ready->at_once, cycle);
    else
        heap_push(&ready->by_priority, best, cycle);
}

static int32_t next_ready(Ready *ready)
{
    return ready->at_once.count ? ready->at_once.items[--ready->at_once.count]
                                : heap_pop(&ready->by_priority).item;
}

int32_t *digraph_ranks(const Digraph *graph, const int32_t *priority, const int32_t *within_cycle)
{
    Arena *scratch = arena_child(graph->arena);
    Cycles cycles = find_cycles(scratch, graph);
    int32_t *edges_in = NEW_ARRAY(scratch, int32_t, cycles.count);
    for (int32_t node = 0; node < graph->nodes; node++)
        VEC_EACH (edge, graph->edges[node])
            edges_in[cycles.of_node[edge->to]] += cycles.of_node[edge->to] != cycles.of_node[node];

    Ready ready = {.by_priority.arena = scratch};
    for (int32_t cycle = 0; cycle < cycles.count; cycle++)
        if (!edges_in[cycle])
            make_ready(&ready, &cycles, cycle, priority);

    Heap inside = {.arena = scratch};
    int32_t *ranks = NEW_ARRAY(graph->arena, int32_t, graph->nodes);
    for (int32_t rank = 0; rank < graph->nodes; rank++) {
        if (!inside.entries.count)
            VEC_EACH_OF (member, bucket(&cycles.members, next_ready(&ready)))
                heap_push(&inside, within_cycle[*member], *member);
        int32_t node = heap_pop(&inside).item;
        ranks[node] = rank;
        VEC_EACH (edge, graph->edges[node]) {
            int32_t cycle = cycles.of_node[edge->to];
            if (cycle != cycles.of_node[node] && !--edges_in[cycle])
                make_ready(&ready, &cycles, cycle, priority);
        }
    }
    arena_free(scratch);
    return ranks;
}

int32_t *digraph_levels(const Digraph *graph)
{
    Cycles cycles = find_cycles(graph->arena, graph);
    int32_t *of_cycle = NEW_ARRAY(graph->arena, int32_t, cycles.count);
    int32_t *levels = NEW_ARRAY(graph->arena, int32_t, graph->nodes);
    for (int32_t cycle = cycles.count - 1; cycle >= 0; cycle--) {
        VEC_EACH_OF (member, bucket(&cycles.members, cycle)) {
            levels[*member] = of_cycle[cycle];
            VEC_EACH (edge, graph->edges[*member]) {
                int32_t later = cycles.of_node[edge->to];
                if (later != cycle && of_cycle[later] <= of_cycle[cycle])
                    of_cycle[later] = of_cycle[cycle] + 1;
            }
        }
    }
    return levels;
}
