#include "runtime/draw/pairs/pairing.h"

#include "runtime/draw/pairs/matchmaker.h"
#include "runtime/draw/replay.h"

struct Pairing {
    Arena *arena, *scratch;
    const Problem *problem;
    const Families *families;
    PairVec related;

    Fallback *fallback;
    Search search; /* Of the whole problem; zeroed until a draft is replayed. */
};

Pairing *pairing_new(Arena *arena, const Problem *problem, const Families *families, Fallback *fallback)
{
    Pairing *pairing = NEW(arena, Pairing);
    *pairing = (Pairing){arena, arena_child(arena), problem, .families = families, .fallback = fallback};
    return pairing;
}

static Draft make_draft(const Pairing *pairing, const Layout *layout, const Ledger *ledger,
                        const Value *individuals)
{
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

static Status replay_in_whole(Pairing *pairing, const Whole *whole, Matchmaker *matchmaker, Outcome *outcome)
{
    if (!whole->schedule->consistent)
        return STATUS_IMPOSSIBLE;
    Search *search = &pairing->search;
    if (!search->schedule)
        *search = search_new(pairing->arena, whole->schedule);
    Draft draft = make_draft(pairing, whole->layout, &matchmaker->ledger, outcome->model);
    search_reset(search, matchmaker->rng, matchmaker->deadline);
    outcome->model = search->trail.values;
    Status status = replay_draft(pairing->scratch, search, &draft, &outcome->exact);
    /* Under a count, which of the individuals' choices stand depends on the order of their turns, which the
     * draft does not keep. That does not matter if they all stand. */
    if (pairing->problem->ontology->counts.count)
        outcome->exact &= !memcmp(draft.model + 1, outcome->model + 1, (size_t)draft.first_pair - 1);
    return status;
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
    const Whole *whole = have_leftovers ? fallback_whole(pairing->fallback, pairing->arena) : NULL;
    if (whole)
        return replay_in_whole(pairing, whole, &matchmaker, outcome);
    Status status = STATUS_OK;
    for (int32_t i = 0; i < pairing->families->count && status == STATUS_OK; i++)
        status = match_family(&matchmaker, &pairing->families->items[i]);
    outcome->exact &= matchmaker.exact;
    if (status == STATUS_IMPOSSIBLE) {
        whole = fallback_whole(pairing->fallback, pairing->arena);
        return whole ? replay_in_whole(pairing, whole, &matchmaker, outcome) : STATUS_GAVE_UP;
    }
    outcome->pairs = list_related(pairing, &matchmaker.ledger);
    return status;
}
