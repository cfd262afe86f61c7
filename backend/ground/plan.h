/* What `ground` works out and `ground_emit` streams. Nothing outside the grounder reads it. */
#ifndef FIGMENT_BACKEND_GROUND_PLAN_H
#define FIGMENT_BACKEND_GROUND_PLAN_H

#include "backend/ground/circle.h"
#include "backend/ground/recipe.h"
#include "backend/ground/rule_index.h"

typedef struct {
    Recipe *recipe;
    IntVec members;
    VEC(RoleId) part_roles; /* One for each of `parts`. */
    IntVec parts;
    int32_t depth;                 /* How deep its parts nest. */
    double individuals, variables; /* With all its parts; in floating point, which cannot overflow. */
} RolePlan;

typedef struct Plan {
    RuleIndex index;
    VEC(RolePlan) roles;
    Placement *placements; /* For each individual. */
    int32_t variables;     /* With the individuals' helpers. */
    int32_t first_pair_stage;
    bool omits_pairs;     /* It is from ground_individuals. */
    const Circle *circle; /* NULL unless it is from ground_circle. Then it has no roles. */
} Plan;

/* What one individual may be to a verb. */
typedef struct {
    bool is_subject, is_object;
} Sides;

/* Makes the roles and the individuals, and numbers their primary variables. */
bool cast_individuals(Arena *arena, Problem *problem, Diags *diags);
/* Numbers the verbs' variables, which come next. */
bool lay_out_pairs(Arena *arena, Problem *problem, Diags *diags);
/* Call it in order of `id`. */
void add_to_sides(Arena *arena, Pairs *pairs, bool symmetric, IndividualId id, Sides sides);
/* For a verb that is not between neighbours. If this says yes wrongly, the laws still forbid the pair. */
bool may_pair_with_self(const Problem *problem, VerbId verb);
/* Reports a request that needs more than `limit` of something. Returns whether it fits. */
bool check_size(const Problem *problem, double needed, int32_t limit, const char *what, Diags *diags);

/* Whether the problem has the verb's pairs and rules. */
static inline bool plan_has_verb(const Plan *plan, VerbId verb)
{
    return plan->circle ? ints_contain(&plan->circle->verbs, verb) : !plan->omits_pairs;
}

/* Whether an individual matches a phrase that a rule about several individuals, or a part, uses. */
Lit plan_match(const Problem *problem, IndividualId individual, PhraseId phrase);

#endif
