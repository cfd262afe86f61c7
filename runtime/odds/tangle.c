#include "runtime/odds/tangle.h"

#include "runtime/odds/marginals.h"

enum { WORK_PER_CUT = 20 };

/* Variables are numbered from 1, as in a puzzle, and 0 stands for none. */
typedef struct {
    const Untangler *untangler;
    int32_t *sets;
} Joiner;

Untangler untangler_new(Arena *arena, const Trail *trail)
{
    return (Untangler){.trail = trail, .cutter = puzzle_cutter_new(arena, trail->network)};
}

bool pick_is_pending(const Trail *trail, const Pick *pick)
{
    if (trail->values[pick->guard] != VALUE_TRUE)
        return trail->values[pick->guard] == VALUE_OPEN;
    const Menu *menu = &trail->network->menus.items[pick->menu];
    const Lit *options = pick_options(trail->network, pick);
    bool any_open = false;
    for (int32_t i = 0; i < menu->count; i++) {
        if (trail->values[options[i]] == VALUE_TRUE && !menu->is_set)
            return false;
        any_open |= trail->values[options[i]] == VALUE_OPEN;
    }
    return any_open;
}

static Puzzle cut(Untangler *untangler, Arena *arena, IntVec variables, IntVec graphs)
{
    const Network *network = untangler->trail->network;
    Puzzle puzzle = cut_puzzle(untangler->cutter, arena, untangler->trail->values, variables, graphs);
    untangler->work += WORK_PER_CUT + variables.count + puzzle.clauses.count + puzzle.members.count;
    VEC_EACH (graph, graphs)
        untangler->work +=
            network->graphs.items[*graph].rule.node_count + network->graphs.items[*graph].rule.edge_count;
    return puzzle;
}

static int32_t join(const Joiner *joiner, int32_t anchor, Lit local)
{
    if (lit_is_constant(local))
        return anchor;
    if (anchor)
        sets_join(joiner->sets, anchor, lit_variable(local));
    return lit_variable(local);
}

static int32_t join_open(const Joiner *joiner, int32_t anchor, const Lit *lits, int32_t count)
{
    for (int32_t i = 0; i < count; i++)
        anchor = join(joiner, anchor, puzzle_lit(joiner->untangler->cutter, lits[i]));
    return anchor;
}

static void join_constraints(const Joiner *joiner, const Puzzle *puzzle)
{
    VEC_EACH (clause, puzzle->clauses)
        join(joiner, lit_variable(clause->first), clause->second);
    VEC_EACH (quota, puzzle->quotas) {
        int32_t anchor = join(joiner, 0, quota->guard);
        VEC_EACH_OF (member, puzzle_members(puzzle, quota))
            anchor = join(joiner, anchor, *member);
    }
}

static int32_t join_graph(const Joiner *joiner, int32_t graph)
{
    const GraphRule *rule = &joiner->untangler->trail->network->graphs.items[graph].rule;
    int32_t anchor = join_open(joiner, 0, rule->nodes, rule->node_count);
    for (int32_t edge = 0; edge < rule->edge_count; edge++)
        anchor = join_open(joiner, anchor, &rule->edges[edge].lit, 1);
    return anchor;
}

static int32_t join_turn(const Joiner *joiner, int32_t next)
{
    const Trail *trail = joiner->untangler->trail;
    const Network *network = trail->network;
    int32_t anchor = 0;
    do {
        const Pick *pick = &network->picks.items[next++];
        if (pick_is_pending(trail, pick))
            anchor = join_open(joiner, join_open(joiner, anchor, &pick->guard, 1),
                               pick_options(network, pick), network->menus.items[pick->menu].count);
    } while (pick_follows(network, next));
    return anchor;
}

/* For each item, one of its open variables. */
static int32_t *join_each(Arena *arena, const Joiner *joiner, IntVec items,
                          int32_t (*join_item)(const Joiner *, int32_t))
{
    int32_t *anchors = NEW_ARRAY(arena, int32_t, items.count);
    for (int32_t i = 0; i < items.count; i++)
        anchors[i] = join_item(joiner, items.items[i]);
    return anchors;
}

static Tangle open_variables(Arena *arena, const Trail *trail, const Tangle *whole)
{
    Tangle open = {0};
    for (int32_t i = 0; i < whole->variables.count; i++) {
        if (trail->values[whole->variables.items[i]] == VALUE_OPEN) {
            VEC_PUSH(arena, open.variables, whole->variables.items[i]);
            VEC_PUSH(arena, open.places, i);
        }
    }
    return open;
}

TangleVec tangle_split(Untangler *untangler, Arena *arena, const Tangle *whole)
{
    Tangle open = open_variables(arena, untangler->trail, whole);
    untangler->work += whole->variables.count / 4 + whole->turns.count;
    Puzzle puzzle = cut(untangler, arena, open.variables, (IntVec){0});
    Joiner joiner = {untangler, sets_new(arena, open.variables.count + 1)};
    join_constraints(&joiner, &puzzle);
    const int32_t *graph_anchors = join_each(arena, &joiner, whole->graphs, join_graph);
    const int32_t *turn_anchors = join_each(arena, &joiner, whole->turns, join_turn);

    TangleVec parts = {0};
    int32_t *part_of = NEW_ARRAY(arena, int32_t, open.variables.count + 1);
    for (int32_t local = 1; local <= open.variables.count; local++) {
        int32_t leader = sets_leader(joiner.sets, local);
        part_of[local] = leader == local ? parts.count : part_of[leader];
        if (leader == local)
            VEC_PUSH(arena, parts, (Tangle){0});
        VEC_PUSH(arena, parts.items[part_of[local]].variables, open.variables.items[local - 1]);
        VEC_PUSH(arena, parts.items[part_of[local]].places, open.places.items[local - 1]);
    }
    for (int32_t i = 0; parts.count && i < whole->graphs.count; i++)
        if (graph_anchors[i])
            VEC_PUSH(arena, parts.items[part_of[graph_anchors[i]]].graphs, whole->graphs.items[i]);
    for (int32_t i = 0; parts.count && i < whole->turns.count; i++)
        if (turn_anchors[i])
            VEC_PUSH(arena, parts.items[part_of[turn_anchors[i]]].turns, whole->turns.items[i]);
    return parts;
}

static void add_number(Text *key, int32_t number)
{
    text_add_bytes(key, (const char *)&number, sizeof number);
}

static void add_pick(const Untangler *untangler, const Pick *pick, Text *key)
{
    const Network *network = untangler->trail->network;
    add_number(key, pick->menu);
    add_number(key, puzzle_lit(untangler->cutter, pick->guard));
    for (int32_t i = 0; i < network->menus.items[pick->menu].count; i++)
        add_number(key, puzzle_lit(untangler->cutter, pick_options(network, pick)[i]));
}

void tangle_key(Untangler *untangler, const Tangle *tangle, Text *key)
{
    const Network *network = untangler->trail->network;
    Puzzle puzzle = cut(untangler, key->arena, tangle->variables, tangle->graphs);
    add_number(key, puzzle.graphs.count);
    puzzle_key(&puzzle, key);
    VEC_EACH (turn, tangle->turns) {
        int32_t next = *turn;
        add_number(key, pick_stage(network, next));
        do {
            if (pick_is_pending(untangler->trail, &network->picks.items[next]))
                add_pick(untangler, &network->picks.items[next], key);
        } while (pick_follows(network, ++next));
        add_number(key, NONE);
    }
    untangler->work += (int64_t)key->length / 16;
}

/* Whether the quota says "at most one of the options" (for a `sign` of 1) or "at least one" (for -1). */
static bool bounds_options(const Puzzle *puzzle, const Quota *quota, const LitVec *options, int sign)
{
    if (quota->guard != LIT_TRUE || quota->count != options->count ||
        quota->most != (sign > 0 ? 1 : options->count - 1))
        return false;
    for (int32_t i = 0; i < options->count; i++)
        if (puzzle->members.items[quota->first + i] != sign * options->items[i])
            return false;
    return true;
}

static bool only_takes_one(const Puzzle *puzzle, const LitVec *options)
{
    bool has_upper_bound = false;
    VEC_EACH (quota, puzzle->quotas) {
        bool is_upper_bound = bounds_options(puzzle, quota, options, 1);
        if (!is_upper_bound && !bounds_options(puzzle, quota, options, -1))
            return false;
        has_upper_bound |= is_upper_bound;
    }
    return has_upper_bound && !puzzle->clauses.count && options->count == puzzle->variables.count;
}

double *tangle_lone_choice(Untangler *untangler, Arena *arena, const Tangle *tangle)
{
    const Network *network = untangler->trail->network;
    if (tangle->turns.count != 1 || tangle->graphs.count || pick_follows(network, tangle->turns.items[0] + 1))
        return NULL;
    const Pick *pick = &network->picks.items[tangle->turns.items[0]];
    const Menu *menu = &network->menus.items[pick->menu];
    if (menu->is_set || menu->is_coin || untangler->trail->values[pick->guard] != VALUE_TRUE)
        return NULL;

    Puzzle puzzle = cut(untangler, arena, tangle->variables, tangle->graphs);
    double *chances = NEW_ARRAY(arena, double, tangle->variables.count), total = 0;
    LitVec options = {0};
    for (int32_t i = 0; i < menu->count; i++) {
        Lit local = puzzle_lit(untangler->cutter, pick_options(network, pick)[i]);
        if (lit_is_constant(local))
            continue;
        if (local < 0)
            return NULL;
        VEC_PUSH(arena, options, local);
        chances[local - 1] = menu->weights[i];
        total += menu->weights[i];
    }
    for (int32_t i = 0; i < tangle->variables.count; i++)
        chances[i] = short_of_certain(chances[i] / total);
    return only_takes_one(&puzzle, &options) ? chances : NULL;
}
