/* Grounds who may be related, the laws about selves and directions, and the links between verbs. */
#include "backend/ground/emit/emitter.h"

enum { CLAUSES_PER_BATCH = 512 };

static bool admits_every_pair(Emitter *emitter, const Domain *domain)
{
    const Pairs *pairs = emitter_pairs(emitter, domain->verb);
    return all_match(emitter_matches(emitter, domain->subject), &pairs->subjects) &&
           all_match(emitter_matches(emitter, domain->object), &pairs->objects);
}

static void add_admission(Emitter *emitter, Admissions *admissions, Lit a, Lit b)
{
    if (a == LIT_FALSE || b == LIT_FALSE)
        return;
    Admission added = {a < b ? a : b, a < b ? b : a};
    if (a == b)
        added.second = LIT_TRUE;
    VEC_EACH (known, *admissions)
        if (known->first == added.first && known->second == added.second)
            return;
    VEC_PUSH(emitter->scratch, *admissions, added);
}

static void list_admissions(Emitter *emitter, VerbId verb, const PairWalk *at, Admissions *admissions)
{
    admissions->count = 0;
    VEC_EACH (index, emitter->index->verbs[verb].domains) {
        const Domain *domain = &emitter->ontology->domains.items[*index];
        const Lit *subjects = emitter_matches(emitter, domain->subject);
        const Lit *objects = emitter_matches(emitter, domain->object);
        add_admission(emitter, admissions, subjects[at->subject], objects[at->object]);
        if (at->pairs->symmetric)
            add_admission(emitter, admissions, subjects[at->object], objects[at->subject]);
    }
}

static Lit define_admitted(Emitter *emitter, const Admissions *admissions)
{
    VEC_EACH (admission, *admissions)
        if (admission->first == LIT_TRUE && admission->second == LIT_TRUE)
            return LIT_TRUE;
    emitter->lits.count = 0;
    VEC_EACH (admission, *admissions)
        emitter_add(emitter, -emit_and(emitter->sink, LITS(admission->first, admission->second)));
    return -emit_and(emitter->sink, emitter->lits.items, emitter->lits.count);
}

Lit define_pair_is_open(Emitter *emitter, VerbId verb, const PairWalk *at, Admissions *scratch)
{
    emit_begin(emitter->sink, ORIGIN_DEFINITION);
    list_admissions(emitter, verb, at, scratch);
    Lit open = define_admitted(emitter, scratch);
    if (at->subject == at->object)
        VEC_EACH (phrase, emitter->index->verbs[verb].never_itself)
            open = emit_and(emitter->sink, LITS(open, -emitter_matches(emitter, *phrase)[at->subject]));
    return open;
}

static void require_admission(Emitter *emitter, Lit related, const Admissions *admissions)
{
    if (admissions->count == 1) {
        EMIT(emitter->sink, -related, admissions->items[0].first);
        EMIT(emitter->sink, -related, admissions->items[0].second);
        return;
    }
    VEC_EACH (admission, *admissions)
        if (admission->first == LIT_TRUE)
            return;
    emitter->lits.count = 0;
    emitter_add(emitter, -related);
    VEC_EACH (admission, *admissions)
        emitter_add(emitter, emit_and(emitter->sink, LITS(admission->first, admission->second)));
    emit_clause(emitter->sink, emitter->lits.items, emitter->lits.count);
}

static void emit_domains(Emitter *emitter, VerbId verb)
{
    const Domain *domains = emitter->ontology->domains.items;
    const IntVec *indexes = &emitter->index->verbs[verb].domains;
    const Pairs *pairs = emitter_pairs(emitter, verb);
    if (!pairs->count)
        return;
    VEC_EACH (index, *indexes)
        if (admits_every_pair(emitter, &domains[*index]))
            return;

    emit_begin(emitter->sink, domains[indexes->items[0]].sentence);
    Admissions admissions = {0};
    for (PairWalk at = {.pairs = pairs}; pair_walk_next(&at) && !emitter->sink->stopped;) {
        list_admissions(emitter, verb, &at, &admissions);
        require_admission(emitter, at.lit, &admissions);
    }
}

static void emit_law(Emitter *emitter, const Law *law)
{
    const Pairs *pairs = emitter_pairs(emitter, law->verb);
    const Lit *matches = emitter_matches(emitter, law->subject);
    emit_begin(emitter->sink, law->sentence);
    if (law->type != LAW_NEVER_BOTH_WAYS) {
        for (IndividualId who = 0; who < emitter->problem->layout.individuals.count; who++) {
            Lit with_self = pairs_lit(pairs, who, who);
            EMIT(emitter->sink, -matches[who], law->type == LAW_ALWAYS_ITSELF ? with_self : -with_self);
        }
        return;
    }
    for (PairWalk at = {.pairs = pairs}; pair_walk_next(&at);) {
        Lit back = pairs->symmetric ? LIT_TRUE : pairs_lit(pairs, at.object, at.subject);
        if (at.subject < at.object)
            EMIT(emitter->sink, -matches[at.subject], -matches[at.object], -at.lit, -back);
    }
}

static bool have_same_pairs(const Pairs *a, const Pairs *b)
{
    return a->symmetric == b->symmetric && a->with_self == b->with_self && a->neighbors == b->neighbors &&
           ints_equal(&a->subjects, &b->subjects) && ints_equal(&a->objects, &b->objects);
}

/* Two verbs over the same pairs number them alike, so no pair has to be looked up. */
static void emit_aligned_link(Emitter *emitter, const Pairs *pairs, const Pairs *others, int sign)
{
    Lit lits[CLAUSES_PER_BATCH][2];
    for (int32_t done = 0; done < pairs->count && !emitter->sink->stopped; done += CLAUSES_PER_BATCH) {
        int32_t count =
            pairs->count - done < CLAUSES_PER_BATCH ? (int32_t)pairs->count - done : CLAUSES_PER_BATCH;
        for (int32_t i = 0; i < count; i++) {
            lits[i][0] = -(pairs->first + done + i);
            lits[i][1] = sign * (others->first + done + i);
        }
        emit_binary_clauses(emitter->sink, &lits[0][0], count);
    }
}

static void emit_link(Emitter *emitter, const VerbLink *link)
{
    const Pairs *pairs = emitter_pairs(emitter, link->verb), *others = emitter_pairs(emitter, link->other);
    int sign = link->type == LINK_EXCLUDES ? -1 : 1;
    bool both_ways = pairs->symmetric && !others->symmetric;
    emit_begin(emitter->sink, link->sentence);
    if (pairs != others && have_same_pairs(pairs, others)) {
        emit_aligned_link(emitter, pairs, others, sign);
        return;
    }
    for (PairWalk at = {.pairs = pairs}; pair_walk_next(&at);) {
        EMIT(emitter->sink, -at.lit, sign * pairs_lit(others, at.subject, at.object));
        if (both_ways && at.subject != at.object)
            EMIT(emitter->sink, -at.lit, sign * pairs_lit(others, at.object, at.subject));
    }
}

void emit_pair_rules(Emitter *emitter)
{
    const Plan *plan = emitter->problem->plan;
    for (VerbId verb = 0; verb < emitter->ontology->verbs.count && !emitter->sink->stopped; verb++) {
        if (!plan_has_verb(plan, verb))
            continue;
        emit_domains(emitter, verb);
        emit_bounds(emitter, verb);
        emit_ways(emitter, verb);
    }
    VEC_EACH (law, emitter->ontology->laws)
        if (plan_has_verb(plan, law->verb))
            emit_law(emitter, law);
    VEC_EACH (link, emitter->ontology->verb_links)
        if (plan_has_verb(plan, link->verb))
            emit_link(emitter, link);
    VEC_EACH (web, emitter->ontology->webs)
        if (plan_has_verb(plan, web->verb))
            emit_web(emitter, web);
}
