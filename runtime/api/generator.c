/* Loading and drawing. */
#include "runtime/api/guard.h"
#include "runtime/api/snapshot.h"
#include "runtime/batch.h"
#include "runtime/compiled.h"

#include <pthread.h>

enum { KNOWN_FLAGS = FIGMENT_POSTERIOR, CIRCUIT_SECONDS = 60, MEGABYTE = 1024 * 1024 };

/* What one draw needs to itself. It is kept for later draws, since its caches are slow to fill. */
typedef struct Workspace {
    struct Workspace *next;
    Arena *arena;
    Sampler *sampler;
    Renderer *renderer;
} Workspace;

struct FigmentGenerator {
    Arena *arena;
    const Problem *problem;
    const Distribution *distribution;
    atomic_size_t holders; /* The host, and each invention. */
    pthread_mutex_t lock;  /* Guards `idle`. */
    Workspace *idle;
};

/* ---- Loading ---- */

typedef struct {
    const char *path; /* NULL to read `problem` and `map`. */
    Slice problem, map;
    uint32_t flags;

    Arena *arena;
    FigmentGenerator *generator;
    FigmentStatus status;
    const char *message;
} Loading;

static const Distribution *prepare(Arena *arena, const Problem *problem, uint32_t flags)
{
    if (!(flags & FIGMENT_POSTERIOR) && !problem_needs_posterior(problem))
        return distribution_for_drawing(arena, problem);
    return distribution_posterior(arena, problem,
                                  (CircuitLimits){.bytes = (int64_t)DEFAULT_CIRCUIT_MEGABYTES * MEGABYTE,
                                                  .deadline = deadline_in(CIRCUIT_SECONDS)});
}

static void read_and_prepare(void *context)
{
    Loading *loading = context;
    Arena *arena = loading->arena;
    Diags diags = {.arena = arena};
    const Compiled *compiled = loading->path
                                   ? compiled_load(arena, loading->path, &diags)
                                   : compiled_from_bytes(arena, loading->problem, loading->map, &diags);
    Problem *problem = compiled ? ground(arena, &compiled->ontology, &compiled->request, &diags) : NULL;
    if (!problem) {
        loading->status = compiled ? FIGMENT_GAVE_UP : FIGMENT_BAD_INPUT;
        loading->message = first_error_message(&diags);
        return;
    }
    problem->features = compiled->features;
    const Distribution *distribution = prepare(arena, problem, loading->flags);
    loading->generator = NEW(arena, FigmentGenerator);
    *loading->generator =
        (FigmentGenerator){arena, problem, distribution, .holders = 1, .lock = PTHREAD_MUTEX_INITIALIZER};
}

static FigmentGenerator *load(Loading loading, FigmentError **error)
{
    if (loading.flags & ~(uint32_t)KNOWN_FLAGS)
        return fail_with(error, FIGMENT_BAD_ARGUMENT, "this version of Figment does not know those flags");
    loading.arena = arena_new();
    if (!run_guarded(loading.arena, read_and_prepare, &loading))
        fail_for_memory(error);
    else if (!loading.generator)
        fail_with(error, loading.status, loading.message);
    if (!loading.generator)
        arena_free(loading.arena);
    return loading.generator;
}

FigmentGenerator *figment_load(const char *path, uint32_t flags, FigmentError **error)
{
    if (!path)
        return fail_with(error, FIGMENT_BAD_ARGUMENT, "the path is NULL");
    if (!is_compiled_path(path))
        return fail_with(
            error, FIGMENT_BAD_INPUT,
            "the path does not end in .cnf or .opb. Load a file that \"figment compile\" wrote.");
    return load((Loading){.path = path, .flags = flags}, error);
}

FigmentGenerator *figment_load_memory(const void *problem, size_t problem_size, const void *map,
                                      size_t map_size, uint32_t flags, FigmentError **error)
{
    if (!problem || !map)
        return fail_with(error, FIGMENT_BAD_ARGUMENT, "the problem or its map is NULL");
    return load((Loading){.problem = {problem, problem_size}, .map = {map, map_size}, .flags = flags}, error);
}

void figment_generator_free(FigmentGenerator *generator)
{
    if (!generator || atomic_fetch_sub(&generator->holders, 1) > 1)
        return;
    for (Workspace *workspace = generator->idle, *next; workspace; workspace = next) {
        next = workspace->next;
        arena_free(workspace->arena);
    }
    pthread_mutex_destroy(&generator->lock);
    arena_free(generator->arena);
}

/* ---- Drawing ---- */

typedef struct {
    FigmentGenerator *generator;
    uint64_t seed, index;
    double seconds;

    Arena *working, *result; /* Two roots: the workspace's, and the invention's. */
    Workspace *workspace;
    Status status;
    Outcome outcome;
    FigmentInvention *invention;
} Draw;

/* NULL if all are busy. */
static Workspace *borrow_workspace(FigmentGenerator *generator)
{
    pthread_mutex_lock(&generator->lock);
    Workspace *workspace = generator->idle;
    if (workspace)
        generator->idle = workspace->next;
    pthread_mutex_unlock(&generator->lock);
    return workspace;
}

static void return_workspace(FigmentGenerator *generator, Workspace *workspace)
{
    pthread_mutex_lock(&generator->lock);
    workspace->next = generator->idle;
    generator->idle = workspace;
    pthread_mutex_unlock(&generator->lock);
}

static Workspace *workspace_new(Arena *arena, const FigmentGenerator *generator)
{
    Workspace *workspace = NEW(arena, Workspace);
    workspace->arena = arena;
    workspace->sampler = sampler_new(arena, generator->distribution);
    workspace->renderer = renderer_new(arena, generator->problem->ontology, &generator->problem->layout);
    return workspace;
}

static void hold_outcome(void *context)
{
    Draw *draw = context;
    draw->invention = take_snapshot(draw->result, draw->workspace->renderer, &draw->outcome);
}

static void draw_and_hold(void *context)
{
    Draw *draw = context;
    if (!draw->workspace)
        draw->workspace = workspace_new(draw->working, draw->generator);
    draw->status = sampler_draw(draw->workspace->sampler, draw->seed, draw->index, deadline_in(draw->seconds),
                                &draw->outcome);
    if (draw->status != STATUS_OK)
        return;
    draw->result = arena_new();
    if (!draw->result || !arena_run(draw->result, hold_outcome, draw))
        arena_exhausted(draw->working);
}

static void *fail_to_draw(bool had_memory, Status status, FigmentError **error)
{
    if (!had_memory)
        return fail_for_memory(error);
    if (status == STATUS_IMPOSSIBLE)
        return fail_with(
            error, FIGMENT_IMPOSSIBLE,
            "no invention obeys the rules. Run \"figment imagine\" on the generator to see why.");
    return fail_with(error, FIGMENT_GAVE_UP, "ran out of time. Allow more, or ask for less.");
}

FigmentInvention *figment_draw_within(FigmentGenerator *generator, uint64_t seed, uint64_t index,
                                      double seconds, FigmentError **error)
{
    if (!generator)
        return fail_with(error, FIGMENT_BAD_ARGUMENT, "the generator is NULL");
    if (!(seconds > 0))
        return fail_with(error, FIGMENT_BAD_ARGUMENT, "the time limit is not above 0");
    Draw draw = {generator, seed, index, seconds, .workspace = borrow_workspace(generator)};
    draw.working = draw.workspace ? draw.workspace->arena : arena_new();
    bool had_memory = run_guarded(draw.working, draw_and_hold, &draw);
    if (!draw.invention) {
        /* Work that was cut short may have left the workspace half changed. */
        arena_free(draw.result);
        arena_free(draw.working);
        return fail_to_draw(had_memory, draw.status, error);
    }
    return_workspace(generator, draw.workspace);
    atomic_fetch_add(&generator->holders, 1);
    draw.invention->generator = generator;
    return draw.invention;
}

FigmentInvention *figment_draw(FigmentGenerator *generator, uint64_t seed, uint64_t index,
                               FigmentError **error)
{
    return figment_draw_within(generator, seed, index, DEFAULT_DRAW_SECONDS, error);
}

void figment_invention_free(FigmentInvention *invention)
{
    if (!invention)
        return;
    FigmentGenerator *generator = invention->generator;
    arena_free(invention->arena);
    figment_generator_free(generator);
}
