#include "backend/ground/ground.h"

#include "backend/ground/plan.h"
#include "backend/ground/weights.h"
#include "ir/limits.h"

bool check_size(const Problem *problem, double needed, int32_t limit, const char *what, Diags *diags)
{
    if (needed <= limit)
        return true;
    diag_error(diags, "too-large", NOWHERE, "\"%s\" needs more than %d %s", problem->request->text, limit,
               what);
    diag_hint(diags, "Ask for less at once. With -n, imagine draws any number of smaller inventions.");
    return false;
}

/* The individuals' helpers come right after the primary variables. */
static bool number_helpers(const Problem *problem, Diags *diags)
{
    Plan *plan = problem->plan;
    int64_t next = problem->layout.primary;
    for (IndividualId id = 0; id < problem->layout.individuals.count && next <= MAX_VARIABLES; id++) {
        const Recipe *recipe = plan->roles.items[problem->layout.individuals.items[id].role].recipe;
        plan->placements[id].helper_base = (int32_t)next;
        next += recipe->sink.variables - recipe->primary;
    }
    plan->variables = (int32_t)next;
    return check_size(problem, (double)next, MAX_VARIABLES, "variables", diags);
}

static double square_side(int32_t radius, int32_t map_side)
{
    return radius < map_side / 2 ? 2.0 * radius + 1 : map_side;
}

double problem_vicinity_cells(const Problem *problem)
{
    const Grid *grid = &problem->layout.grid;
    double total = 0;
    VEC_EACH (rule, problem->ontology->vicinities) {
        double width = square_side(rule->radius, grid->width),
               height = square_side(rule->radius, grid->height);
        VEC_EACH (role, problem->plan->roles) {
            Lit subject = recipe_match(role->recipe, rule->subject);
            if (subject && subject != LIT_FALSE)
                total += role->members.count * (rule->sides_only ? width + height : width * height);
        }
    }
    return total;
}

Problem *ground(Arena *arena, const Ontology *ontology, const Request *request, Diags *diags)
{
    Problem *problem = NEW(arena, Problem);
    *problem = (Problem){.ontology = ontology, .request = request, .plan = NEW(arena, Plan)};
    problem->plan->index = rule_index_build(arena, ontology);
    bool fits = cast_individuals(arena, problem, diags) && lay_out_pairs(arena, problem, diags) &&
                number_helpers(problem, diags) &&
                check_size(problem, problem_vicinity_cells(problem), MAX_VICINITY_CELLS,
                           "looks at nearby cells, for the rules about what is around each", diags);
    return fits ? problem : NULL;
}

bool problem_needs_posterior(const Problem *problem)
{
    return problem->ontology->evidence.count > 0 || problem->features.format;
}

Lit plan_match(const Problem *problem, IndividualId individual, PhraseId phrase)
{
    const Recipe *recipe =
        problem->plan->roles.items[problem->layout.individuals.items[individual].role].recipe;
    Lit local = recipe_match(recipe, phrase);
    return local ? recipe_place(recipe, &problem->plan->placements[individual], local) : LIT_FALSE;
}

bool ground_may_match(const Problem *problem, IndividualId individual, PhraseId phrase)
{
    return plan_match(problem, individual, phrase) != LIT_FALSE;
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

    emit_request(&emitter);
    emit_begin(sink, ORIGIN_KEPT);
    VEC_EACH (lit, problem->kept)
        EMIT(sink, *lit);
    VEC_EACH (role, plan->roles) {
        emit_part_existence(&emitter, &role->members);
        recipe_replay(emitter.scratch, role->recipe, plan->placements, &role->members, sink);
    }
    emit_pair_rules(&emitter);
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
