/* Follows every way that runtime/draw/search.c could go, and adds up their chances.
 *
 * A turn that is no longer pending changes nothing, wherever the shuffle puts it. So the assignment is the
 * whole state, and the next turn that matters is any pending one of the earliest round, at even odds. A
 * shuffle orders disjoint sets of turns independently, so tangles are solved apart; and each only once. */
#include "ir/set_weights.h"
#include "runtime/odds/marginals.h"
#include "runtime/odds/tangle.h"

enum {
    WORK_PER_COMPONENT = 30000000,
    WORK_IN_ALL = 50000000,
    WORK_PER_VARIABLE = 200, /* What a component still gets when the rest is used up. */
    MAX_DEPTH = 1000,
};

typedef struct {
    Arena *arena;
    Trail trail;
    Untangler untangler;
    Table known;                 /* From a tangle's key to its place in `answers`. */
    VEC(const double *) answers; /* NULL if it cannot be completed; `too_hard` if that is not known. */
    VEC(Arena *) frames;         /* Working space for each depth. */
    int32_t depth;
    int64_t work_limit;
    Deadline deadline;
    bool gave_up; /* Then every step fails, and no failure means anything. */
} Solver;

static const double too_hard[1];

/* A weighted average over the branches that can be completed, for each of a tangle's variables. */
typedef struct {
    const Tangle *tangle;
    double *chances;
    double *branch; /* Room for the next one. */
    long double weight;
} Mixture;

/* The steps below fill `chances` for the tangle's variables, or are false if they cannot be completed. */
static bool go_on(Solver *solver, const Tangle *tangle, int32_t pick, double *chances);

static Arena *enter(Solver *solver)
{
    if (solver->depth == solver->frames.count)
        VEC_PUSH(solver->arena, solver->frames, arena_child(solver->arena));
    Arena *frame = solver->frames.items[solver->depth++];
    arena_clear(frame);
    return frame;
}

static bool can_afford(Solver *solver)
{
    int64_t work = ++solver->untangler.work + solver->trail.undone / 4;
    solver->gave_up |= work > solver->work_limit || solver->depth > MAX_DEPTH;
    return !solver->gave_up;
}

static Mixture mixture_new(Arena *arena, const Tangle *tangle, double *chances)
{
    return (Mixture){tangle, chances, NEW_ARRAY(arena, double, tangle->variables.count), 0};
}

static void mix_in(Solver *solver, Mixture *mixture, int32_t pick, long double weight)
{
    if (!go_on(solver, mixture->tangle, pick, mixture->branch))
        return;
    bool is_first = mixture->weight == 0;
    mixture->weight += weight;
    double share = (double)(weight / mixture->weight);
    for (int32_t i = 0; i < mixture->tangle->variables.count; i++) {
        double *chance = &mixture->chances[i], added = mixture->branch[i];
        *chance =
            is_first || *chance == added ? added : short_of_certain(*chance + share * (added - *chance));
    }
}

static void try_literal(Solver *solver, Mixture *mixture, Lit lit, double weight, int32_t next_pick)
{
    int32_t mark = solver->trail.count;
    if (can_afford(solver) && trail_assume(&solver->trail, lit))
        mix_in(solver, mixture, next_pick, weight);
    trail_undo(&solver->trail, mark);
}

static void toss(Solver *solver, Mixture *mixture, Lit lit, double chance, int32_t next_pick)
{
    try_literal(solver, mixture, lit, chance, next_pick);
    try_literal(solver, mixture, -lit, 1 - chance, next_pick);
}

/* ---- One turn ---- */

typedef struct {
    const Menu *menu;
    const Lit *options;
    SetWeights totals;
    int32_t next_pick;
} SetChoice;

/* Tries every set that adds options from `first` on to the `size` that are taken, which weigh `weight`. */
static void try_sets(Solver *solver, Mixture *mixture, const SetChoice *set, int32_t first, int32_t size,
                     long double weight)
{
    Trail *trail = &solver->trail;
    int32_t mark = trail->count, next = first;
    enter(solver);
    for (; next < set->menu->count && can_afford(solver); next++) {
        int32_t before = trail->count;
        if (size < set->menu->max && trail_assume(trail, set->options[next]))
            try_sets(solver, mixture, set, next + 1, size + 1, weight * set->menu->weights[next]);
        trail_undo(trail, before);
        if (!trail_assume(trail, -set->options[next]))
            break;
    }
    if (next == set->menu->count && size >= set->menu->min)
        mix_in(solver, mixture, set->next_pick, weight / set_weight(&set->totals, 0, size));
    trail_undo(trail, mark);
    solver->depth--;
}

static void make_pick(Solver *solver, Arena *frame, Mixture *mixture, int32_t index)
{
    const Network *network = solver->trail.network;
    const Pick *pick = &network->picks.items[index];
    const Menu *menu = &network->menus.items[pick->menu];
    const Lit *options = pick_options(network, pick);
    int32_t next = pick_after(network, index);
    if (solver->trail.values[pick->guard] == VALUE_OPEN) {
        toss(solver, mixture, pick->guard, 0.5, index);
    } else if (menu->is_set) {
        SetChoice set = {menu, options, set_weights(frame, menu->weights, menu->count, menu->max), next};
        try_sets(solver, mixture, &set, 0, 0, 1);
    } else if (menu->is_coin) {
        toss(solver, mixture, options[0], short_of_certain(menu->chance), next);
    } else {
        for (int32_t i = 0; i < menu->count; i++)
            try_literal(solver, mixture, options[i], menu->weights[i], next);
    }
}

/* ---- Between turns ---- */

static const double *explore(Solver *solver, Arena *frame, const Tangle *tangle)
{
    const double *lone = tangle_lone_choice(&solver->untangler, frame, tangle);
    if (lone)
        return arena_copy(solver->arena, lone, (size_t)tangle->variables.count, sizeof *lone);
    const Network *network = solver->trail.network;
    Mixture mixture = mixture_new(frame, tangle, NEW_ARRAY(frame, double, tangle->variables.count));
    if (!tangle->turns.count)
        toss(solver, &mixture, tangle->variables.items[0], 0.5, NONE);
    VEC_EACH (turn, tangle->turns) {
        if (pick_stage(network, *turn) != pick_stage(network, tangle->turns.items[0]))
            break;
        mix_in(solver, &mixture, *turn, 1);
        if (mixture.weight == 0) /* No other order would find a completion either. */
            break;
    }
    solver->gave_up |= deadline_passed(solver->deadline);
    if (solver->gave_up)
        return too_hard;
    return mixture.weight > 0
               ? arena_copy(solver->arena, mixture.chances, (size_t)tangle->variables.count, sizeof(double))
               : NULL;
}

/* Only a whole component is remembered as too hard: a part of one may just have come late. */
static const double *solve(Solver *solver, const Tangle *tangle, bool is_component)
{
    Text key = {.arena = enter(solver)};
    tangle_key(&solver->untangler, tangle, &key);
    int32_t place = table_get(&solver->known, key.data, key.length);
    const double *answer = place == NONE ? explore(solver, key.arena, tangle) : solver->answers.items[place];
    if (place == NONE && (answer != too_hard || is_component)) {
        *table_entry(&solver->known, key.data, key.length) = solver->answers.count;
        VEC_PUSH(solver->arena, solver->answers, answer);
    }
    solver->gave_up |= answer == too_hard;
    solver->depth--;
    return answer;
}

static bool solve_parts(Solver *solver, Arena *frame, const Tangle *tangle, double *chances)
{
    for (int32_t i = 0; i < tangle->variables.count; i++)
        chances[i] = solver->trail.values[tangle->variables.items[i]] == VALUE_TRUE;
    VEC_EACH_OF (part, tangle_split(&solver->untangler, frame, tangle)) {
        const double *answer = solve(solver, part, false);
        if (!answer || answer == too_hard)
            return false;
        for (int32_t i = 0; i < part->places.count; i++)
            chances[part->places.items[i]] = answer[i];
    }
    return true;
}

/* Finishes the turn from `pick`, which is NONE between turns, and then all the rest. */
static bool go_on(Solver *solver, const Tangle *tangle, int32_t pick, double *chances)
{
    if (!can_afford(solver))
        return false;
    const Network *network = solver->trail.network;
    while (pick != NONE && !pick_is_pending(&solver->trail, &network->picks.items[pick]))
        pick = pick_after(network, pick);
    Arena *frame = enter(solver);
    bool completed;
    if (pick == NONE) {
        completed = solve_parts(solver, frame, tangle, chances);
    } else {
        Mixture mixture = mixture_new(frame, tangle, chances);
        make_pick(solver, frame, &mixture, pick);
        completed = mixture.weight > 0;
    }
    solver->depth--;
    return completed;
}

/* ---- Components ---- */

static void renew_budget(Solver *solver, int32_t variables)
{
    int64_t spent = solver->untangler.work + solver->trail.undone / 4;
    solver->work_limit =
        spent + (spent < WORK_IN_ALL ? WORK_PER_COMPONENT : 0) + (int64_t)WORK_PER_VARIABLE * variables;
    solver->gave_up = false;
}

/* The schedule's components still hold turns that are not pending, so they are split once more. */
static bool solve_component(Solver *solver, const Schedule *schedule, int32_t component, double *chances)
{
    Tangle whole = {.variables = bucket(&schedule->variables, component),
                    .graphs = bucket(&schedule->graphs, component),
                    .turns = bucket(&schedule->turns, component)};
    renew_budget(solver, whole.variables.count);
    bool possible = true;
    VEC_EACH_OF (part, tangle_split(&solver->untangler, enter(solver), &whole)) {
        const double *answer = solver->gave_up ? too_hard : solve(solver, part, true);
        possible &= answer != NULL;
        for (int32_t i = 0; answer && answer != too_hard && i < part->variables.count; i++)
            chances[part->variables.items[i]] = answer[i];
    }
    solver->depth--;
    return possible;
}

double *declared_marginals(Arena *arena, const Distribution *distribution, Deadline deadline)
{
    const Schedule *schedule = distribution->schedule;
    double *chances = NEW_ARRAY(arena, double, schedule->network->variables + 1);
    for (int32_t variable = 1; variable <= schedule->network->variables; variable++) {
        Value value = schedule->start.values[variable];
        chances[variable] = value == VALUE_OPEN ? NAN : (double)(value == VALUE_TRUE);
    }
    Arena *scratch = arena_child(arena);
    Solver solver = {.arena = scratch,
                     .trail = trail_new(scratch, schedule->network),
                     .known = {.arena = scratch},
                     .deadline = deadline};
    trail_reset(&solver.trail, &schedule->start);
    solver.untangler = untangler_new(scratch, &solver.trail);
    bool possible = true;
    for (int32_t component = 0; component < schedule->components && possible; component++)
        if (!distribution_paints(distribution, component))
            possible = solve_component(&solver, schedule, component, chances);
    arena_free(scratch);
    return possible ? chances : NULL;
}
