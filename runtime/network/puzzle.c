#include "runtime/network/puzzle.h"

struct PuzzleCutter {
    const Network *network;
    int32_t *local;             /* For each variable of the current puzzle. */
    int64_t *quota_cut_in, cut; /* For each quota, the last puzzle that looked at it. */
    Arena *arena;
    const Value *values;
    Puzzle puzzle;
};

PuzzleCutter *puzzle_cutter_new(Arena *arena, const Network *network)
{
    PuzzleCutter *cutter = NEW(arena, PuzzleCutter);
    cutter->network = network;
    cutter->local = NEW_ARRAY(arena, int32_t, network->variables + 1);
    cutter->quota_cut_in = NEW_ARRAY(arena, int64_t, network->quotas.count);
    return cutter;
}

Lit puzzle_lit(const PuzzleCutter *cutter, Lit lit)
{
    if (cutter->values[lit] != VALUE_OPEN)
        return cutter->values[lit] * LIT_TRUE;
    return lit > 0 ? cutter->local[lit] : -cutter->local[-lit];
}

static void forbid(PuzzleCutter *cutter, Lit local)
{
    Puzzle *puzzle = &cutter->puzzle;
    VEC_PUSH(cutter->arena, puzzle->quotas,
             (Quota){.guard = LIT_TRUE, .first = puzzle->members.count, .count = 1});
    VEC_PUSH(cutter->arena, puzzle->members, local);
}

static void cut_implications(PuzzleCutter *cutter, Lit cause)
{
    VEC_EACH_OF (effect, bucket(&cutter->network->implied, network_slot(cause))) {
        if (*effect == -cause)
            forbid(cutter, puzzle_lit(cutter, cause));
        else if (cutter->values[*effect] == VALUE_OPEN && lit_variable(*effect) > lit_variable(cause))
            VEC_PUSH(cutter->arena, cutter->puzzle.clauses,
                     (BinaryClause){-puzzle_lit(cutter, cause), puzzle_lit(cutter, *effect)});
    }
}

static void cut_quota(PuzzleCutter *cutter, int32_t index)
{
    const Quota *whole = &cutter->network->quotas.items[index];
    if (cutter->quota_cut_in[index] == cutter->cut || cutter->values[whole->guard] == VALUE_FALSE)
        return;
    cutter->quota_cut_in[index] = cutter->cut;
    Puzzle *puzzle = &cutter->puzzle;
    Quota quota = {
        .guard = puzzle_lit(cutter, whole->guard), .first = puzzle->members.count, .most = whole->most};
    VEC_EACH_OF (member, quota_members(cutter->network, whole)) {
        quota.most -= cutter->values[*member] == VALUE_TRUE;
        if (cutter->values[*member] == VALUE_OPEN)
            VEC_PUSH(cutter->arena, puzzle->members, puzzle_lit(cutter, *member));
    }
    quota.count = puzzle->members.count - quota.first;
    if (quota.count > quota.most)
        VEC_PUSH(cutter->arena, puzzle->quotas, quota);
    else
        puzzle->members.count = quota.first;
}

static void cut_graph(PuzzleCutter *cutter, GraphRule rule)
{
    Lit *nodes = NEW_ARRAY(cutter->arena, Lit, rule.node_count);
    for (int32_t i = 0; i < rule.node_count; i++)
        nodes[i] = puzzle_lit(cutter, rule.nodes[i]);
    Edge *edges = arena_copy(cutter->arena, rule.edges, (size_t)rule.edge_count, sizeof(Edge));
    for (int32_t i = 0; i < rule.edge_count; i++)
        edges[i].lit = puzzle_lit(cutter, edges[i].lit);
    rule.nodes = nodes;
    rule.edges = edges;

    /* The values have passed the rule, so nothing that it forbids is a constant. */
    ReducedGraph graph = reduce_graph(cutter->arena, &rule);
    VEC_EACH (lit, graph.forbidden)
        forbid(cutter, *lit);
    if (graph.type != GRAPH_PATH || graph.from != graph.to)
        VEC_PUSH(cutter->arena, cutter->puzzle.graphs, graph);
}

Puzzle cut_puzzle(PuzzleCutter *cutter, Arena *arena, const Value *values, IntVec variables, IntVec graphs)
{
    cutter->arena = arena;
    cutter->values = values;
    cutter->puzzle = (Puzzle){.variables = variables};
    cutter->cut++;
    for (int32_t i = 0; i < variables.count; i++)
        cutter->local[variables.items[i]] = i + 1;
    VEC_EACH (variable, variables) {
        for (int sign = -1; sign <= 1; sign += 2) {
            cut_implications(cutter, sign * *variable);
            VEC_EACH_OF (watcher, bucket(&cutter->network->watchers, network_slot(sign * *variable)))
                if (*watcher >= 0)
                    cut_quota(cutter, *watcher);
        }
    }
    VEC_EACH (graph, graphs)
        cut_graph(cutter, cutter->network->graphs.items[*graph].rule);
    return cutter->puzzle;
}

static void add_items(Text *key, const void *items, int32_t count, size_t size)
{
    text_add_bytes(key, (const char *)&count, sizeof count);
    text_add_bytes(key, items, (size_t)count * size);
}

void puzzle_key(const Puzzle *puzzle, Text *key)
{
    add_items(key, (int32_t[]){puzzle->variables.count, puzzle->quotas.count}, 2, sizeof(int32_t));
    add_items(key, puzzle->clauses.items, puzzle->clauses.count, sizeof(BinaryClause));
    add_items(key, puzzle->members.items, puzzle->members.count, sizeof(Lit));
    VEC_EACH (quota, puzzle->quotas)
        add_items(key, (int32_t[]){quota->guard, quota->count, quota->most}, 3, sizeof(int32_t));
    VEC_EACH (graph, puzzle->graphs) {
        add_items(key, (int32_t[]){(int32_t)graph->type, graph->from, graph->to}, 3, sizeof(int32_t));
        add_items(key, graph->nodes.items, graph->nodes.count, sizeof(Lit));
        add_items(key, graph->edges.items, graph->edges.count, sizeof(Edge));
    }
}
