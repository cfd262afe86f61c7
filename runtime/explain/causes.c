#include "runtime/explain/causes.h"

#include "runtime/explain/question.h"
#include "runtime/explain/relax.h"

#include <inttypes.h>

enum { FEW_MORE = 8 }; /* Each number of extra individuals up to this is tried. */

typedef struct {
    Arena *arena, *scratch;
    const Problem *problem;
    const bool *in_force;
    const Ontology *culprits; /* The ontology with all other sentences waived. */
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
    relax_offer(scratch, ontology, noun, term);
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
    VEC_EACH (count, ontology->counts)
        count->min = 0;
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

/* ---- Too few individuals ---- */

static const char *spell_request(Arena *arena, const Ontology *ontology, const Request *request)
{
    Text text = {.arena = arena};
    VEC_EACH (group, request->groups) {
        text_add(&text, text.length ? " and " : "");
        if (group->width)
            text_format(&text, "a %d by %d map", group->width, group->height);
        else if (phrase_name(ontology, &group->phrase) == NONE)
            text_format(&text, "%" PRId64 " ", group->count);
        if (!group->width)
            phrase_describe(ontology, &group->phrase, group->count != 1, &text);
    }
    return text_string(&text);
}

/* The request with `extra` more of a group; one past the last is a new group of `kind`. NULL unless it is
 * possible under all the sentences. */
static const Request *try_request(const Probe *probe, int32_t group, TermId kind, int64_t extra)
{
    const Problem *problem = probe->problem;
    Request *request = NEW(probe->arena, Request);
    VEC_EACH (asked, problem->request->groups)
        VEC_PUSH(probe->arena, request->groups, *asked);
    if (group == request->groups.count) {
        VEC_PUSH(probe->arena, request->groups, (Group){0});
        VEC_PUSH(probe->arena, VEC_LAST(request->groups).phrase.traits, (Trait){kind, false});
    }
    request->groups.items[group].count += extra;
    request->text = spell_request(probe->arena, problem->ontology, request);
    Question question = {.ontology = problem->ontology, .request = request};
    return ask(probe->scratch, question, probe->deadline) == VERDICT_POSSIBLE ? request : NULL;
}

/* A few more; or as many as a rule asks for, which may have to leave out the individual itself. */
static void try_more(const Probe *probe, int32_t group, TermId kind, int32_t needed)
{
    const Request *request = probe->problem->request;
    Explanation *explanation = probe->explanation;
    int64_t asked = group < request->groups.count ? request->groups.items[group].count : 0;
    for (int64_t extra = 1; extra <= FEW_MORE && !explanation->larger; extra++) {
        explanation->larger = try_request(probe, group, kind, extra);
        if (explanation->larger && extra == 1 && asked > 1 && asked % 2)
            explanation->is_odd = try_request(probe, group, kind, -1) != NULL;
    }
    for (int64_t extra = needed - asked; extra <= needed - asked + 1 && !explanation->larger; extra++)
        if (extra > FEW_MORE)
            explanation->larger = try_request(probe, group, kind, extra);
}

static void try_supplying(const Probe *probe, PhraseId wanted, int32_t needed)
{
    const Ontology *ontology = probe->problem->ontology;
    const Request *request = probe->problem->request;
    TermId kind = phrase_head(ontology, wanted);
    if (!needed || deadline_passed(probe->deadline) || ontology->terms.items[kind].class != TERM_KIND)
        return;
    for (int32_t i = 0; i < request->groups.count; i++) {
        const Group *group = &request->groups.items[i];
        if (!group->width && !group->optional && phrase_name(ontology, &group->phrase) == NONE)
            try_more(probe, i, NONE, needed);
    }
    if (!probe->problem->layout.grid.width)
        try_more(probe, request->groups.count, kind, needed);
}

static void find_larger_request(const Probe *probe)
{
    VEC_EACH (bound, probe->culprits->bounds)
        try_supplying(probe, bound->per_object ? bound->subject : bound->object, bound->min);
    VEC_EACH (count, probe->culprits->counts)
        try_supplying(probe, count->phrase, count->min);
}

void find_causes(Arena *arena, const Problem *problem, const bool *in_force, Deadline deadline,
                 Explanation *explanation)
{
    Arena *scratch = arena_child(arena);
    Probe probe = {arena,    scratch,    problem, in_force, relax(scratch, problem, in_force),
                   deadline, explanation};
    find_unoffered(&probe);
    if (!explanation->facts.count && !problem->request->is_trial) {
        find_shortfall(&probe);
        find_larger_request(&probe);
    }
    arena_free(scratch);
}
