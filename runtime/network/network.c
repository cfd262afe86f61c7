#include "runtime/network/network.h"

#include <math.h>

/* Links from literals, gathered unsorted. */
typedef struct {
    IntVec slots, targets;
} Links;

typedef struct {
    Sink sink;
    Arena *arena, *scratch;
    Network *network;
    Links implied, graph_watchers;
    Table menus; /* By their contents. */
    Text menu_key, last_menu_key;
    int32_t last_menu;
    LitVec lits;
} Builder;

/* The helper is made on first use, because ground_emit sets the variable count as it starts. */
static Lit as_variable(Builder *builder, Lit lit)
{
    if (!lit_is_constant(lit))
        return lit;
    Network *network = builder->network;
    if (!network->always) {
        network->always = sink_new_variable(&builder->sink);
        VEC_PUSH(builder->arena, network->units, network->always);
    }
    return lit_without_constant(lit, network->always);
}

static void add_link(Builder *builder, Links *links, Lit from, int32_t target)
{
    VEC_PUSH(builder->scratch, links->slots, network_slot(from));
    VEC_PUSH(builder->scratch, links->targets, target);
}

/* Adds the upper bound of `rule` if `sign` is 1, and the lower if it is -1. */
static void add_quota(Builder *builder, const Cardinality *rule, int sign)
{
    Network *network = builder->network;
    Quota quota = {.guard = as_variable(builder, rule->guard),
                   .first = network->members.count,
                   .count = rule->count,
                   .most = sign > 0 ? rule->max : rule->count - rule->min,
                   .is_tally = rule->is_tally,
                   .is_need = rule->is_tally && sign < 0};
    VEC_PUSH(builder->arena, network->quotas, quota);
    VEC_RESERVE(builder->arena, network->members, (int64_t)quota.first + quota.count);
    for (int32_t i = 0; i < quota.count; i++)
        network->members.items[quota.first + i] = sign * rule->lits[i];
    network->members.count += quota.count;
}

static void add_clause(Sink *sink, const Lit *lits, int32_t count)
{
    Builder *builder = (Builder *)sink;
    if (count > 2) {
        add_quota(builder, &(Cardinality){.guard = LIT_TRUE, .lits = lits, .count = count, .min = 1}, -1);
    } else if (count == 2) {
        add_link(builder, &builder->implied, -lits[0], lits[1]);
        add_link(builder, &builder->implied, -lits[1], lits[0]);
    } else {
        Lit unit = count ? lits[0] : as_variable(builder, LIT_FALSE);
        VEC_PUSH(builder->arena, builder->network->units, unit);
    }
}

static void add_cardinality(Sink *sink, const Cardinality *rule)
{
    if (rule->max < rule->count)
        add_quota((Builder *)sink, rule, 1);
    if (rule->min > 0)
        add_quota((Builder *)sink, rule, -1);
}

static void watch_graph(Builder *builder, Lit lit, GraphEventType type, int32_t element)
{
    Network *network = builder->network;
    add_link(builder, &builder->graph_watchers, lit, network->graph_events.count);
    VEC_PUSH(builder->arena, network->graph_events, (GraphEvent){type, network->graphs.count, element});
}

static void watch_elements(Builder *builder, const Graph *graph)
{
    const GraphRule *rule = &graph->rule;
    bool joins = rule->type == GRAPH_CONNECTED || rule->type == GRAPH_PATH;
    for (int32_t i = 0; i < rule->node_count && joins && !graph->loop_free; i++) {
        watch_graph(builder, -rule->nodes[i], NODE_FAILS, i);
        if (rule->type == GRAPH_CONNECTED)
            watch_graph(builder, rule->nodes[i], NODE_HOLDS, i);
    }
    for (int32_t i = 0; i < rule->edge_count; i++) {
        Lit lit = rule->edges[i].lit;
        if (!joins || lit != builder->network->always)
            watch_graph(builder, joins ? -lit : lit, joins ? EDGE_FAILS : EDGE_HOLDS, i);
    }
}

static void add_graph(Sink *sink, const GraphRule *rule)
{
    Builder *builder = (Builder *)sink;
    Graph graph = graph_build(builder->arena, rule, as_variable(builder, LIT_TRUE));
    watch_elements(builder, &graph);
    VEC_PUSH(builder->arena, builder->network->graphs, graph);
}

static Menu make_menu(Arena *arena, const Choice *choice)
{
    Menu menu = {.stage = choice->stage,
                 .count = choice->count,
                 .min = choice->min,
                 .max = choice->max,
                 .is_set = choice->is_set,
                 .follows = choice->follows};
    double *weights = NEW_ARRAY(arena, double, choice->count + 1);
    memcpy(weights, choice->weights, (size_t)choice->count * sizeof *weights);
    weights[choice->count] = choice->none_weight;
    menu.weights = weights;
    menu.is_coin = choice->none_weight > 0 && choice->count == 1;
    if (menu.is_coin)
        menu.chance = weights[0] / (weights[0] + choice->none_weight);
    else if (choice->none_weight > 0)
        menu.count++;
    return menu;
}

static int32_t find_menu(Builder *builder, const Choice *choice)
{
    Text *key = &builder->menu_key, *last = &builder->last_menu_key;
    int32_t fields[] = {choice->stage, choice->min, choice->max, 2 * choice->is_set + choice->follows};
    key->length = 0;
    text_add_bytes(key, (const char *)fields, sizeof fields);
    text_add_bytes(key, (const char *)&choice->none_weight, sizeof(double));
    text_add_bytes(key, (const char *)choice->weights, (size_t)choice->count * sizeof(double));
    if (key->length == last->length && !memcmp(key->data, last->data, key->length))
        return builder->last_menu;

    int32_t *menu = table_entry(&builder->menus, key->data, key->length);
    if (*menu == NONE) {
        *menu = builder->network->menus.count;
        VEC_PUSH(builder->arena, builder->network->menus, make_menu(builder->arena, choice));
    }
    last->length = 0;
    text_add_bytes(last, key->data, key->length);
    return builder->last_menu = *menu;
}

static Lit define_none(Builder *builder, const Choice *choice)
{
    builder->lits.count = 0;
    for (int32_t i = 0; i < choice->count; i++)
        VEC_PUSH(builder->scratch, builder->lits, -choice->lits[i]);
    return emit_and(&builder->sink, builder->lits.items, builder->lits.count);
}

static void add_option(Builder *builder, Lit lit)
{
    lit = as_variable(builder, lit);
    VEC_PUSH(builder->arena, builder->network->options, lit);
}

static void add_choice(Sink *sink, const Choice *choice)
{
    Builder *builder = (Builder *)sink;
    Network *network = builder->network;
    Pick pick = {as_variable(builder, choice->guard), find_menu(builder, choice), network->options.count};
    if (network->menus.items[pick.menu].is_coin) {
        pick.first = as_variable(builder, choice->lits[0]);
    } else {
        for (int32_t i = 0; i < choice->count; i++)
            add_option(builder, choice->lits[i]);
        if (choice->none_weight > 0)
            add_option(builder, define_none(builder, choice));
    }
    VEC_PUSH(builder->arena, network->picks, pick);
}

static void add_weight(Sink *sink, const Weight *weight)
{
    Builder *builder = (Builder *)sink;
    VEC_PUSH(builder->arena, builder->network->weights, *weight);
}

static Buckets sort_links(const Builder *builder, const Links *links)
{
    return buckets_sort(builder->arena, links->slots.items, links->targets.items, links->slots.count,
                        network_slot(-builder->sink.variables) + 1);
}

/* Like buckets_sort, but the keys are read where they lie: they are most of a map's memory. */
static Buckets sort_watchers(Arena *arena, const Network *network)
{
    int32_t slots = network_slot(-network->variables) + 1;
    Buckets watchers = {NEW_ARRAY(arena, int32_t, (int64_t)slots + 1),
                        NEW_ARRAY(arena, int32_t, (int64_t)network->members.count + network->quotas.count)};
    VEC_EACH (member, network->members)
        watchers.start[network_slot(*member)]++;
    VEC_EACH (quota, network->quotas)
        watchers.start[network_slot(quota->guard)]++;
    for (int32_t slot = 0; slot < slots; slot++)
        watchers.start[slot + 1] += watchers.start[slot];
    for (int32_t index = network->quotas.count - 1; index >= 0; index--) {
        const Quota *quota = &network->quotas.items[index];
        VEC_EACH_OF (member, quota_members(network, quota))
            watchers.items[--watchers.start[network_slot(*member)]] = index;
        watchers.items[--watchers.start[network_slot(quota->guard)]] = ~index;
    }
    return watchers;
}

static bool *mark_consequences(Arena *arena, const Network *network)
{
    bool *marks = NEW_ARRAY(arena, bool, 2 * (int64_t)network->variables + 1) + network->variables;
    for (Lit lit = -network->variables; lit <= network->variables; lit++)
        marks[lit] = bucket(&network->implied, network_slot(lit)).count ||
                     bucket(&network->watchers, network_slot(lit)).count;
    return marks;
}

/* A low estimate, so that only what cannot fit is refused. */
static double bytes_needed(const Problem *problem)
{
    enum { BYTES_PER_VARIABLE = 48, BYTES_PER_NEARBY_CELL = 8 };
    return (double)problem->layout.primary * BYTES_PER_VARIABLE +
           problem_vicinity_cells(problem) * BYTES_PER_NEARBY_CELL;
}

Network *network_build(Arena *arena, const Problem *problem, bool weighted)
{
    arena_require(arena, bytes_needed(problem));
    Arena *scratch = arena_child(arena);
    Network *network = NEW(arena, Network);
    Builder builder = {.sink = {.clause = add_clause,
                                .cardinality = add_cardinality,
                                .graph = add_graph,
                                .choice = add_choice,
                                .weight = weighted ? add_weight : NULL},
                       .arena = arena,
                       .scratch = scratch,
                       .network = network,
                       .menus.arena = scratch,
                       .menu_key.arena = scratch,
                       .last_menu_key.arena = scratch};
    ground_emit(scratch, problem, &builder.sink);
    as_variable(&builder, LIT_TRUE);
    network->primary = problem->layout.primary;
    network->variables = builder.sink.variables;
    network->implied = sort_links(&builder, &builder.implied);
    network->watchers = sort_watchers(arena, network);
    network->has_consequences = mark_consequences(arena, network);
    if (network->graphs.count)
        network->graph_watchers = sort_links(&builder, &builder.graph_watchers);
    arena_free(scratch);
    return network;
}

double *network_log_weights(Arena *arena, const Network *network)
{
    double *logs = NEW_ARRAY(arena, double, 2 * (int64_t)network->variables + 1) + network->variables;
    VEC_EACH (weight, network->weights)
        logs[weight->lit] += log(weight->factor);
    return logs;
}
