#include "runtime/draw/search.h"

#include "runtime/draw/options.h"

Search search_new(Arena *arena, const Schedule *schedule)
{
    return (Search){.arena = arena,
                    .scratch = arena_child(arena),
                    .schedule = schedule,
                    .trail = trail_new(arena, schedule->network),
                    .turns = NEW_ARRAY(arena, int32_t, schedule->turns.start[schedule->components]),
                    .decisions = NEW_ARRAY(arena, Decision, schedule->network->variables)};
}

void search_reset(Search *search, Rng rng, Deadline deadline)
{
    const Schedule *schedule = search->schedule;
    trail_reset(&search->trail, &schedule->start);
    memcpy(search->turns, schedule->turns.items,
           (size_t)schedule->turns.start[schedule->components] * sizeof *search->turns);
    search->rng = rng;
    search->deadline = deadline;
}

void search_rewind(Search *search, int32_t depth)
{
    Findings *findings = &search->findings;
    trail_undo(&search->trail, search->decisions[depth].trail_count);
    search->cursor = search->decisions[depth].cursor;
    search->depth = depth;
    if (findings->completable > depth)
        findings->completable = depth;
    if (findings->oracle_base > depth)
        findings->oracle_base = NONE;
    if (findings->departed_at > depth)
        findings->departed_at = NONE;
}

void search_mark_departure(Search *search)
{
    if (search->findings.departed_at == NONE)
        search->findings.departed_at = search->depth;
}

/* False at a dead end, here and below. */
static inline bool decide(Search *search, Lit lit)
{
    return search_decide(search, lit, search->depth);
}

static bool toss(Search *search, Lit lit)
{
    return search->trail.values[lit] != VALUE_OPEN || decide(search, rng_next(&search->rng) & 1 ? lit : -lit);
}

static void copy_witness(Search *search, const Lit *lits, int32_t count)
{
    const Value *witness = oracle_witness(search->oracle);
    for (int32_t i = 0; i < count; i++)
        if (search->trail.values[lits[i]] == VALUE_OPEN)
            decide(search, witness[lits[i]] * lits[i]);
    search->findings.completable = search->depth;
}

static bool take_set(Search *search, const Menu *menu, const Lit *options)
{
    const Value *values = search->trail.values;
    for (;;) {
        arena_clear(search->scratch);
        LitVec set = draw_set(search->scratch, menu, options, values, &search->rng);
        int32_t start = search->depth, taken = 0;
        for (; taken < set.count && values[set.items[taken]] != VALUE_FALSE; taken++)
            if (values[set.items[taken]] == VALUE_OPEN && !search_decide(search, set.items[taken], start))
                return false;
        if (taken == set.count)
            return true;
        if (search->cursor.attempts < MAX_SET_ATTEMPTS) {
            search_rewind(search, start);
            search->cursor.attempts++;
        } else {
            search_mark_departure(search);
        }
    }
}

static inline bool make_pick(Search *search, const Pick *pick)
{
    const Network *network = search->schedule->network;
    const Menu *menu = &network->menus.items[pick->menu];
    const Lit *options = pick_options(network, pick);
    if (search->cursor.place <= search->findings.guided_until) {
        copy_witness(search, options, menu->count);
        return true;
    }
    /* A guard is still open only where causes run in a circle. */
    if (!toss(search, pick->guard))
        return false;
    if (search->trail.values[pick->guard] == VALUE_FALSE)
        return true;
    if (menu->is_set)
        return take_set(search, menu, options);
    Lit drawn = draw_option(menu, options, search->trail.values, &search->rng);
    return !drawn || decide(search, drawn);
}

/* One step of a shuffle of the round, so that a round that ends early costs only what it used. */
static inline int32_t next_turn(Search *search)
{
    int32_t place = search->cursor.place++, left = search->schedule->round_end[place] - place;
    int32_t other = left > 1 ? place + rng_index(&search->rng, left) : place;
    int32_t turn = search->turns[other];
    search->turns[other] = search->turns[place];
    return search->turns[place] = turn;
}

static bool take_turns(Search *search)
{
    const Network *network = search->schedule->network;
    Cursor *cursor = &search->cursor;
    int32_t end = search->schedule->turns.start[search->component + 1];
    while (search->trail.count < search->trail_end && (cursor->pick != NONE || cursor->place < end)) {
        if (cursor->pick == NONE)
            cursor->pick = next_turn(search);
        if (!make_pick(search, &network->picks.items[cursor->pick]))
            return false;
        cursor->pick = pick_after(network, cursor->pick);
        cursor->attempts = 0;
    }
    return true;
}

static bool settle_leftovers(Search *search)
{
    IntVec variables = bucket(&search->schedule->variables, search->component);
    int32_t first_place = search->schedule->turns.start[search->component + 1];
    search->has_leftovers |= search->trail.count < search->trail_end;
    for (; search->trail.count < search->trail_end; search->cursor.place++) {
        const Lit *variable = &variables.items[search->cursor.place - first_place];
        if (search->cursor.place < search->findings.guided_until)
            copy_witness(search, variable, 1);
        else if (!toss(search, *variable))
            return false;
    }
    return true;
}

void search_enter(Search *search, int32_t component)
{
    search->component = component;
    search->depth = 0;
    search->trail_start = search->trail.count;
    search->trail_end = search->trail.count + bucket(&search->schedule->variables, component).count;
    search->cursor = (Cursor){.place = search->schedule->turns.start[component], .pick = NONE};
    search->findings =
        (Findings){.completable = NONE, .oracle_base = NONE, .guided_until = NONE, .departed_at = NONE};
}

Status search_finish(Search *search, bool *exact)
{
    Status status = STATUS_OK;
    while (status == STATUS_OK && !(take_turns(search) && settle_leftovers(search)))
        status = leave_dead_end(search);
    *exact &= search->findings.departed_at == NONE;
    return status;
}

Status search_component(Search *search, int32_t component, bool *exact)
{
    search_enter(search, component);
    return search_finish(search, exact);
}
