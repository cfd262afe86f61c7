#include "runtime/draw/pairs/pairing.h"

#include "runtime/draw/pairs/matchmaker.h"
#include "runtime/draw/replay.h"

struct Pairing {
    Arena *arena, *scratch;
    const Problem *problem;
    const Families *families;
    PairVec related;

    /* Made at the first need. */
    bool has_tried_whole;
    const Problem *whole; /* NULL if it is too large. */
    Search search;        /* Of the whole; zeroed if that is plainly impossible. */
};

Pairing *pairing_new(Arena *arena, const Problem *problem, const Families *families)
{
    Pairing *pairing = NEW(arena, Pairing);
    *pairing = (Pairing){arena, arena_child(arena), problem, .families = families};
    return pairing;
}

static bool has_whole(Pairing *pairing)
{
    if (pairing->has_tried_whole)
        return pairing->whole;
    Arena *arena = pairing->arena;
    pairing->has_tried_whole = true;
    pairing->whole =
        ground(arena, pairing->problem->ontology, pairing->problem->request, &(Diags){.arena = arena});
    if (!pairing->whole)
        return false;
    const Schedule *schedule = schedule_unsplit(arena, network_build(arena, pairing->whole, false));
    if (schedule->consistent)
        pairing->search = search_new(arena, schedule);
    return true;
}

static Draft make_draft(const Pairing *pairing, const Ledger *ledger, const Value *individuals)
{
    const Layout *layout = &pairing->whole->layout;
    Value *model = NEW_ARRAY(pairing->scratch, Value, layout->primary + 1);
    Draft draft = {model, .first_pair = pairing->problem->layout.primary + 1};
    memset(model, VALUE_FALSE, (size_t)layout->primary + 1);
    memcpy(model, individuals, (size_t)draft.first_pair);
    VEC_EACH (ruling, ledger->rulings) {
        Lit lit =
            pairs_lit(&layout->verbs.items[ruling->pair.verb], ruling->pair.subject, ruling->pair.object);
        if (lit == LIT_FALSE)
            continue;
        model[lit] = ruling->holds ? VALUE_TRUE : VALUE_FALSE;
        VEC_PUSH(pairing->scratch, draft.pairs, lit);
    }
    return draft;
}

static Status replay_in_whole(Pairing *pairing, Matchmaker *matchmaker, Outcome *outcome)
{
    Search *search = &pairing->search;
    if (!search->schedule)
        return STATUS_IMPOSSIBLE;
    Draft draft = make_draft(pairing, &matchmaker->ledger, outcome->model);
    search_reset(search, matchmaker->rng, matchmaker->deadline);
    /* Under a count, the order of the individuals' turns matters, and the draft does not keep it. */
    outcome->exact &= !pairing->problem->ontology->counts.count;
    outcome->model = search->trail.values;
    return replay_draft(pairing->scratch, search, &draft, &outcome->exact);
}

static const PairVec *list_related(Pairing *pairing, const Ledger *ledger)
{
    pairing->related.count = 0;
    VEC_EACH (ruling, ledger->rulings)
        if (ruling->holds)
            VEC_PUSH(pairing->arena, pairing->related, ruling->pair);
    return &pairing->related;
}

Status add_pairs(Pairing *pairing, bool have_leftovers, Rng *rng, Deadline deadline, Outcome *outcome)
{
    arena_clear(pairing->scratch);
    Matchmaker matchmaker = {
        pairing->problem, ledger_new(pairing->scratch, pairing->problem, pairing->families, outcome->model),
        (Rng){rng_next(rng)}, deadline, .exact = !have_leftovers};
    if (have_leftovers && has_whole(pairing))
        return replay_in_whole(pairing, &matchmaker, outcome);
    Status status = STATUS_OK;
    for (int32_t i = 0; i < pairing->families->count && status == STATUS_OK; i++)
        status = match_family(&matchmaker, &pairing->families->items[i]);
    outcome->exact &= matchmaker.exact;
    if (status == STATUS_IMPOSSIBLE)
        return has_whole(pairing) ? replay_in_whole(pairing, &matchmaker, outcome) : STATUS_GAVE_UP;
    outcome->pairs = list_related(pairing, &matchmaker.ledger);
    return status;
}
