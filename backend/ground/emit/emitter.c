#include "backend/ground/emit/emitter.h"

#include "backend/ground/weights.h"
#include "ir/limits.h"

bool all_match(const Lit *matches, const IntVec *individuals)
{
    VEC_EACH (individual, *individuals)
        if (matches[*individual] != LIT_TRUE)
            return false;
    return true;
}

const Lit *emitter_matches(Emitter *emitter, PhraseId phrase)
{
    if (!emitter->matches[phrase]) {
        int32_t individuals = emitter->problem->layout.individuals.count;
        Lit *matches = NEW_ARRAY(emitter->scratch, Lit, individuals);
        for (IndividualId id = 0; id < individuals; id++)
            matches[id] = plan_match(emitter->problem, id, phrase);
        emitter->matches[phrase] = matches;
    }
    return emitter->matches[phrase];
}

/* A part exists exactly when its owner matches the sentence's subject. */
static void emit_part_existence(Emitter *emitter, const IntVec *members)
{
    const Layout *layout = &emitter->problem->layout;
    VEC_EACH (id, *members) {
        const Individual *individual = &layout->individuals.items[*id];
        Lit exists = layout_exists(layout, *id);
        if (individual->owner == NONE || exists == LIT_TRUE)
            return;
        const Part *part = &emitter->ontology->parts.items[individual->part];
        Lit owned = plan_match(emitter->problem, individual->owner, part->subject);
        emit_begin(emitter->sink, part->sentence);
        EMIT(emitter->sink, -owned, exists);
        EMIT(emitter->sink, owned, -exists);
    }
}

/* "A tame Old Billy" adds nobody, but selects among what he may be. */
static void emit_requests_of_name(Emitter *emitter, IndividualId named)
{
    const Layout *layout = &emitter->problem->layout;
    VEC_EACH (group, emitter->problem->request->groups) {
        if (phrase_name(emitter->ontology, &group->phrase) != layout->individuals.items[named].name)
            continue;
        VEC_EACH (trait, group->phrase.traits) {
            Lit lit = layout_term(layout, named, trait->term);
            EMIT(emitter->sink, trait->negated ? -lit : lit);
        }
    }
}

static void emit_request(Emitter *emitter)
{
    const Layout *layout = &emitter->problem->layout;
    emit_begin(emitter->sink, ORIGIN_REQUEST);
    emitter->lits.count = 0;
    int32_t last_group = NONE;
    for (IndividualId id = 0; id < layout->individuals.count; id++) {
        const Individual *individual = &layout->individuals.items[id];
        if (individual->name != NONE)
            emit_requests_of_name(emitter, id);
        if (individual->group == NONE || layout_exists(layout, id) == LIT_TRUE)
            continue;
        /* Companions of one group are interchangeable, so they may as well arrive in order. */
        if (individual->group == last_group)
            EMIT(emitter->sink, -layout_exists(layout, id), VEC_LAST(emitter->lits));
        last_group = individual->group;
        emitter_add(emitter, layout_exists(layout, id));
    }
    emit_cardinality(emitter->sink, LIT_TRUE, emitter->lits.items, emitter->lits.count, 0, MAX_COMPANIONS);
}

static void emit_map_rules(Emitter *emitter)
{
    VEC_EACH (palette, emitter->ontology->palettes)
        emit_palette(emitter, palette);
    VEC_EACH (vicinity, emitter->ontology->vicinities)
        emit_vicinity(emitter, vicinity);
    VEC_EACH (region, emitter->ontology->regions)
        emit_region(emitter, region);
    VEC_EACH (route, emitter->ontology->routes)
        emit_route(emitter, route);
}

static void emit_individuals(Emitter *emitter)
{
    const Plan *plan = emitter->problem->plan;
    VEC_EACH (role, plan->roles) {
        emit_part_existence(emitter, &role->members);
        recipe_replay(emitter->scratch, role->recipe, plan->placements, &role->members, emitter->sink);
    }
}

void ground_emit(Arena *arena, const Problem *problem, Sink *sink)
{
    const Plan *plan = problem->plan;
    Emitter emitter = {.scratch = arena_child(arena),
                       .problem = problem,
                       .ontology = problem->ontology,
                       .index = &plan->index,
                       .sink = sink};
    emitter.matches = NEW_ARRAY(emitter.scratch, const Lit *, problem->ontology->phrases.count);
    sink->variables = plan->variables;

    if (!plan->circle)
        emit_request(&emitter);
    emit_begin(sink, ORIGIN_KEPT);
    VEC_EACH (lit, problem->kept)
        EMIT(sink, *lit);
    emit_individuals(&emitter);
    emit_pair_rules(&emitter);
    if (!plan->circle)
        emit_counts(&emitter);
    if (problem->layout.grid.cells.count)
        emit_map_rules(&emitter);
    if (sink_takes_choices(sink))
        emit_pair_choices(&emitter);
    if (sink->weight)
        VEC_EACH (evidence, problem->ontology->evidence)
            emit_evidence(&emitter, evidence);
    if (sink->weight && problem->features.list.count)
        emit_features(&emitter);
    arena_free(emitter.scratch);
}
