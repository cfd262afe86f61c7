#include "runtime/draw/paint/stroke.h"

#include <stdlib.h>

enum {
    FEWEST_ATTEMPTS = 4,
    PATCHES_FOR_ATTEMPTS = 4000, /* A small map is cheap to start again, and more often needs it. */
    JOIN_TRIES = 8,
    LARGEST_LOCAL_NEED = 128,
    WIDEST_REPAIR = 8,
    FEWEST_REPAIRS = 20,
};

/* One try at a component. */
typedef struct {
    Arena *arena;
    Bookmark start;
    Deadline deadline;
    IntVec pending;      /* Patches, the next one last. */
    int32_t *repairs_at; /* For each cell. */
    int32_t repairs_left;
} Attempt;

Painter *painter_new(Arena *arena, const Atlas *atlas, Trail *trail, Rng *rng)
{
    const Network *network = atlas->schedule->network;
    Painter *painter = NEW(arena, Painter);
    *painter = (Painter){.arena = arena,
                         .scratch = arena_child(arena),
                         .atlas = atlas,
                         .network = network,
                         .trail = trail,
                         .rng = rng,
                         .regions = NEW_ARRAY(arena, RegionState, network->graphs.count),
                         .frontier.arena = arena,
                         .visited = NEW_ARRAY(arena, int64_t, atlas->grid->cells.count),
                         .came_from = NEW_ARRAY(arena, int32_t, atlas->grid->cells.count),
                         .tallies = NEW_ARRAY(arena, Tally, atlas->tallies)};
    for (int32_t i = 0; i < network->graphs.count; i++)
        if (network->graphs.items[i].is_region)
            painter->regions[i].joined = NEW_ARRAY(arena, bool, atlas->grid->cells.count);
    return painter;
}

/* ---- Obligations that no stroke has taken care of ----
 * They are taken in random order, so that no side of the map is favoured. */

static bool join_loose_cells(Painter *painter, Arena *scratch, int32_t graph)
{
    const GraphRule *rule = &painter->network->graphs.items[graph].rule;
    IntVec loose = {0};
    for (int32_t cell = 0; cell < rule->node_count; cell++)
        if (painter->trail->values[rule->nodes[cell]] == VALUE_TRUE)
            VEC_PUSH(scratch, loose, cell);
    rng_shuffle(painter->rng, loose.items, loose.count);
    VEC_EACH (cell, loose)
        for (int tries = 1; !stroke_to_join(painter, (Spot){graph, *cell}); tries++)
            if (tries == JOIN_TRIES)
                return false;
    return true;
}

static bool settle_graphs(Painter *painter, Arena *scratch)
{
    VEC_EACH_OF (index, bucket(&painter->atlas->schedule->graphs, painter->component)) {
        const Graph *graph = &painter->network->graphs.items[*index];
        if (graph->is_region ? !join_loose_cells(painter, scratch, *index)
                             : graph->rule.type == GRAPH_PATH && !lay_path(painter, *index))
            return false;
    }
    return true;
}

/* Whether a need is about one cell's surroundings rather than much of the map. */
static bool is_local(const Painter *painter, const Quota *quota)
{
    return quota->count <= LARGEST_LOCAL_NEED && quota->count < painter->atlas->grid->cells.count / 3;
}

static bool settle_needs(Painter *painter, Arena *scratch, bool local)
{
    IntVec needs = {0};
    VEC_EACH_OF (index, bucket(&painter->atlas->schedule->quotas, painter->component)) {
        const Quota *quota = &painter->network->quotas.items[*index];
        if (quota->is_need && is_local(painter, quota) == local &&
            painter->trail->values[quota->guard] == VALUE_TRUE)
            VEC_PUSH(scratch, needs, *index);
    }
    rng_shuffle(painter->rng, needs.items, needs.count);
    VEC_EACH (need, needs)
        if (!meet_need(painter, *need))
            return false;
    return true;
}

/* Regions come before the counts, so that houses line streets; or after, in case that left no room. */
static bool lay_out(Painter *painter, Arena *scratch, bool counts_first)
{
    if (!settle_graphs(painter, scratch) || !settle_needs(painter, scratch, true) ||
        (counts_first && !settle_needs(painter, scratch, false)))
        return false;
    grow_regions(painter, scratch);
    return counts_first || settle_needs(painter, scratch, false);
}

/* ---- Repair ---- */

static bool is_within(const Grid *grid, int32_t cell, int32_t center, int32_t radius)
{
    return cell == NONE || (abs(cell / grid->width - center / grid->width) <= radius &&
                            abs(cell % grid->width - center % grid->width) <= radius);
}

/* Takes back the decisions near a cell. The later ones elsewhere agreed before, so they still do. */
static void erase_around(Painter *painter, const Attempt *attempt, Arena *scratch, int32_t center,
                         int32_t radius)
{
    const Atlas *atlas = painter->atlas;
    LitVec kept = {0};
    for (int32_t i = attempt->start.decisions; i < painter->decisions.count; i++)
        if (!is_within(atlas->grid, atlas->cell_of[lit_variable(painter->decisions.items[i])], center,
                       radius))
            VEC_PUSH(scratch, kept, painter->decisions.items[i]);
    painter_undo(painter, attempt->start);
    trail_assume_all(painter->trail, kept.items, kept.count);
    VEC_EACH (lit, kept)
        VEC_PUSH(painter->arena, painter->decisions, *lit);
}

/* The patches near the trouble are filled next. */
static void reopen_around(Painter *painter, Attempt *attempt, int32_t center, int32_t radius)
{
    const Atlas *atlas = painter->atlas;
    int32_t before = attempt->pending.count;
    for (int32_t patch = atlas->first_patch[painter->component];
         patch < atlas->first_patch[painter->component + 1]; patch++)
        if (is_within(atlas->grid, atlas->patch_cells.items[patch], center, radius))
            VEC_PUSH(attempt->arena, attempt->pending, patch);
    rng_shuffle(painter->rng, attempt->pending.items + before, attempt->pending.count - before);
}

static bool repair(Painter *painter, Attempt *attempt, int32_t cell)
{
    bool repaired = false;
    while (!repaired && cell != NONE && attempt->repairs_left-- > 0 && !deadline_passed(attempt->deadline)) {
        int32_t radius = 1 + attempt->repairs_at[cell]++;
        if (radius > WIDEST_REPAIR)
            break;
        Arena *scratch = arena_child(attempt->arena);
        erase_around(painter, attempt, scratch, cell, radius);
        repaired = settle_graphs(painter, scratch) && settle_needs(painter, scratch, true) &&
                   settle_needs(painter, scratch, false);
        reopen_around(painter, attempt, cell, radius + 1);
        arena_free(scratch);
    }
    return repaired;
}

/* ---- Filling ---- */

static void queue_patches(Painter *painter, Attempt *attempt, int32_t first, int32_t end)
{
    int32_t before = attempt->pending.count;
    for (int32_t patch = first; patch < end; patch++)
        VEC_PUSH(attempt->arena, attempt->pending, patch);
    if (end > first)
        rng_shuffle(painter->rng, attempt->pending.items + before, end - first);
}

static bool fill_pending(Painter *painter, Attempt *attempt)
{
    while (attempt->pending.count) {
        int32_t patch = attempt->pending.items[--attempt->pending.count];
        prefetch_patches(painter, &attempt->pending);
        if (!fill_patch(painter, patch) &&
            !repair(painter, attempt, painter->atlas->patch_cells.items[patch]))
            return false;
        if (attempt->pending.count % 1024 == 0 && deadline_passed(attempt->deadline))
            return false;
    }
    return true;
}

/* Gives even odds to whatever is still open. Returns a variable that can be neither, or 0. */
static int32_t toss_leftovers(Painter *painter)
{
    VEC_EACH_OF (variable, bucket(&painter->atlas->schedule->variables, painter->component)) {
        if (painter->trail->values[*variable] != VALUE_OPEN)
            continue;
        Lit lit = rng_next(painter->rng) & 1 ? *variable : -*variable;
        if (!stroke(painter, &lit, 1, STROKE_FULL) && !stroke(painter, &(Lit){-lit}, 1, STROKE_FULL))
            return *variable;
    }
    return 0;
}

static bool fill_all(Painter *painter, Attempt *attempt)
{
    const Atlas *atlas = painter->atlas;
    int32_t first_pair = atlas->first_pair_patch[painter->component];
    for (;;) {
        /* A repair can reopen cells far away, so after one every patch is looked at again. */
        int32_t repairs_left = attempt->repairs_left;
        queue_patches(painter, attempt, first_pair, atlas->first_patch[painter->component + 1]);
        queue_patches(painter, attempt, atlas->first_patch[painter->component], first_pair);
        if (!fill_pending(painter, attempt))
            return false;
        if (attempt->repairs_left < repairs_left)
            continue;
        int32_t stuck = toss_leftovers(painter);
        if (!stuck || !repair(painter, attempt, atlas->cell_of[stuck]))
            return !stuck;
    }
}

bool paint_component(Painter *painter, int32_t component, Deadline deadline)
{
    const Atlas *atlas = painter->atlas;
    int32_t patches = atlas->first_patch[component + 1] - atlas->first_patch[component];
    painter->component = component;
    painter_undo(painter, (Bookmark){.trail = painter->trail->count});

    bool painted = false;
    for (int32_t i = 0;
         !painted && i < FEWEST_ATTEMPTS + PATCHES_FOR_ATTEMPTS / patches && !deadline_passed(deadline);
         i++) {
        Attempt attempt = {.arena = arena_child(painter->arena),
                           .start = painter_mark(painter),
                           .deadline = deadline,
                           .repairs_left = FEWEST_REPAIRS + patches / 4};
        attempt.repairs_at = NEW_ARRAY(attempt.arena, int32_t, atlas->grid->cells.count);
        memset(painter->tallies, 0, (size_t)atlas->tallies * sizeof(Tally));
        painter->patches_filled = 0;
        painted = lay_out(painter, attempt.arena, i % 2) && fill_all(painter, &attempt);
        if (!painted)
            painter_undo(painter, attempt.start);
        arena_free(attempt.arena);
    }
    return painted;
}
