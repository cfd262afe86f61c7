#include "runtime/explain/causes.h"

#include "runtime/explain/question.h"
#include "runtime/explain/relax.h"

typedef struct {
    Arena *scratch;
    const Problem *problem;
    const bool *in_force;
    Deadline deadline;
    Explanation *explanation;
} Probe;

/* ---- A term that nothing offers ---- */

/* Cut loose from its parent, a kind would lack the parent's offers, so the kinds are all restored. */
static const bool *culprits_and_kinds(Arena *arena, const Probe *probe)
{
    const Ontology *ontology = probe->problem->ontology;
    bool *in_force = arena_copy(arena, probe->in_force, (size_t)ontology->sentences.count, sizeof(bool));
    VEC_EACH (link, ontology->subkinds)
        in_force[link->sentence] = true;
    return in_force;
}

static void try_offering(const Probe *probe, TermId noun, TermId term)
{
    const Problem *problem = probe->problem;
    if (probe->explanation->unoffered.term != NONE || deadline_passed(probe->deadline))
        return;
    Arena *scratch = arena_child(probe->scratch);
    Ontology *ontology = relax(scratch, problem, culprits_and_kinds(scratch, probe));
    relax_offer(scratch, ontology, ontology->terms.items[term].sentence, noun, term);
    Question question = {ontology, problem->request, probe->explanation->facts, &problem->layout};
    if (ask(scratch, question, probe->deadline) == VERDICT_POSSIBLE)
        probe->explanation->unoffered = (Unoffered){noun, term};
    arena_free(scratch);
}

static void find_unoffered(const Probe *probe)
{
    const Layout *layout = &probe->problem->layout;
    const Term *terms = probe->problem->ontology->terms.items;
    VEC_EACH (group, probe->problem->request->groups)
        VEC_EACH (trait, group->phrase.traits)
            if (!trait->negated && terms[trait->term].class == TERM_ADJECTIVE)
                try_offering(probe, VEC_LAST(group->phrase.traits).term, trait->term);
    VEC_EACH (fact, probe->explanation->facts) {
        if (!fact->holds || fact->about.verb != NONE)
            continue;
        if (terms[fact->about.term].class == TERM_ADJECTIVE || fact_lit(layout, *fact) == LIT_FALSE)
            try_offering(probe, layout->roles.items[layout->individuals.items[fact->about.subject].role].noun,
                         fact->about.term);
    }
}

/* ---- A count that cannot fit ---- */

/* Only the rules that treat each individual by itself, under which those of one role all fare alike. */
static const Ontology *individual_rules(const Probe *probe)
{
    Ontology *ontology = relax(probe->scratch, probe->problem, probe->in_force);
    ontology->bounds.count = ontology->webs.count = ontology->vicinities.count = 0;
    ontology->regions.count = ontology->routes.count = 0;
    VEC_EACH (count, ontology->counts) {
        count->min = 0;
        count->max = count->max ? UNBOUNDED : 0;
    }
    return ontology;
}

static bool may_match(const Probe *probe, const Ontology *ontology, IndividualId id, PhraseId phrase)
{
    const Problem *problem = probe->problem;
    if (!ground_may_match(problem, id, phrase))
        return false;
    Question question = {.ontology = ontology, .request = problem->request, .layout = &problem->layout};
    VEC_EACH (trait, ontology->phrases.items[phrase].traits)
        VEC_PUSH(probe->scratch, question.facts, (Fact){{id, trait->term, NONE, NONE}, !trait->negated});
    return ask(probe->scratch, question, probe->deadline) != VERDICT_IMPOSSIBLE;
}

static int32_t room_for(const Probe *probe, const Ontology *ontology, PhraseId phrase)
{
    const Layout *layout = &probe->problem->layout;
    Value *role_matches = NEW_ARRAY(probe->scratch, Value, layout->roles.count);
    int32_t room = 0;
    for (IndividualId id = 0; id < layout->individuals.count; id++) {
        Value *matches = &role_matches[layout->individuals.items[id].role];
        if (*matches == VALUE_OPEN)
            *matches = may_match(probe, ontology, id, phrase) ? VALUE_TRUE : VALUE_FALSE;
        room += *matches == VALUE_TRUE;
    }
    return room;
}

static void find_shortfall(const Probe *probe)
{
    const Ontology *ontology = individual_rules(probe);
    VEC_EACH (count, probe->problem->ontology->counts) {
        if (!count->min || !probe->in_force[count->sentence] || deadline_passed(probe->deadline))
            continue;
        int32_t room = room_for(probe, ontology, count->phrase);
        if (room < count->min) {
            probe->explanation->shortfall = (Shortfall){count, room};
            return;
        }
    }
}

void find_causes(Arena *scratch, const bool *in_force, Deadline deadline, Explanation *explanation)
{
    Probe probe = {scratch, explanation->problem, in_force, deadline, explanation};
    find_unoffered(&probe);
    if (!explanation->facts.count && !probe.problem->request->is_trial)
        find_shortfall(&probe);
}
