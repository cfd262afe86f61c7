#include "runtime/batch.h"

#include "support/system/crew.h"

#include <pthread.h>

/* A chunk should outweigh the cost of handing over the turn to write, yet stay in the cache. */
enum { VARIABLES_PER_CHUNK = 100000, VARIABLES_PER_INVENTION = 50 };

typedef struct {
    Batch *batch;
    uint64_t chunk_size;
    Deadline deadline;
    atomic_bool stopped;
    atomic_uint_fast64_t next_chunk;
    Panels panels; /* Empty unless a contact sheet is being made. Each is set by the worker that draws it. */

    pthread_mutex_t lock; /* Guards the rest, and the output. */
    pthread_cond_t turn_passed;
    uint64_t chunks_written;
    struct Worker *failed;
} Crew;

typedef struct Worker {
    Crew *crew;
    Arena *arena; /* A root of its own, since a tree of arenas belongs to one thread. */
    Sampler *sampler;
    Renderer *renderer;
    Text text;
    uint64_t inexact;
    Status status;
    bool exhausted;
    Diags diags;
} Worker;

void report_timeout(Diags *diags, double seconds)
{
    diag_error(diags, "timeout", NOWHERE, "gave up after %g second%s", seconds, seconds == 1 ? "" : "s");
    diag_hint(diags, "Ask for less, or loosen the rules that count things.");
    diag_flag_hint(diags, "You can allow more time with --timeout.");
}

static Status keep_panel(Worker *worker, uint64_t offset, const Outcome *outcome)
{
    Text panel = {.arena = worker->arena};
    Status status =
        render_panel(worker->renderer, outcome, worker->crew->batch->format, &panel, &worker->diags);
    worker->crew->panels.items[offset] = text_since(&panel, 0);
    return status;
}

static Status draw_one(Worker *worker, uint64_t offset, Deadline deadline)
{
    const Batch *batch = worker->crew->batch;
    Outcome outcome;
    Status status = sampler_draw(worker->sampler, batch->seed, batch->first + offset, deadline, &outcome);
    if (status != STATUS_OK)
        return status;
    outcome.kept = batch->kept;
    worker->inexact += !outcome.exact;
    if (worker->crew->panels.count)
        return keep_panel(worker, offset, &outcome);
    if (offset && batch->format == RENDER_TEXT)
        text_add_char(&worker->text, '\n');
    return render_invention(worker->renderer, &outcome, batch->format, &worker->text, &worker->diags);
}

static Status draw_chunk(Worker *worker, uint64_t first)
{
    const Crew *crew = worker->crew;
    uint64_t left = crew->batch->count - first,
             end = first + (left < crew->chunk_size ? left : crew->chunk_size);
    Status status = STATUS_OK;
    worker->text.length = 0;
    for (uint64_t offset = first; offset < end && status == STATUS_OK; offset++) {
        Deadline deadline = crew->deadline;
        if (!crew->batch->timeout)
            deadline.at = deadline_in(DEFAULT_DRAW_SECONDS).at;
        status = deadline_passed(crew->deadline) ? STATUS_GAVE_UP : draw_one(worker, offset, deadline);
    }
    return status;
}

/* Call with the lock held. */
static void stop_crew(Worker *worker)
{
    if (!worker->crew->failed)
        worker->crew->failed = worker;
    atomic_store(&worker->crew->stopped, true);
}

static void write_in_turn(Worker *worker, uint64_t chunk)
{
    Crew *crew = worker->crew;
    pthread_mutex_lock(&crew->lock);
    while (crew->chunks_written != chunk && !crew->failed)
        pthread_cond_wait(&crew->turn_passed, &crew->lock);
    if (!crew->failed) {
        output_write(crew->batch->output, worker->text.data, worker->text.length);
        crew->chunks_written++;
        if (worker->status != STATUS_OK || output_failed(crew->batch->output))
            stop_crew(worker);
    }
    pthread_cond_broadcast(&crew->turn_passed);
    pthread_mutex_unlock(&crew->lock);
}

static uint64_t chunk_count(const Crew *crew)
{
    return crew->batch->count / crew->chunk_size + (crew->batch->count % crew->chunk_size != 0);
}

static void work(void *context)
{
    Worker *worker = context;
    Crew *crew = worker->crew;
    const Problem *problem = crew->batch->problem;
    worker->sampler = sampler_new(worker->arena, crew->batch->distribution);
    worker->renderer = renderer_new(worker->arena, problem->ontology, &problem->layout);
    renderer_configure(worker->renderer, crew->batch->settings);
    while (!atomic_load(&crew->stopped)) {
        uint64_t chunk = atomic_fetch_add(&crew->next_chunk, 1);
        if (chunk >= chunk_count(crew))
            break;
        worker->status = draw_chunk(worker, chunk * crew->chunk_size);
        write_in_turn(worker, chunk);
    }
}

static void *run_worker(void *context)
{
    Worker *worker = context;
    worker->exhausted = !arena_run(worker->arena, work, worker);
    if (worker->exhausted) {
        pthread_mutex_lock(&worker->crew->lock);
        stop_crew(worker);
        pthread_cond_broadcast(&worker->crew->turn_passed);
        pthread_mutex_unlock(&worker->crew->lock);
    }
    return NULL;
}

static void free_worker_arena(void *arena)
{
    arena_free(arena);
}

static Worker hire(Arena *arena, Crew *crew)
{
    Arena *own = arena_new();
    if (!own)
        arena_exhausted(arena);
    arena_defer(arena, free_worker_arena, own);
    return (Worker){.crew = crew, .arena = own, .text.arena = own, .diags.arena = own};
}

static Status report_failure(Arena *arena, const Worker *worker, Diags *diags)
{
    double timeout = worker->crew->batch->timeout;
    if (worker->exhausted)
        arena_exhausted(arena);
    diags_append(diags, &worker->diags);
    if (worker->status == STATUS_GAVE_UP && !worker->diags.errors)
        report_timeout(diags, timeout ? timeout : DEFAULT_DRAW_SECONDS);
    return worker->status;
}

static Status write_sheet(Arena *arena, const Crew *crew, Diags *diags)
{
    const Batch *batch = crew->batch;
    Text sheet = {.arena = arena};
    Status status = render_sheet(arena, batch->problem->ontology, &batch->problem->layout, &crew->panels,
                                 batch->format, &sheet, diags);
    output_write(batch->output, sheet.data, sheet.length);
    return status;
}

Status batch_run(Arena *arena, Batch *batch, Diags *diags)
{
    Arena *scratch = arena_child(arena);
    Crew crew = {.batch = batch,
                 .deadline = deadline_in(batch->timeout),
                 .lock = PTHREAD_MUTEX_INITIALIZER,
                 .turn_passed = PTHREAD_COND_INITIALIZER};
    crew.deadline.cancelled = batch->cancelled ? batch->cancelled : &crew.stopped;
    crew.chunk_size =
        1 + VARIABLES_PER_CHUNK / (uint64_t)(batch->problem->layout.primary + VARIABLES_PER_INVENTION);
    if (crew.chunk_size > batch->count / (uint64_t)batch->jobs)
        crew.chunk_size = batch->count / (uint64_t)batch->jobs + (batch->count < (uint64_t)batch->jobs);
    if (is_picture(batch->format) && batch->count > 1)
        crew.panels = (Panels){NEW_ARRAY(scratch, Slice, batch->count), (int32_t)batch->count, batch->first};

    int32_t jobs = batch->count && batch->count < (uint64_t)batch->jobs ? (int32_t)batch->count : batch->jobs;
    Worker *workers = NEW_ARRAY(scratch, Worker, jobs);
    for (int32_t i = 0; i < jobs; i++)
        workers[i] = hire(scratch, &crew);
    crew_run(scratch, run_worker, workers, jobs, sizeof *workers);
    for (int32_t i = 0; i < jobs; i++)
        batch->inexact += workers[i].inexact;
    Status status = crew.failed ? report_failure(scratch, crew.failed, diags) : STATUS_OK;
    if (status == STATUS_OK && crew.panels.count)
        status = write_sheet(scratch, &crew, diags);
    arena_free(scratch);
    return status;
}
