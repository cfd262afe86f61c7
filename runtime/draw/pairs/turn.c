#include "runtime/draw/pairs/turn.h"

static bool relate_in_some_way(Ledger *ledger, Pair pair, Rng *rng);

/* Each way has two places in `weights`, the second for its reverse. */
static double *weigh_ways(Ledger *ledger, Pair pair)
{
    const Verb *verbs = ledger->ontology->verbs.items;
    const IntVec *ways = &ledger->rules->verbs[pair.verb].ways;
    double *weights = NEW_ARRAY(ledger->arena, double, 2 * ways->count), *next = weights;
    VEC_EACH (way, *ways) {
        bool has_reverse =
            verbs[pair.verb].symmetric && !verbs[*way].symmetric && pair.subject != pair.object;
        *next++ = way_weight(&verbs[*way]);
        *next++ = has_reverse ? way_weight(&verbs[*way]) : 0;
    }
    return weights;
}

/* Striking out a way that fails and drawing again is the same as drawing among those that do not. */
static bool choose_way(Ledger *ledger, Pair pair, Rng *rng)
{
    const IntVec *ways = &ledger->rules->verbs[pair.verb].ways;
    double *weights = weigh_ways(ledger, pair);
    for (int32_t drawn; (drawn = rng_weighted(rng, weights, 2 * ways->count)) != NONE;) {
        weights[drawn] = 0;
        Pair way = {ways->items[drawn / 2], pair.subject, pair.object};
        if (relate_in_some_way(ledger, drawn % 2 ? pair_reversed(way) : way, rng))
            return true;
    }
    return false;
}

/* After false, the ledger is as it was. */
static bool relate_in_some_way(Ledger *ledger, Pair pair, Rng *rng)
{
    int32_t before = ledger->rulings.count;
    if (ledger_relate(ledger, pair) &&
        (!ledger->rules->verbs[pair.verb].ways.count || choose_way(ledger, pair, rng)))
        return true;
    ledger_undo(ledger, before);
    return false;
}

static Pair bound_pair(const Bound *bound, IndividualId holder, IndividualId partner)
{
    return bound->per_object ? (Pair){bound->verb, partner, holder} : (Pair){bound->verb, holder, partner};
}

/* Whether the holder's other open pairs are too few for its bound. */
static bool depends_on(const Ledger *ledger, int32_t index, IndividualId holder, IndividualId partner)
{
    const Bound *bound = &ledger->ontology->bounds.items[index];
    if (!ledger->matches[bound_holders(bound)][holder] || !ledger->matches[bound_partners(bound)][partner])
        return false;
    int32_t wanted = bound->min - ledger->counted[index][holder];
    const IntVec *others = &ledger->matching[bound_partners(bound)];
    for (int32_t i = 0; i < others->count && wanted > 0; i++)
        wanted -= others->items[i] != partner &&
                  ledger_value(ledger, bound_pair(bound, holder, others->items[i])) == VALUE_OPEN;
    return wanted > 0;
}

static bool is_last_chance(const Ledger *ledger, Pair pair)
{
    bool symmetric = ledger->ontology->verbs.items[pair.verb].symmetric;
    VEC_EACH (index, ledger->rules->verbs[pair.verb].bounds) {
        bool per_object = ledger->ontology->bounds.items[*index].per_object;
        if (((symmetric || !per_object) && depends_on(ledger, *index, pair.subject, pair.object)) ||
            ((symmetric || per_object) && depends_on(ledger, *index, pair.object, pair.subject)))
            return true;
    }
    return false;
}

void take_turn(Ledger *ledger, Pair pair, Rng *rng)
{
    bool is_wanted =
        rng_unit(rng) < ledger->ontology->verbs.items[pair.verb].chance || is_last_chance(ledger, pair);
    if (!is_wanted || !relate_in_some_way(ledger, pair, rng))
        ledger_record(ledger, pair, false);
}

static bool relate_to_themselves(Ledger *ledger, const Law *law)
{
    if (law->type == LAW_ALWAYS_ITSELF)
        VEC_EACH (who, ledger->matching[law->subject])
            if (!ledger_relate(ledger, (Pair){law->verb, *who, *who}))
                return false;
    return true;
}

/* "Old Billy follows Clover", or "Peasants must serve one king" where there is only one. */
static bool relate_to_every_partner(Ledger *ledger, const Bound *bound)
{
    const IntVec *partners = &ledger->matching[bound_partners(bound)];
    if (partners->count <= bound->min)
        VEC_EACH (holder, ledger->matching[bound_holders(bound)])
            VEC_EACH (partner, *partners)
                if (!ledger_relate(ledger, bound_pair(bound, *holder, *partner)))
                    return false;
    return true;
}

bool relate_given_pairs(Ledger *ledger, const Family *family)
{
    VEC_EACH (verb, family->verbs) {
        const VerbRules *rules = &ledger->rules->verbs[*verb];
        if (has_or_is_a_way(rules))
            continue;
        VEC_EACH (law, rules->laws)
            if (!relate_to_themselves(ledger, &ledger->ontology->laws.items[*law]))
                return false;
        VEC_EACH (bound, rules->bounds)
            if (!relate_to_every_partner(ledger, &ledger->ontology->bounds.items[*bound]))
                return false;
    }
    return true;
}
