#include "runtime/draw/replay.h"

typedef enum { REPLAY_GOES_ON, REPLAY_ENDS, REPLAY_DEAD_END } ReplayState;

/* The individuals do not affect each other in a draft, so their turns may be given any random order. */
static IntVec order_by_stage(Arena *scratch, const Network *network, IntVec turns, Rng *rng)
{
    rng_shuffle(rng, turns.items, turns.count);
    turns.items = sort_picks_by_stage(scratch, network, turns.items, turns.items, turns.count);
    return turns;
}

/* Even a turn that the rules settle from the start is listed, since the draft may go wrong there. */
static IntVec list_turns(Arena *scratch, Search *search, const Draft *draft)
{
    const Network *network = search->schedule->network;
    int32_t *turn_after =
        NEW_ARRAY(scratch, int32_t, network->primary + 1); /* For each pair: its turn, plus 1. */
    IntVec turns = {0};
    for (int32_t turn = 0; turn < network->picks.count; turn++) {
        if (pick_follows(network, turn))
            continue;
        Lit lit = pick_options(network, &network->picks.items[turn])[0];
        if (lit >= draft->first_pair && lit <= network->primary)
            turn_after[lit] = turn + 1;
        else
            VEC_PUSH(scratch, turns, turn);
    }
    IntVec ordered = {0};
    VEC_EACH_OF (turn, order_by_stage(scratch, network, turns, &search->rng))
        VEC_PUSH(scratch, ordered, *turn);
    VEC_EACH (variable, draft->pairs)
        if (turn_after[*variable])
            VEC_PUSH(scratch, ordered, turn_after[*variable] - 1);
    return ordered;
}

/* NONE if the turn is tied to nothing that is open. */
static int32_t component_of_turn(const Schedule *schedule, int32_t turn)
{
    const Network *network = schedule->network;
    const Pick *pick = &network->picks.items[turn];
    int32_t component = schedule->component_of[lit_variable(pick->guard)];
    for (int32_t i = 0; i < network->menus.items[pick->menu].count && component == NONE; i++)
        component = schedule->component_of[lit_variable(pick_options(network, pick)[i])];
    return component == NONE && pick_follows(network, turn + 1) ? component_of_turn(schedule, turn + 1)
                                                                : component;
}

static Buckets by_component(Arena *scratch, const Schedule *schedule, IntVec turns)
{
    IntVec tied = {0}, components = {0};
    VEC_EACH (turn, turns) {
        int32_t component = component_of_turn(schedule, *turn);
        if (component == NONE)
            continue;
        VEC_PUSH(scratch, tied, *turn);
        VEC_PUSH(scratch, components, component);
    }
    return buckets_sort(scratch, components.items, tied.items, tied.count, schedule->components);
}

/* Its options are decided as one set, so a choice that fails is drawn again whole. */
static ReplayState replay_pick(Search *search, const Pick *pick, const Value *model)
{
    const Network *network = search->schedule->network;
    const Value *values = search->trail.values;
    if (values[pick->guard] == VALUE_OPEN)
        search_mark_departure(search);
    if (values[pick->guard] != VALUE_TRUE)
        return values[pick->guard] == VALUE_OPEN ? REPLAY_ENDS : REPLAY_GOES_ON;
    int32_t start = search->depth;
    for (int32_t i = 0; i < network->menus.items[pick->menu].count; i++) {
        Lit option = pick_options(network, pick)[i];
        if (lit_variable(option) > network->primary)
            continue;
        Lit drafted = lit_holds(model, option) ? option : -option;
        if (values[drafted] == VALUE_OPEN && !search_decide(search, drafted, start))
            return REPLAY_DEAD_END;
        if (values[drafted] == VALUE_FALSE) {
            if (search->depth > start)
                search_rewind(search, start);
            return REPLAY_ENDS;
        }
    }
    return REPLAY_GOES_ON;
}

/* The cursor stays at the first turn, so the search goes on from any point by passing over those already
 * taken. */
static ReplayState replay_turns(Search *search, IntVec turns, const Value *model)
{
    const Network *network = search->schedule->network;
    int32_t *pick = &search->cursor.pick;
    VEC_EACH (turn, turns) {
        for (*pick = *turn; *pick != NONE; *pick = pick_after(network, *pick)) {
            ReplayState progress = replay_pick(search, &network->picks.items[*pick], model);
            if (progress != REPLAY_GOES_ON)
                return progress;
        }
    }
    return REPLAY_GOES_ON;
}

Status replay_draft(Arena *scratch, Search *search, const Draft *draft, bool *exact)
{
    Buckets turns = by_component(scratch, search->schedule, list_turns(scratch, search, draft));
    Status status = STATUS_OK;
    for (int32_t component = 0; component < search->schedule->components && status == STATUS_OK;
         component++) {
        search_enter(search, component);
        if (replay_turns(search, bucket(&turns, component), draft->model) == REPLAY_DEAD_END)
            status = leave_dead_end(search);
        if (status == STATUS_OK)
            status = search_finish(search, exact);
    }
    return status;
}
