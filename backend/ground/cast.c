/* Decides who is in an invention: the requested individuals, the named ones, and all their parts. */
#include "backend/ground/plan.h"
#include "backend/ground/role.h"
#include "ir/limits.h"

typedef struct {
    Arena *arena, *scratch;
    Problem *problem;
    Plan *plan;
    RoleBuilder *builder;
    Table part_roles; /* By part and presence. */
    bool too_deep;
} Caster;

/* Individuals that are nobody's part. */
typedef struct {
    RoleId role;
    int64_t count;
    int32_t group;
    TermId name;
} Troupe;

typedef VEC(Troupe) Troupes;

static RoleId add_role(Caster *caster, RoleSpec spec, int depth);

static RoleId role_of_part(Caster *caster, const Recipe *owner, PartId id, int depth)
{
    const Ontology *ontology = caster->problem->ontology;
    const Part *part = &ontology->parts.items[id];
    Presence presence = recipe_match(owner, part->subject) == LIT_TRUE ? PRESENT_ALWAYS : PRESENT_WITH_OWNER;
    int32_t key[] = {id, (int32_t)presence};
    RoleId role = table_get(&caster->part_roles, key, sizeof key);
    if (role == NONE) {
        role = add_role(caster, (RoleSpec){&ontology->phrases.items[part->phrase], part->sentence, presence},
                        depth);
        *table_entry(&caster->part_roles, key, sizeof key) = role;
    }
    return role;
}

static RoleId add_role(Caster *caster, RoleSpec spec, int depth)
{
    Role role;
    RolePlan plan = {.individuals = 1};
    plan.recipe = role_build(caster->builder, caster->arena, spec, &role, &plan.parts);
    plan.variables = role.variables;
    caster->too_deep |= depth > MAX_PART_DEPTH;
    for (int32_t i = 0; i < plan.parts.count && !caster->too_deep; i++) {
        RoleId part_role = role_of_part(caster, plan.recipe, plan.parts.items[i], depth + 1);
        int32_t count = caster->problem->ontology->parts.items[plan.parts.items[i]].count;
        VEC_PUSH(caster->arena, plan.part_roles, part_role);
        const RolePlan *inner = &caster->plan->roles.items[part_role];
        plan.individuals += count * inner->individuals;
        plan.variables += count * inner->variables;
        if (plan.depth <= inner->depth)
            plan.depth = inner->depth + 1;
    }
    caster->too_deep |= plan.depth > MAX_PART_DEPTH;
    VEC_PUSH(caster->arena, caster->problem->layout.roles, role);
    VEC_PUSH(caster->arena, caster->plan->roles, plan);
    return caster->plan->roles.count - 1;
}

/* Cells that lie in the same places share a role. */
static RoleId role_of_cell(Caster *caster, const Phrase *tile, const IntVec *places, Table *roles)
{
    RoleId *role = table_entry(roles, places->items, (size_t)places->count * sizeof(TermId));
    if (*role == NONE) {
        Phrase phrase = {0};
        VEC_EACH (place, *places)
            VEC_PUSH(caster->scratch, phrase.traits, (Trait){*place, false});
        VEC_EACH (trait, tile->traits)
            VEC_PUSH(caster->scratch, phrase.traits, *trait);
        *role = add_role(caster, (RoleSpec){&phrase, ORIGIN_REQUEST, PRESENT_ALWAYS}, 0);
    }
    return *role;
}

static void gather_cells(Caster *caster, int32_t group_index, Troupes *troupes)
{
    const Ontology *ontology = caster->problem->ontology;
    const Group *group = &caster->problem->request->groups.items[group_index];
    Grid *grid = &caster->problem->layout.grid;
    *grid = (Grid){.width = group->width, .height = group->height};
    IntVec all_places = {0}, places = {0};
    for (TermId term = 0; term < ontology->terms.count; term++)
        if (ontology->terms.items[term].class == TERM_PLACE)
            VEC_PUSH(caster->scratch, all_places, term);

    Table roles = {.arena = caster->scratch};
    for (int32_t cell = 0; cell < grid->width * grid->height; cell++, places.count = 0) {
        VEC_EACH (place, all_places)
            if (area_contains(&ontology->terms.items[*place].area, grid, cell))
                VEC_PUSH(caster->scratch, places, *place);
        RoleId role = role_of_cell(caster, &group->phrase, &places, &roles);
        if (cell && VEC_LAST(*troupes).role == role)
            VEC_LAST(*troupes).count++;
        else
            VEC_PUSH(caster->scratch, *troupes, (Troupe){role, 1, group_index, NONE});
    }
}

static Troupes gather_troupes(Caster *caster)
{
    const Ontology *ontology = caster->problem->ontology;
    const Request *request = caster->problem->request;
    Troupes troupes = {0};
    for (int32_t i = 0; i < request->groups.count; i++) {
        const Group *group = &request->groups.items[i];
        if (phrase_name(ontology, &group->phrase) != NONE)
            continue;
        RoleSpec spec = {&group->phrase, ORIGIN_REQUEST,
                         group->optional ? PRESENT_BY_CHOICE : PRESENT_ALWAYS};
        /* A map that is far too large is refused like any other group, without a visit to each cell. */
        if (group->width && group->count <= MAX_INDIVIDUALS)
            gather_cells(caster, i, &troupes);
        else
            VEC_PUSH(caster->scratch, troupes, (Troupe){add_role(caster, spec, 0), group->count, i, NONE});
    }
    for (TermId term = 0; term < ontology->terms.count; term++) {
        if (ontology->terms.items[term].class != TERM_NAME)
            continue;
        Phrase phrase = {.traits = {&(Trait){term, false}, 1, 1}};
        RoleSpec spec = {&phrase, ontology->terms.items[term].sentence, PRESENT_ALWAYS};
        VEC_PUSH(caster->scratch, troupes, (Troupe){add_role(caster, spec, 0), 1, NONE, term});
    }
    return troupes;
}

static bool troupes_fit(const Caster *caster, const Troupes *troupes, Diags *diags)
{
    if (caster->too_deep) {
        diag_error(diags, "too-large", NOWHERE, "parts nest more than %d deep", MAX_PART_DEPTH);
        diag_hint(diags, "Look for a part that can turn out to be the same kind as its owner.");
        return false;
    }
    double individuals = 0, variables = 0;
    VEC_EACH (troupe, *troupes) {
        individuals += (double)troupe->count * caster->plan->roles.items[troupe->role].individuals;
        variables += (double)troupe->count * caster->plan->roles.items[troupe->role].variables;
    }
    return check_size(caster->problem, individuals, MAX_INDIVIDUALS, "individuals, counting parts", diags) &&
           check_size(caster->problem, variables, MAX_PRIMARY_VARIABLES, "variables", diags);
}

static void add_individual(Caster *caster, Individual individual)
{
    Layout *layout = &caster->problem->layout;
    RolePlan *plan = &caster->plan->roles.items[individual.role];
    IndividualId id = layout->individuals.count;
    individual.base = layout->primary;
    layout->primary += layout->roles.items[individual.role].variables;
    VEC_PUSH(caster->arena, layout->individuals, individual);
    VEC_PUSH(caster->arena, plan->members, id);

    for (int32_t i = 0; i < plan->parts.count; i++) {
        Individual part = {.role = plan->part_roles.items[i],
                           .group = NONE,
                           .name = NONE,
                           .owner = id,
                           .part = plan->parts.items[i]};
        for (; part.ordinal < caster->problem->ontology->parts.items[part.part].count; part.ordinal++)
            add_individual(caster, part);
    }
}

static void add_troupes(Caster *caster, const Troupes *troupes)
{
    Layout *layout = &caster->problem->layout;
    int32_t *with_noun = NEW_ARRAY(caster->scratch, int32_t, caster->problem->ontology->terms.count);
    VEC_EACH (troupe, *troupes) {
        Individual individual = {
            .role = troupe->role, .group = troupe->group, .name = troupe->name, .owner = NONE, .part = NONE};
        bool are_cells = troupe->group != NONE && caster->problem->request->groups.items[troupe->group].width;
        for (int64_t i = 0; i < troupe->count; i++) {
            individual.ordinal =
                are_cells ? layout->grid.cells.count : with_noun[layout->roles.items[troupe->role].noun]++;
            if (are_cells)
                VEC_PUSH(caster->arena, layout->grid.cells, layout->individuals.count);
            add_individual(caster, individual);
        }
    }
}

/* A part that may not exist takes its turns after its owner has taken all of its own. */
static void place_individuals(Caster *caster, int32_t stages)
{
    const Layout *layout = &caster->problem->layout;
    Plan *plan = caster->plan;
    plan->placements = NEW_ARRAY(caster->arena, Placement, layout->individuals.count);
    for (IndividualId id = 0; id < layout->individuals.count; id++) {
        const Individual *individual = &layout->individuals.items[id];
        Placement *placement = &plan->placements[id];
        placement->base = individual->base;
        if (individual->owner != NONE && layout->roles.items[individual->role].exists != LIT_TRUE)
            placement->first_stage = plan->placements[individual->owner].first_stage + stages;
        if (plan->first_pair_stage < placement->first_stage + stages)
            plan->first_pair_stage = placement->first_stage + stages;
    }
}

bool cast_individuals(Arena *arena, Problem *problem, Diags *diags)
{
    Arena *scratch = arena_child(arena);
    Stages *stages = stages_new(scratch, &problem->plan->index);
    Caster caster = {.arena = arena,
                     .scratch = scratch,
                     .problem = problem,
                     .plan = problem->plan,
                     .builder = role_builder_new(scratch, &problem->plan->index, stages),
                     .part_roles.arena = scratch};
    Troupes troupes = gather_troupes(&caster);
    bool fits = troupes_fit(&caster, &troupes, diags);
    if (fits) {
        add_troupes(&caster, &troupes);
        place_individuals(&caster, stages_settle(stages));
        VEC_EACH (role, problem->plan->roles)
            stages_assign(stages, role->recipe);
    }
    arena_free(scratch);
    return fits;
}
