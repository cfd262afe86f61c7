/* What `ground` works out and `ground_emit` streams. Nothing outside the grounder reads it. */
#ifndef FIGMENT_BACKEND_GROUND_PLAN_H
#define FIGMENT_BACKEND_GROUND_PLAN_H

#include "backend/ground/ground.h"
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
} Plan;

/* Makes the roles and the individuals, and numbers their primary variables. */
bool cast_individuals(Arena *arena, Problem *problem, Diags *diags);
/* Numbers the verbs' variables, which come next. */
bool lay_out_pairs(Arena *arena, Problem *problem, Diags *diags);
/* Reports a request that needs more than `limit` of something. Returns whether it fits. */
bool check_size(const Problem *problem, double needed, int32_t limit, const char *what, Diags *diags);

/* Whether an individual matches a phrase that a rule about several individuals, or a part, uses. */
Lit plan_match(const Problem *problem, IndividualId individual, PhraseId phrase);

#endif
