#include "runtime/network/schedule.h"

/* Variable 0 is unused, so it stands for "no open variable". */
typedef struct {
    Arena *scratch;
    const Network *network;
    const Value *values;
    int32_t *sets;
    int32_t *component_of; /* For each variable. */
} Splitter;

/* Items, each with one of its open variables. */
typedef struct {
    IntVec items, anchors;
} Anchored;

static int32_t join_open(const Splitter *splitter, int32_t anchor, const Lit *lits, int32_t count)
{
    int32_t *sets = splitter->sets, leader = sets_leader(sets, anchor);
    for (int32_t i = 0; i < count; i++) {
        int32_t variable = lit_variable(lits[i]);
        if (splitter->values[variable] != VALUE_OPEN || sets[variable] == leader)
            continue;
        if (leader)
            sets_join(sets, leader, variable);
        leader = sets_leader(sets, variable);
    }
    return leader;
}

static void add_anchored(const Splitter *splitter, Anchored *list, int32_t item, int32_t anchor)
{
    if (!anchor)
        return;
    VEC_PUSH(splitter->scratch, list->items, item);
    VEC_PUSH(splitter->scratch, list->anchors, anchor);
}

static Anchored join_implications(const Splitter *splitter)
{
    Anchored open = {0};
    for (int32_t variable = 1; variable <= splitter->network->variables; variable++) {
        if (splitter->values[variable] != VALUE_OPEN)
            continue;
        add_anchored(splitter, &open, variable, variable);
        for (int sign = -1; sign <= 1; sign += 2) {
            LitVec implied = bucket(&splitter->network->implied, network_slot(sign * variable));
            join_open(splitter, variable, implied.items, implied.count);
        }
    }
    return open;
}

static Anchored join_quotas(const Splitter *splitter)
{
    Anchored binding = {0};
    for (int32_t i = 0; i < splitter->network->quotas.count; i++) {
        const Quota *quota = &splitter->network->quotas.items[i];
        LitVec members = quota_members(splitter->network, quota);
        int32_t possible = 0;
        VEC_EACH (member, members)
            possible += splitter->values[*member] != VALUE_FALSE;
        if (possible > quota->most && splitter->values[quota->guard] != VALUE_FALSE)
            add_anchored(
                splitter, &binding, i,
                join_open(splitter, join_open(splitter, 0, &quota->guard, 1), members.items, members.count));
    }
    return binding;
}

static Anchored join_graphs(const Splitter *splitter)
{
    Anchored binding = {0};
    for (int32_t i = 0; i < splitter->network->graphs.count; i++) {
        const GraphRule *rule = &splitter->network->graphs.items[i].rule;
        int32_t anchor = join_open(splitter, 0, rule->nodes, rule->node_count);
        for (int32_t edge = 0; edge < rule->edge_count; edge++)
            anchor = join_open(splitter, anchor, &rule->edges[edge].lit, 1);
        add_anchored(splitter, &binding, i, anchor);
    }
    return binding;
}

static Anchored join_turns(const Splitter *splitter)
{
    const Network *network = splitter->network;
    Anchored turns = {0};
    for (int32_t next = 0; next < network->picks.count;) {
        int32_t first = next, anchor = 0;
        do {
            const Pick *pick = &network->picks.items[next++];
            if (splitter->values[pick->guard] == VALUE_FALSE)
                continue;
            anchor = join_open(splitter, anchor, &pick->guard, 1);
            anchor = join_open(splitter, anchor, pick_options(network, pick),
                               network->menus.items[pick->menu].count);
        } while (pick_follows(network, next));
        add_anchored(splitter, &turns, first, anchor);
    }
    return turns;
}

static int32_t number_components(Arena *arena, Splitter *splitter, const IntVec *open)
{
    int32_t components = 0, variables = splitter->network->variables;
    int32_t *component_of = splitter->component_of = NEW_ARRAY(arena, int32_t, variables + 1);
    for (int32_t variable = 0; variable <= variables; variable++)
        component_of[variable] = NONE;
    VEC_EACH (variable, *open) {
        int32_t leader = sets_leader(splitter->sets, *variable);
        if (component_of[leader] == NONE)
            component_of[leader] = components++;
    }
    for (int32_t variable = 1; variable <= variables; variable++)
        component_of[variable] = component_of[sets_leader(splitter->sets, variable)];
    return components;
}

static Buckets by_component(Arena *arena, const Splitter *splitter, Anchored list, int32_t components)
{
    VEC_EACH (anchor, list.anchors)
        *anchor = splitter->component_of[*anchor];
    return buckets_sort(arena, list.anchors.items, list.items.items, list.items.count, components);
}

int32_t *sort_picks_by_stage(Arena *arena, const Network *network, const int32_t *picks, const int32_t *items,
                             int32_t count)
{
    int32_t *stages = NEW_ARRAY(arena, int32_t, count), last_stage = 0;
    for (int32_t i = 0; i < count; i++) {
        stages[i] = pick_stage(network, picks[i]);
        last_stage = stages[i] > last_stage ? stages[i] : last_stage;
    }
    return buckets_sort(arena, stages, items, count, last_stage + 1).items;
}

static void sort_by_stage(const Splitter *splitter, Anchored *turns)
{
    int32_t *picks = turns->items.items, count = turns->items.count;
    turns->anchors.items =
        sort_picks_by_stage(splitter->scratch, splitter->network, picks, turns->anchors.items, count);
    turns->items.items = sort_picks_by_stage(splitter->scratch, splitter->network, picks, picks, count);
}

static void mark_rounds(Arena *arena, Schedule *schedule)
{
    const Buckets *turns = &schedule->turns;
    schedule->round_end = NEW_ARRAY(arena, int32_t, turns->start[schedule->components]);
    for (int32_t component = 0; component < schedule->components; component++) {
        int32_t end = turns->start[component + 1];
        for (int32_t place = end - 1; place >= turns->start[component]; place--) {
            if (pick_stage(schedule->network, turns->items[place]) !=
                pick_stage(schedule->network, turns->items[end - 1]))
                end = place + 1;
            schedule->round_end[place] = end;
        }
    }
}

/* Joins what the rules would tie if nothing were settled from the start. */
static void join_as_if_open(Arena *arena, const Network *network, int32_t *sets)
{
    Arena *scratch = arena_child(arena);
    Value *values = values_new(scratch, network);
    if (network->always)
        values_set(values, network->always);
    Splitter splitter = {.scratch = scratch, .network = network, .values = values};
    splitter.sets = sets;
    join_implications(&splitter);
    join_quotas(&splitter);
    join_graphs(&splitter);
    join_turns(&splitter);
    arena_free(scratch);
}

/* `coarse_sets` is NULL for the finest split. */
static void split(Arena *arena, Schedule *schedule, int32_t *coarse_sets)
{
    Splitter splitter = {
        .scratch = arena_child(arena), .network = schedule->network, .values = schedule->start.values};
    splitter.sets = coarse_sets ? coarse_sets : sets_new(splitter.scratch, schedule->network->variables + 1);
    Anchored variables = join_implications(&splitter);
    Anchored quotas = join_quotas(&splitter);
    Anchored graphs = join_graphs(&splitter);
    Anchored turns = join_turns(&splitter);
    sort_by_stage(&splitter, &turns);

    schedule->components = number_components(arena, &splitter, &variables.items);
    schedule->component_of = splitter.component_of;
    schedule->variables = by_component(arena, &splitter, variables, schedule->components);
    schedule->quotas = by_component(arena, &splitter, quotas, schedule->components);
    schedule->graphs = by_component(arena, &splitter, graphs, schedule->components);
    schedule->turns = by_component(arena, &splitter, turns, schedule->components);
    mark_rounds(arena, schedule);
    arena_free(splitter.scratch);
}

static Schedule *make_schedule(Arena *arena, const Network *network, int32_t *coarse_sets)
{
    Schedule *schedule = NEW(arena, Schedule);
    *schedule = (Schedule){.network = network, .start = trail_new(arena, network)};
    schedule->consistent = trail_assume_all(&schedule->start, network->units.items, network->units.count);
    if (schedule->consistent)
        split(arena, schedule, coarse_sets);
    return schedule;
}

Schedule *schedule_build(Arena *arena, const Network *network)
{
    return make_schedule(arena, network, NULL);
}

Schedule *schedule_coarse(Arena *arena, const Network *network, int32_t *sets)
{
    join_as_if_open(arena, network, sets);
    return make_schedule(arena, network, sets);
}
