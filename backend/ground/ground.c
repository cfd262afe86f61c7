#include "backend/ground/ground.h"

#include "backend/ground/plan.h"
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

static Problem *plan_problem(Arena *arena, const Ontology *ontology, const Request *request, bool omits_pairs,
                             Diags *diags)
{
    Problem *problem = NEW(arena, Problem);
    *problem = (Problem){.ontology = ontology, .request = request, .plan = NEW(arena, Plan)};
    problem->plan->omits_pairs = omits_pairs;
    problem->plan->index = rule_index_build(arena, ontology);
    bool fits = cast_individuals(arena, problem, diags) && lay_out_pairs(arena, problem, diags) &&
                number_helpers(problem, diags) &&
                check_size(problem, problem_vicinity_cells(problem), MAX_VICINITY_CELLS,
                           "looks at nearby cells, for the rules about what is around each", diags);
    return fits ? problem : NULL;
}

Problem *ground(Arena *arena, const Ontology *ontology, const Request *request, Diags *diags)
{
    return plan_problem(arena, ontology, request, false, diags);
}

Problem *ground_individuals(Arena *arena, const Ontology *ontology, const Request *request, Diags *diags)
{
    return plan_problem(arena, ontology, request, true, diags);
}

bool problem_omits_pairs(const Problem *problem)
{
    return problem->plan->omits_pairs;
}

const RuleIndex *problem_rules(const Problem *problem)
{
    return &problem->plan->index;
}

bool problem_needs_posterior(const Problem *problem)
{
    return problem->ontology->evidence.count > 0 || problem->features.format;
}

Lit plan_match(const Problem *problem, IndividualId individual, PhraseId phrase)
{
    const Circle *circle = problem->plan->circle;
    if (circle)
        return circle->matches[phrase][circle->members.items[individual]] ? LIT_TRUE : LIT_FALSE;
    const Recipe *recipe =
        problem->plan->roles.items[problem->layout.individuals.items[individual].role].recipe;
    Lit local = recipe_match(recipe, phrase);
    return local ? recipe_place(recipe, &problem->plan->placements[individual], local) : LIT_FALSE;
}

bool ground_may_match(const Problem *problem, IndividualId individual, PhraseId phrase)
{
    return plan_match(problem, individual, phrase) != LIT_FALSE;
}
