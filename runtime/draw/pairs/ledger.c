#include "runtime/draw/pairs/ledger.h"

#include "support/rng.h"

static void find_matches(Ledger *ledger, const Layout *layout, PhraseId phrase, const Value *model)
{
    bool *matches = ledger->matches[phrase] = NEW_ARRAY(ledger->arena, bool, ledger->individuals);
    for (IndividualId who = 0; who < ledger->individuals; who++) {
        matches[who] = true;
        VEC_EACH (trait, ledger->ontology->phrases.items[phrase].traits)
            matches[who] &= lit_holds(model, layout_term(layout, who, trait->term)) != trait->negated;
        if (matches[who])
            VEC_PUSH(ledger->arena, ledger->matching[phrase], who);
    }
}

static int32_t *chain_of(const Ledger *ledger, Pair pair)
{
    Rng mixer = {(uint64_t)pair.subject * (uint64_t)pair.object +
                 ((uint64_t)(pair.subject + pair.object) << 42)};
    return &ledger->chains.items[rng_next(&mixer) & (uint64_t)(ledger->chains.count - 1)];
}

static void link_ruling(Ledger *ledger, int32_t place)
{
    Ruling *ruling = &ledger->rulings.items[place];
    int32_t *latest = chain_of(ledger, ruling->pair);
    ruling->earlier = *latest;
    *latest = place;
}

static void make_chains(Ledger *ledger, int64_t at_least)
{
    int64_t count = 1;
    while (count < at_least)
        count *= 2;
    VEC_RESERVE(ledger->arena, ledger->chains, count);
    ledger->chains.count = (int32_t)count;
    VEC_EACH (latest, ledger->chains)
        *latest = NONE;
    for (int32_t place = 0; place < ledger->rulings.count; place++)
        link_ruling(ledger, place);
}

Ledger ledger_new(Arena *arena, const Problem *problem, const Families *families, const Value *model)
{
    const Ontology *ontology = problem->ontology;
    Ledger ledger = {.arena = arena,
                     .ontology = ontology,
                     .rules = problem_rules(problem),
                     .individuals = problem->layout.individuals.count,
                     .matches = NEW_ARRAY(arena, bool *, ontology->phrases.count),
                     .matching = NEW_ARRAY(arena, IntVec, ontology->phrases.count),
                     .counted = NEW_ARRAY(arena, int32_t *, ontology->bounds.count),
                     .loops = NEW_ARRAY(arena, LoopWatch *, ontology->verbs.count)};
    make_chains(&ledger, ledger.individuals);
    VEC_EACH (family, *families) {
        VEC_EACH (phrase, family->phrases)
            if (!ledger.matches[*phrase])
                find_matches(&ledger, &problem->layout, *phrase, model);
        VEC_EACH (bound, family->bounds)
            ledger.counted[*bound] = NEW_ARRAY(arena, int32_t, ledger.individuals);
    }
    VEC_EACH (web, ontology->webs)
        ledger.loops[web->verb] =
            loop_watch_new(arena, ledger.individuals, ontology->verbs.items[web->verb].symmetric);
    return ledger;
}

static bool is_symmetric(const Ledger *ledger, VerbId verb)
{
    return ledger->ontology->verbs.items[verb].symmetric;
}

static Pair in_order(const Ledger *ledger, Pair pair)
{
    return pair.subject > pair.object && is_symmetric(ledger, pair.verb) ? pair_reversed(pair) : pair;
}

Value ledger_value(const Ledger *ledger, Pair pair)
{
    pair = in_order(ledger, pair);
    for (int32_t place = *chain_of(ledger, pair); place != NONE;) {
        const Ruling *ruling = &ledger->rulings.items[place];
        if (!memcmp(&ruling->pair, &pair, sizeof pair))
            return ruling->holds ? VALUE_TRUE : VALUE_FALSE;
        place = ruling->earlier;
    }
    return VALUE_OPEN;
}

static bool count_towards(Ledger *ledger, int32_t index, IndividualId holder, IndividualId partner,
                          int32_t step)
{
    const Bound *bound = &ledger->ontology->bounds.items[index];
    if (!ledger->matches[bound_holders(bound)][holder] || !ledger->matches[bound_partners(bound)][partner])
        return true;
    ledger->counted[index][holder] += step;
    return ledger->counted[index][holder] <= bound->max;
}

bool ledger_count(Ledger *ledger, Pair pair, int32_t step)
{
    bool both_ways = is_symmetric(ledger, pair.verb) && pair.subject != pair.object, within = true;
    VEC_EACH (index, ledger->rules->verbs[pair.verb].bounds) {
        bool per_object = ledger->ontology->bounds.items[*index].per_object;
        if (both_ways || !per_object)
            within &= count_towards(ledger, *index, pair.subject, pair.object, step);
        if (both_ways || per_object)
            within &= count_towards(ledger, *index, pair.object, pair.subject, step);
    }
    return within;
}

static void add_ruling(Ledger *ledger, Pair pair, bool holds)
{
    if (ledger->rulings.count >= ledger->chains.count)
        make_chains(ledger, 4 * (int64_t)ledger->chains.count);
    VEC_PUSH(ledger->arena, ledger->rulings, (Ruling){in_order(ledger, pair), holds, NONE});
    link_ruling(ledger, ledger->rulings.count - 1);
}

void ledger_record(Ledger *ledger, Pair pair, bool holds)
{
    add_ruling(ledger, pair, holds);
    if (holds)
        ledger_count(ledger, pair, 1);
}

void ledger_undo(Ledger *ledger, int32_t count)
{
    for (; ledger->rulings.count > count; ledger->rulings.count--) {
        const Ruling *ruling = &VEC_LAST(ledger->rulings);
        *chain_of(ledger, ruling->pair) = ruling->earlier;
        if (ruling->holds)
            ledger_count(ledger, ruling->pair, -1);
        if (ruling->holds && ledger->loops[ruling->pair.verb])
            loop_watch_remove(ledger->loops[ruling->pair.verb], ruling->pair, ledger->rulings.count - 1);
    }
}

static bool is_admitted(const Ledger *ledger, Pair pair)
{
    VEC_EACH (index, ledger->rules->verbs[pair.verb].domains) {
        const Domain *domain = &ledger->ontology->domains.items[*index];
        const bool *subjects = ledger->matches[domain->subject], *objects = ledger->matches[domain->object];
        if ((subjects[pair.subject] && objects[pair.object]) ||
            (is_symmetric(ledger, pair.verb) && subjects[pair.object] && objects[pair.subject]))
            return true;
    }
    return false;
}

static bool breaks_a_law(const Ledger *ledger, Pair pair)
{
    VEC_EACH (index, ledger->rules->verbs[pair.verb].laws) {
        const Law *law = &ledger->ontology->laws.items[*index];
        if (!ledger->matches[law->subject][pair.subject] || !ledger->matches[law->subject][pair.object])
            continue;
        if (pair.subject == pair.object
                ? law->type == LAW_NEVER_ITSELF
                : law->type == LAW_NEVER_BOTH_WAYS && ledger_value(ledger, pair_reversed(pair)) == VALUE_TRUE)
            return true;
    }
    return false;
}

static bool is_excluded(const Ledger *ledger, Pair pair)
{
    VEC_EACH (verb, ledger->rules->verbs[pair.verb].excluded) {
        Pair other = {*verb, pair.subject, pair.object};
        if (ledger_value(ledger, other) == VALUE_TRUE ||
            (is_symmetric(ledger, pair.verb) && ledger_value(ledger, pair_reversed(other)) == VALUE_TRUE))
            return true;
    }
    return false;
}

/* The pair is recorded before it is checked, because a symmetric one is its own reverse. */
static bool relate_alone(Ledger *ledger, Pair pair)
{
    Value value = ledger_value(ledger, pair);
    if (value != VALUE_OPEN || !is_admitted(ledger, pair))
        return value == VALUE_TRUE;
    add_ruling(ledger, pair, true);
    LoopWatch *loops = ledger->loops[pair.verb];
    bool is_loop = loops && !loop_watch_add(loops, pair, ledger->rulings.count - 1);
    return ledger_count(ledger, pair, 1) && !is_loop && !breaks_a_law(ledger, pair) &&
           !is_excluded(ledger, pair);
}

bool ledger_relate(Ledger *ledger, Pair pair)
{
    int32_t next = ledger->rulings.count;
    if (!relate_alone(ledger, pair))
        return false;
    for (; next < ledger->rulings.count; next++) {
        Pair cause = ledger->rulings.items[next].pair;
        VEC_EACH (verb, ledger->rules->verbs[cause.verb].implied) {
            Pair implied = {*verb, cause.subject, cause.object};
            if (!relate_alone(ledger, implied) ||
                (is_symmetric(ledger, cause.verb) && !relate_alone(ledger, pair_reversed(implied))))
                return false;
        }
    }
    return true;
}

static bool meets_bound(const Ledger *ledger, int32_t index)
{
    const Bound *bound = &ledger->ontology->bounds.items[index];
    VEC_EACH (holder, ledger->matching[bound_holders(bound)])
        if (ledger->counted[index][*holder] < bound->min)
            return false;
    return true;
}

static bool meets_law(const Ledger *ledger, const Law *law)
{
    if (law->type == LAW_ALWAYS_ITSELF)
        VEC_EACH (who, ledger->matching[law->subject])
            if (ledger_value(ledger, (Pair){law->verb, *who, *who}) != VALUE_TRUE)
                return false;
    return true;
}

bool ledger_meets_needs(const Ledger *ledger, const Family *family)
{
    VEC_EACH (bound, family->bounds)
        if (!meets_bound(ledger, *bound))
            return false;
    VEC_EACH (verb, family->verbs)
        VEC_EACH (law, ledger->rules->verbs[*verb].laws)
            if (!meets_law(ledger, &ledger->ontology->laws.items[*law]))
                return false;
    return true;
}
