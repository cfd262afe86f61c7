/* Decides which pairs get a variable for each verb. */
#include "backend/ground/plan.h"
#include "ir/limits.h"

static bool role_may_match(const RolePlan *role, PhraseId phrase)
{
    Lit lit = recipe_match(role->recipe, phrase);
    return role->members.count && lit && lit != LIT_FALSE;
}

int32_t ground_count_may_match(const Problem *problem, PhraseId phrase)
{
    int32_t count = 0;
    VEC_EACH (role, problem->plan->roles)
        count += role_may_match(role, phrase) ? role->members.count : 0;
    return count;
}

/* Returns whether the request reaches the verb. */
static bool find_sides(const Problem *problem, VerbId verb, Sides *sides)
{
    const Plan *plan = problem->plan;
    memset(sides, 0, (size_t)plan->roles.count * sizeof *sides);
    bool is_reached = false;
    VEC_EACH (index, plan->index.verbs[verb].domains) {
        const Domain *domain = &problem->ontology->domains.items[*index];
        if (!ground_count_may_match(problem, domain->subject) ||
            !ground_count_may_match(problem, domain->object))
            continue;
        is_reached = true;
        for (RoleId role = 0; role < plan->roles.count; role++) {
            sides[role].is_subject |= role_may_match(&plan->roles.items[role], domain->subject);
            sides[role].is_object |= role_may_match(&plan->roles.items[role], domain->object);
        }
    }
    return is_reached;
}

void add_to_sides(Arena *arena, Pairs *pairs, bool symmetric, IndividualId id, Sides sides)
{
    if (sides.is_subject || (symmetric && sides.is_object))
        VEC_PUSH(arena, pairs->subjects, id);
    if (sides.is_object || (symmetric && sides.is_subject))
        VEC_PUSH(arena, pairs->objects, id);
}

static bool law_covers(const Problem *problem, VerbId verb, const Domain *domain)
{
    const RuleIndex *index = &problem->plan->index;
    VEC_EACH (covered, index->verbs[verb].never_itself)
        if (taxonomy_entails(&index->taxonomy, domain->subject, *covered) ||
            taxonomy_entails(&index->taxonomy, domain->object, *covered))
            return true;
    return false;
}

bool may_pair_with_self(const Problem *problem, VerbId verb)
{
    const VerbRules *rules = &problem->plan->index.verbs[verb];
    VEC_EACH (index, rules->domains) {
        const Domain *domain = &problem->ontology->domains.items[*index];
        bool covered = law_covers(problem, verb, domain);
        VEC_EACH (parent, rules->parents)
            covered = covered || law_covers(problem, *parent, domain);
        if (!covered)
            return true;
    }
    return false;
}

/* A way that is missed here only costs variables: its link to the verb still forbids the other pairs. */
static bool needs_neighbors(const Problem *problem, VerbId verb)
{
    const VerbRules *rules = problem->plan->index.verbs;
    while (!problem->ontology->verbs.items[verb].neighbors && rules[verb].parents.count)
        verb = rules[verb].parents.items[0];
    return problem->ontology->verbs.items[verb].neighbors;
}

bool lay_out_pairs(Arena *arena, Problem *problem, Diags *diags)
{
    Layout *layout = &problem->layout;
    Sides *sides = NEW_ARRAY(arena, Sides, layout->roles.count);
    for (VerbId verb = 0; verb < problem->ontology->verbs.count; verb++) {
        bool symmetric = problem->ontology->verbs.items[verb].symmetric;
        Pairs pairs = {.first = layout->primary + 1, .neighbors = needs_neighbors(problem, verb)};
        pairs.with_self = !pairs.neighbors && may_pair_with_self(problem, verb);
        if (!problem->plan->omits_pairs && find_sides(problem, verb, sides))
            for (IndividualId id = 0; id < layout->individuals.count; id++)
                add_to_sides(arena, &pairs, symmetric, id, sides[layout->individuals.items[id].role]);
        pairs_index(arena, &pairs, symmetric, layout);
        if (!check_size(problem, (double)(layout->primary + pairs.count), MAX_PRIMARY_VARIABLES,
                        "variables, one for each pair that a verb could relate", diags))
            return false;
        layout->primary += (int32_t)pairs.count;
        VEC_PUSH(arena, layout->verbs, pairs);
    }
    return true;
}
