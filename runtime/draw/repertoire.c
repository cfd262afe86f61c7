#include "runtime/draw/repertoire.h"

#include "runtime/network/puzzle.h"

/* Telling components apart costs more than drawing each once, so a huge invention lists only its first. */
enum { MOST_VARIABLES = 128, MOST_STEPS = 2000, MOST_STEPS_IN_ALL = 50000 };

typedef struct {
    Arena *arena;
    const Network *network;
    Trail trail;
    IntVec variables, picks;
    int32_t steps_left;
    Repertoire *repertoire; /* Its `ends` hold single chances until it is finished. */
} Lister;

static bool list_from(Lister *lister, int32_t next);

static void scale_from(Lister *lister, int32_t first, double factor)
{
    for (int32_t i = first; i < lister->repertoire->ends.count; i++)
        lister->repertoire->ends.items[i] *= factor;
}

/* Shares the chance among the options that can be completed. False if it runs out of steps. */
static bool list_options(Lister *lister, const Pick *pick, int32_t next)
{
    const Menu *menu = &lister->network->menus.items[pick->menu];
    int32_t first = lister->repertoire->ends.count, mark = lister->trail.count;
    double total = 0;
    for (int32_t i = 0; i < menu_outcomes(menu); i++) {
        Lit lit = pick_outcome(lister->network, pick, i);
        int32_t before = lister->repertoire->ends.count;
        if (lister->trail.values[lit] != VALUE_OPEN)
            continue;
        bool within_budget =
            --lister->steps_left > 0 && (!trail_assume(&lister->trail, lit) || list_from(lister, next));
        trail_undo(&lister->trail, mark);
        if (!within_budget)
            return false;
        scale_from(lister, before, menu->weights[i]);
        total += lister->repertoire->ends.count > before ? menu->weights[i] : 0;
    }
    if (total > 0)
        scale_from(lister, first, 1 / total);
    return true;
}

/* Leaves sets, open guards and leftover variables to the search, by returning false. */
static bool list_from(Lister *lister, int32_t next)
{
    const Value *values = lister->trail.values;
    while (next < lister->picks.count && lister->trail.count < lister->variables.count) {
        const Pick *pick = &lister->network->picks.items[lister->picks.items[next++]];
        if (values[pick->guard] == VALUE_OPEN || lister->network->menus.items[pick->menu].is_set)
            return false;
        if (pick_is_open(lister->network, pick, values))
            return list_options(lister, pick, next);
    }
    if (lister->trail.count < lister->variables.count)
        return false;
    VEC_PUSH(lister->arena, lister->repertoire->ends, 1);
    VEC_EACH (variable, lister->variables)
        VEC_PUSH(lister->arena, lister->repertoire->values, values[*variable]);
    return true;
}

static const Repertoire *list_outcomes(Lister *lister)
{
    Repertoire *repertoire = lister->repertoire = NEW(lister->arena, Repertoire);
    lister->steps_left = MOST_STEPS;
    if (!list_from(lister, 0) || !repertoire->ends.count)
        return NULL;
    for (int32_t i = 1; i < repertoire->ends.count; i++)
        repertoire->ends.items[i] += repertoire->ends.items[i - 1];
    return repertoire;
}

/* Its choices must come in a fixed order, one to a turn. */
static bool is_simple(const Schedule *schedule, int32_t component)
{
    for (int32_t place = schedule->turns.start[component]; place < schedule->turns.start[component + 1];
         place++)
        if (schedule->round_end[place] > place + 1 ||
            pick_follows(schedule->network, schedule->turns.items[place] + 1))
            return false;
    return bucket(&schedule->variables, component).count <= MOST_VARIABLES &&
           !bucket(&schedule->graphs, component).count;
}

static void add_picks_to_key(const Lister *lister, const PuzzleCutter *cutter, Text *key)
{
    VEC_EACH (index, lister->picks) {
        const Pick *pick = &lister->network->picks.items[*index];
        int32_t head[] = {pick->menu, puzzle_lit(cutter, pick->guard)};
        text_add_bytes(key, (const char *)head, sizeof head);
        for (int32_t i = 0; head[1] != LIT_FALSE && i < lister->network->menus.items[pick->menu].count; i++) {
            Lit option = puzzle_lit(cutter, pick_options(lister->network, pick)[i]);
            text_add_bytes(key, (const char *)&option, sizeof option);
        }
    }
}

const Repertoire **repertoires_build(Arena *arena, const Schedule *schedule)
{
    const Repertoire **repertoires = NEW_ARRAY(arena, const Repertoire *, schedule->components);
    Table known = {.arena = arena_child(arena)};
    Arena *scratch = arena_child(known.arena);
    Lister lister = {
        .arena = arena, .network = schedule->network, .trail = trail_new(known.arena, schedule->network)};
    trail_reset(&lister.trail, &schedule->start);
    PuzzleCutter *cutter = puzzle_cutter_new(known.arena, schedule->network);
    for (int32_t component = 0, steps = 0; component < schedule->components && steps < MOST_STEPS_IN_ALL;
         component++) {
        if (!is_simple(schedule, component))
            continue;
        lister.variables = bucket(&schedule->variables, component);
        lister.picks = bucket(&schedule->turns, component);
        arena_clear(scratch);
        Text key = {.arena = scratch};
        Puzzle puzzle = cut_puzzle(cutter, scratch, schedule->start.values, lister.variables, (IntVec){0});
        puzzle_key(&puzzle, &key);
        add_picks_to_key(&lister, cutter, &key);
        int32_t *twin = table_entry(&known, key.data, key.length);
        if (*twin == NONE) {
            *twin = component;
            repertoires[component] = list_outcomes(&lister);
            steps += MOST_STEPS - lister.steps_left;
        }
        repertoires[component] = repertoires[*twin];
        steps += lister.variables.count;
    }
    arena_free(known.arena);
    return repertoires;
}
