#include "runtime/draw/pairs/endgame.h"

#include "backend/ground/circle.h"
#include "runtime/draw/search.h"

/* A circle has a variable for every two members, so a large one must have enough waiting pairs to be worth
 * it. */
enum { SMALL_CIRCLE = 64, VARIABLES_PER_WAITING_PAIR = 16 };

IntVec find_circle(const Ledger *ledger, const PairVec *waiting)
{
    bool *is_member = NEW_ARRAY(ledger->arena, bool, ledger->individuals);
    VEC_EACH (pair, *waiting)
        is_member[pair->subject] = is_member[pair->object] = true;
    IntVec members = {0};
    for (IndividualId who = 0; who < ledger->individuals; who++)
        if (is_member[who])
            VEC_PUSH(ledger->arena, members, who);
    bool is_worth_it = members.count <= SMALL_CIRCLE ||
                       (int64_t)members.count * members.count / VARIABLES_PER_WAITING_PAIR <= waiting->count;
    return is_worth_it ? members : (IntVec){0};
}

static Pair in_invention(const Circle *circle, VerbId verb, const PairWalk *at)
{
    return (Pair){verb, circle->members.items[at->subject], circle->members.items[at->object]};
}

/* Holds the circle's problem to what the ledger has decided. Returns the pairs of those that hold. */
static PairVec keep_rulings(const Ledger *ledger, const Circle *circle, Problem *problem)
{
    PairVec related = {0};
    VEC_EACH (verb, circle->verbs) {
        for (PairWalk at = {.pairs = &problem->layout.verbs.items[*verb]}; pair_walk_next(&at);) {
            Value value = ledger_value(ledger, in_invention(circle, *verb, &at));
            if (value != VALUE_OPEN)
                VEC_PUSH(ledger->arena, problem->kept, value * at.lit);
            if (value == VALUE_TRUE)
                VEC_PUSH(ledger->arena, related, in_invention(circle, *verb, &at));
        }
    }
    return related;
}

static void count_outside_pairs(Ledger *ledger, const Family *family, const PairVec *inside, Circle *circle)
{
    VEC_EACH (pair, *inside)
        ledger_count(ledger, *pair, -1);
    circle->outside_pairs = NEW_ARRAY(ledger->arena, int32_t *, ledger->ontology->bounds.count);
    VEC_EACH (bound, family->bounds) {
        circle->outside_pairs[*bound] = NEW_ARRAY(ledger->arena, int32_t, circle->members.count);
        for (int32_t i = 0; i < circle->members.count; i++)
            circle->outside_pairs[*bound][i] = ledger->counted[*bound][circle->members.items[i]];
    }
    VEC_EACH (pair, *inside)
        ledger_count(ledger, *pair, 1);
}

static void record_model(Ledger *ledger, const Circle *circle, const Layout *layout, const Value *model)
{
    VEC_EACH (verb, circle->verbs) {
        bool is_way = ledger->rules->verbs[*verb].parents.count;
        for (PairWalk at = {.pairs = &layout->verbs.items[*verb]}; pair_walk_next(&at);) {
            Pair pair = in_invention(circle, *verb, &at);
            bool holds = lit_holds(model, at.lit);
            if ((holds || !is_way) && ledger_value(ledger, pair) == VALUE_OPEN)
                ledger_record(ledger, pair, holds);
        }
    }
}

Status search_circle(Matchmaker *matchmaker, const Family *family, IntVec members)
{
    Ledger *ledger = &matchmaker->ledger;
    Circle circle = {.members = members, .verbs = family->verbs, .matches = ledger->matches};
    Problem *problem = ground_circle(ledger->arena, matchmaker->problem, &circle);
    PairVec inside = keep_rulings(ledger, &circle, problem);
    count_outside_pairs(ledger, family, &inside, &circle);

    const Schedule *schedule = schedule_build(ledger->arena, network_build(ledger->arena, problem, false));
    if (!schedule->consistent)
        return STATUS_IMPOSSIBLE;
    Search search = search_new(ledger->arena, schedule);
    search_reset(&search, (Rng){rng_next(&matchmaker->rng)}, matchmaker->deadline);
    Status status = STATUS_OK;
    for (int32_t component = 0; component < schedule->components && status == STATUS_OK; component++)
        status = search_component(&search, component, &matchmaker->exact);
    if (status == STATUS_OK)
        record_model(ledger, &circle, &problem->layout, search.trail.values);
    return status;
}
