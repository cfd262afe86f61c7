#include "runtime/circuit/gibbs.h"

enum {
    SWEEPS = 12,           /* How often each individual is redrawn, on average. */
    MOST_WORK = 400000000, /* Variables visited for one component, since each step visits them all. */
    WINDOW_SIDE = 4,
    INDIVIDUALS_PER_BLOCK = 4,
    BLOCK_BYTES = 1024 * 1024,
};

struct Gibbs {
    Arena *arena, *scratch;
    const Layout *layout;
    const Schedule *schedule;
    const double *log_weights;
    Trail trail;
    PuzzleCutter *cutter;
    IndividualId *subject_of,
        *object_of;           /* For each primary variable, outermost owners; equal unless a pair. */
    int64_t *in_block, block; /* For each individual, the last block that had it. */
    LitVec held;
    IntVec open;
};

/* What is redrawn in one component. */
typedef struct {
    IntVec variables, graphs;
    IntVec individuals;
    int32_t narrowing; /* Blocks shrink by this much after one has proved too large to compile. */
    Rng *rng;
    Value *values;
} Walk;

Gibbs *gibbs_new(Arena *arena, const Layout *layout, const Schedule *schedule, const double *log_weights)
{
    Gibbs *gibbs = NEW(arena, Gibbs);
    *gibbs = (Gibbs){.arena = arena,
                     .scratch = arena_child(arena),
                     .layout = layout,
                     .schedule = schedule,
                     .log_weights = log_weights,
                     .trail = trail_new(arena, schedule->network),
                     .cutter = puzzle_cutter_new(arena, schedule->network),
                     .subject_of = NEW_ARRAY(arena, IndividualId, layout->primary + 1),
                     .object_of = NEW_ARRAY(arena, IndividualId, layout->primary + 1),
                     .in_block = NEW_ARRAY(arena, int64_t, layout->individuals.count)};
    gibbs->trail.graphs = NULL; /* The diagram enforces them. */
    for (int32_t variable = 1; variable <= layout->primary; variable++) {
        Meaning meaning = layout_meaning(layout, variable);
        gibbs->subject_of[variable] = layout_outermost(layout, meaning.subject);
        gibbs->object_of[variable] =
            layout_outermost(layout, meaning.verb == NONE ? meaning.subject : meaning.object);
    }
    return gibbs;
}

/* Windows may hang over the edge, so that every cell is in equally many. */
static void choose_window(Gibbs *gibbs, const Walk *walk)
{
    const Grid *grid = &gibbs->layout->grid;
    int32_t side = walk->narrowing < WINDOW_SIDE ? WINDOW_SIDE - walk->narrowing : 1;
    int32_t bottom = rng_index(walk->rng, grid->height + side - 1),
            right = rng_index(walk->rng, grid->width + side - 1);
    for (int32_t row = bottom; row > bottom - side && row >= 0; row--)
        for (int32_t column = right; column > right - side && column >= 0; column--)
            if (row < grid->height && column < grid->width)
                gibbs->in_block[grid->cells.items[row * grid->width + column]] = gibbs->block;
}

/* The choice must not depend on the current invention, or the walk would drift. Far-apart cells let
 * a tile that a count holds fixed move across the map. */
static void choose_block(Gibbs *gibbs, const Walk *walk)
{
    gibbs->block++;
    int32_t count = walk->narrowing < INDIVIDUALS_PER_BLOCK - 1 ? INDIVIDUALS_PER_BLOCK - walk->narrowing : 2;
    if (gibbs->layout->grid.cells.count) {
        choose_window(gibbs, walk);
        count /= 2;
    }
    for (int32_t i = 0; i < count; i++)
        gibbs->in_block[walk->individuals.items[rng_index(walk->rng, walk->individuals.count)]] =
            gibbs->block;
}

/* Holds every primary variable outside the block, and lists what that leaves open. */
static void open_block(Gibbs *gibbs, const Walk *walk)
{
    gibbs->held.count = gibbs->open.count = 0;
    VEC_EACH (variable, walk->variables)
        if (*variable <= gibbs->layout->primary &&
            (gibbs->in_block[gibbs->subject_of[*variable]] != gibbs->block ||
             gibbs->in_block[gibbs->object_of[*variable]] != gibbs->block))
            VEC_PUSH(gibbs->arena, gibbs->held, walk->values[*variable] * *variable);
    trail_reset(&gibbs->trail, &gibbs->schedule->start);
    trail_assume_all(&gibbs->trail, gibbs->held.items, gibbs->held.count);
    VEC_EACH (variable, walk->variables)
        if (gibbs->trail.values[*variable] == VALUE_OPEN)
            VEC_PUSH(gibbs->arena, gibbs->open, *variable);
}

static void redraw_block(Gibbs *gibbs, Walk *walk)
{
    arena_clear(gibbs->scratch);
    Puzzle puzzle = cut_puzzle(gibbs->cutter, gibbs->scratch, gibbs->trail.values, gibbs->open, walk->graphs);
    const Diagram *diagram =
        diagram_compile(gibbs->scratch, &puzzle, gibbs->layout, &(CircuitLimits){.bytes = BLOCK_BYTES});
    if (!diagram) {
        walk->narrowing++;
        return;
    }
    double *chances = NEW_ARRAY(gibbs->scratch, double, diagram->nodes.count);
    diagram_weigh(gibbs->scratch, diagram,
                  level_weights(gibbs->scratch, diagram, gibbs->open, gibbs->log_weights), chances);
    diagram_draw(diagram, chances, gibbs->open, walk->rng, walk->values);
}

/* Returns how many blocks make a sweep: each pair must get its turn, as well as each individual. */
static double list_individuals(Gibbs *gibbs, Arena *scratch, Walk *walk)
{
    bool has_pairs = false;
    gibbs->block++;
    VEC_EACH (variable, walk->variables) {
        for (int end = 0; end < 2 && *variable <= gibbs->layout->primary; end++) {
            IndividualId id = (end ? gibbs->object_of : gibbs->subject_of)[*variable];
            has_pairs |= id != gibbs->subject_of[*variable];
            if (gibbs->in_block[id] != gibbs->block)
                VEC_PUSH(scratch, walk->individuals, id);
            gibbs->in_block[id] = gibbs->block;
        }
    }
    const Grid *grid = &gibbs->layout->grid;
    if (grid->cells.count)
        return (grid->width + WINDOW_SIDE) * (double)(grid->height + WINDOW_SIDE) /
               (WINDOW_SIDE * WINDOW_SIDE);
    double blocks = 1 + (double)walk->individuals.count / INDIVIDUALS_PER_BLOCK;
    return has_pairs ? blocks * blocks : blocks;
}

bool gibbs_wander(Gibbs *gibbs, int32_t component, Rng *rng, Deadline deadline, Value *values)
{
    Arena *scratch = arena_child(gibbs->arena);
    Walk walk = {.variables = bucket(&gibbs->schedule->variables, component),
                 .graphs = bucket(&gibbs->schedule->graphs, component),
                 .rng = rng};
    walk.values = values;
    double wanted = SWEEPS * list_individuals(gibbs, scratch, &walk);
    const Network *network = gibbs->schedule->network;
    int32_t affordable = 1 + MOST_WORK / (network->variables + network->members.count);
    bool in_time = true;
    for (int32_t step = 0; step < wanted && step < affordable && walk.individuals.count && in_time; step++) {
        choose_block(gibbs, &walk);
        open_block(gibbs, &walk);
        if (gibbs->open.count)
            redraw_block(gibbs, &walk);
        in_time = !deadline_passed(deadline);
    }
    arena_free(scratch);
    return in_time;
}
