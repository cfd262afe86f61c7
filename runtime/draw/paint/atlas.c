#include "runtime/draw/paint/atlas.h"

#include "runtime/draw/options.h"

enum { MOST_PATCHES_DRAWN_EXACTLY = 16, SHARE_SAMPLES = 3000, SHARE_SAMPLES_PER_CELL = 10 };

typedef struct {
    Arena *arena, *scratch;
    const Problem *problem;
    const Network *network;
    const Value *start;
    Atlas *atlas;
    IndividualId *owner_of; /* For each variable: its individual, or that one's outermost owner. */
    int32_t first_pair_variable;
} Surveyor;

/* A helper implies what it is made of, so it belongs where that does. */
static IndividualId helper_owner(const Surveyor *surveyor, int32_t helper)
{
    VEC_EACH_OF (implied, bucket(&surveyor->network->implied, network_slot(helper)))
        if (lit_variable(*implied) < helper)
            return surveyor->owner_of[lit_variable(*implied)];
    return NONE;
}

static void find_owners(Surveyor *surveyor)
{
    const Layout *layout = &surveyor->problem->layout;
    IndividualId *owner_of = surveyor->owner_of, outermost = NONE;
    int32_t variable = 1;
    for (IndividualId id = 0; id < layout->individuals.count; id++) {
        const Individual *individual = &layout->individuals.items[id];
        outermost = individual->owner == NONE ? id : outermost;
        for (int32_t i = 0; i < layout->roles.items[individual->role].variables; i++)
            owner_of[variable++] = outermost;
    }
    surveyor->first_pair_variable = variable;
    for (; variable <= surveyor->network->variables; variable++)
        owner_of[variable] = variable <= layout->primary ? layout_meaning(layout, variable).subject
                                                         : helper_owner(surveyor, variable);
    for (variable = 1; variable <= surveyor->network->variables; variable++)
        surveyor->atlas->cell_of[variable] =
            owner_of[variable] == NONE ? NONE : layout_cell(layout, owner_of[variable]);
}

/* The pick's first primary variable, or 0. */
static int32_t subject_variable(const Surveyor *surveyor, const Pick *pick)
{
    const Lit *options = pick_options(surveyor->network, pick);
    for (int32_t i = 0; i < surveyor->network->menus.items[pick->menu].count; i++)
        if (lit_variable(options[i]) <= surveyor->network->primary)
            return lit_variable(options[i]);
    return 0;
}

/* Picks, each with the patch that it belongs to. */
typedef struct {
    IntVec picks, patches;
    int32_t *patch_of; /* For each individual, its latest patch plus 1. */
} Patchwork;

static void add_patches(Surveyor *surveyor, Patchwork *work, int32_t component, bool of_pairs)
{
    Atlas *atlas = surveyor->atlas;
    VEC_EACH_OF (turn, bucket(&atlas->schedule->turns, component)) {
        int32_t variable = subject_variable(surveyor, &surveyor->network->picks.items[*turn]), pick = *turn;
        if (!variable || (variable >= surveyor->first_pair_variable) != of_pairs)
            continue;
        int32_t *patch = &work->patch_of[surveyor->owner_of[variable]];
        if (of_pairs || *patch <= atlas->first_patch[component]) {
            VEC_PUSH(surveyor->arena, atlas->patch_cells, atlas->cell_of[variable]);
            *patch = atlas->patch_cells.count;
        }
        do {
            VEC_PUSH(surveyor->scratch, work->picks, pick);
            VEC_PUSH(surveyor->scratch, work->patches, *patch - 1);
        } while (pick_follows(surveyor->network, ++pick));
    }
}

static void find_patches(Surveyor *surveyor)
{
    Atlas *atlas = surveyor->atlas;
    int32_t components = atlas->schedule->components;
    Patchwork work = {.patch_of =
                          NEW_ARRAY(surveyor->scratch, int32_t, surveyor->problem->layout.individuals.count)};
    atlas->first_patch = NEW_ARRAY(surveyor->arena, int32_t, components + 1);
    atlas->first_pair_patch = NEW_ARRAY(surveyor->arena, int32_t, components);
    for (int32_t component = 0; component < components; component++) {
        add_patches(surveyor, &work, component, false);
        atlas->first_pair_patch[component] = atlas->patch_cells.count;
        add_patches(surveyor, &work, component, true);
        atlas->first_patch[component + 1] = atlas->patch_cells.count;
    }
    atlas->patches = buckets_sort(surveyor->arena, work.patches.items, work.picks.items, work.picks.count,
                                  atlas->patch_cells.count);
}

static bool is_tallied(const Network *network, Lit lit)
{
    for (int sign = -1; sign <= 1; sign += 2)
        VEC_EACH_OF (watcher, bucket(&network->watchers, network_slot(sign * lit)))
            if (network->quotas.items[*watcher < 0 ? ~*watcher : *watcher].is_tally)
                return true;
    return false;
}

/* An adjective that only its own cell's rules push on is left to follow them. */
static bool needs_steering(const Surveyor *surveyor, const Pick *pick)
{
    const Menu *menu = &surveyor->network->menus.items[pick->menu];
    int32_t variable = subject_variable(surveyor, pick);
    if (!variable || variable >= surveyor->first_pair_variable || menu->is_set)
        return false;
    for (int32_t i = 0; i < menu->count; i++)
        if (is_tallied(surveyor->network, pick_options(surveyor->network, pick)[i]))
            return true;
    TermId term = layout_meaning(&surveyor->problem->layout, variable).term;
    return term != NONE && surveyor->problem->ontology->terms.items[term].class == TERM_KIND;
}

static void number_tallies(Surveyor *surveyor)
{
    const Network *network = surveyor->network;
    Atlas *atlas = surveyor->atlas;
    atlas->first_tally = NEW_ARRAY(surveyor->arena, int32_t, network->menus.count);
    for (int32_t menu = 0; menu < network->menus.count; menu++)
        atlas->first_tally[menu] = NONE;
    VEC_EACH (pick, network->picks) {
        if (atlas->first_tally[pick->menu] != NONE || !needs_steering(surveyor, pick))
            continue;
        atlas->first_tally[pick->menu] = atlas->tallies;
        atlas->tallies += menu_outcomes(&network->menus.items[pick->menu]);
    }
}

/* Draws one cell as if it were alone, until `lit` is settled. */
static bool holds_alone(const Surveyor *surveyor, Trail *trail, int32_t patch, Lit lit, Rng *rng)
{
    const Network *network = surveyor->network;
    bool consistent = true;
    VEC_EACH_OF (index, bucket(&surveyor->atlas->patches, patch)) {
        const Pick *pick = &network->picks.items[*index];
        const Menu *menu = &network->menus.items[pick->menu];
        if (!consistent || trail->values[lit] != VALUE_OPEN || trail->values[pick->guard] != VALUE_TRUE)
            continue;
        Lit drawn = menu->is_set ? 0 : draw_option(menu, pick_options(network, pick), trail->values, rng);
        consistent = !drawn || trail_assume(trail, drawn);
    }
    bool holds = consistent &&
                 (trail->values[lit] == VALUE_OPEN ? rng_next(rng) & 1 : trail->values[lit] == VALUE_TRUE);
    trail_undo(trail, 0);
    return holds;
}

/* A region may be a kind, an adjective or any phrase, so its share is measured rather than derived. */
static double measure_share(const Surveyor *surveyor, const Graph *graph, int32_t component, Trail *trail)
{
    const Atlas *atlas = surveyor->atlas;
    int32_t first = atlas->first_patch[component], patches = atlas->first_pair_patch[component] - first;
    int32_t samples =
        patches < SHARE_SAMPLES / SHARE_SAMPLES_PER_CELL ? patches * SHARE_SAMPLES_PER_CELL : SHARE_SAMPLES;
    Rng rng = rng_stream(0, 0);
    double held = 0.5, tried = 1; /* Half a sample each way keeps every size of region possible. */
    for (int32_t i = 0; i < samples; i++) {
        int32_t patch = first + rng_index(&rng, patches), cell = atlas->patch_cells.items[patch];
        if (cell == NONE || surveyor->start[graph->rule.nodes[cell]] != VALUE_OPEN)
            continue;
        held += holds_alone(surveyor, trail, patch, graph->rule.nodes[cell], &rng);
        tried++;
    }
    return held / tried;
}

static void measure_shares(Surveyor *surveyor)
{
    Atlas *atlas = surveyor->atlas;
    Trail trail = trail_new(surveyor->scratch, surveyor->network);
    trail_reset(&trail, &atlas->schedule->start);
    trail.graphs = NULL;
    atlas->region_share = NEW_ARRAY(surveyor->arena, double, surveyor->network->graphs.count);
    for (int32_t component = 0; component < atlas->schedule->components; component++)
        VEC_EACH_OF (index, bucket(&atlas->schedule->graphs, component))
            if (surveyor->network->graphs.items[*index].is_region)
                atlas->region_share[*index] =
                    measure_share(surveyor, &surveyor->network->graphs.items[*index], component, &trail);
}

Atlas *atlas_build(Arena *arena, const Problem *problem, const Schedule *schedule)
{
    Atlas *atlas = NEW(arena, Atlas);
    *atlas = (Atlas){.schedule = schedule,
                     .grid = &problem->layout.grid,
                     .cell_of = NEW_ARRAY(arena, int32_t, schedule->network->variables + 1)};
    Surveyor surveyor = {.arena = arena,
                         .scratch = arena_child(arena),
                         .problem = problem,
                         .network = schedule->network,
                         .start = schedule->start.values,
                         .atlas = atlas};
    surveyor.owner_of = NEW_ARRAY(surveyor.scratch, IndividualId, schedule->network->variables + 1);
    find_owners(&surveyor);
    find_patches(&surveyor);
    number_tallies(&surveyor);
    measure_shares(&surveyor);
    arena_free(surveyor.scratch);
    return atlas;
}

bool atlas_wants_paint(const Atlas *atlas, int32_t component)
{
    int32_t first = atlas->first_patch[component];
    return atlas->first_patch[component + 1] - first > MOST_PATCHES_DRAWN_EXACTLY &&
           atlas->patch_cells.items[first] != NONE;
}
