#include "runtime/batch.h"

#include "support/threads/collator.h"
#include "support/threads/crew.h"

/* A chunk should outweigh the cost of handing it in, yet stay in the cache. */
enum { VARIABLES_PER_CHUNK = 100000, VARIABLES_PER_INVENTION = 50 };

typedef struct {
    Batch *batch;
    uint64_t chunk_size;
    Deadline deadline;
    atomic_uint_fast64_t next_chunk;
    Collator *collator;
    Panels panels; /* Empty unless a contact sheet is being made. Each is set by the worker that draws it. */
} Crew;

typedef struct {
    Crew *crew;
    int32_t number;
    Arena *arena; /* A root of its own, since a tree of arenas belongs to one thread. */
    Sampler *sampler;
    Renderer *renderer;
    Text *text; /* Of the chunk in hand. */
    uint64_t inexact;
    Status status;
    bool exhausted;
    Diags diags;
    char apart[CACHE_LINE]; /* From the next worker, or each write would stall the other thread. */
} Worker;

void report_timeout(Diags *diags, double seconds)
{
    diag_error(diags, "timeout", NOWHERE, "gave up after %g second%s", seconds, plural_s(seconds));
    diag_hint(diags, "Ask for less, or loosen the rules that count things.");
    diag_flag_hint(diags, "You can allow more time with --timeout.");
}

static void report_failed_drafts(Diags *diags, const Request *request)
{
    diag_error(diags, "too-large", NOWHERE,
               "\"%s\" is too large to search, and no random try met all that its verbs require",
               request->text);
    diag_hint(diags, "Ask for fewer. Figment can then search for an invention, or say why there is none.");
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
    if (status == STATUS_GAVE_UP && batch->distribution->unpaired && !deadline_passed(deadline))
        report_failed_drafts(&worker->diags, batch->problem->request);
    if (status != STATUS_OK)
        return status;
    outcome.kept = batch->kept;
    worker->inexact += !outcome.exact;
    if (worker->crew->panels.count)
        return keep_panel(worker, offset, &outcome);
    if (offset && batch->format == RENDER_TEXT)
        text_add_char(worker->text, '\n');
    return render_invention(worker->renderer, &outcome, batch->format, worker->text, &worker->diags);
}

static Status draw_chunk(Worker *worker, uint64_t first)
{
    const Crew *crew = worker->crew;
    uint64_t left = crew->batch->count - first,
             end = first + (left < crew->chunk_size ? left : crew->chunk_size);
    Status status = STATUS_OK;
    for (uint64_t offset = first; offset < end && status == STATUS_OK; offset++) {
        Deadline deadline = crew->deadline;
        if (!crew->batch->timeout)
            deadline.at = deadline_in(DEFAULT_DRAW_SECONDS).at;
        status = deadline_passed(crew->deadline) ? STATUS_GAVE_UP : draw_one(worker, offset, deadline);
    }
    return status;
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
    while (worker->status == STATUS_OK &&
           (worker->text = collator_borrow(crew->collator, worker->number, worker->arena))) {
        uint64_t chunk = atomic_fetch_add(&crew->next_chunk, 1);
        if (chunk >= chunk_count(crew))
            break;
        worker->status = draw_chunk(worker, chunk * crew->chunk_size);
        collator_hand_in(crew->collator, worker->number, chunk, worker->status != STATUS_OK);
    }
}

static void *run_worker(void *context)
{
    Worker *worker = context;
    worker->exhausted = !arena_run(worker->arena, work, worker);
    if (worker->exhausted)
        collator_stop(worker->crew->collator, worker->number);
    return NULL;
}

static void free_worker_arena(void *arena)
{
    arena_free(arena);
}

static Worker hire(Arena *arena, Crew *crew, int32_t number)
{
    Arena *own = arena_new();
    if (!own)
        arena_exhausted(arena);
    arena_defer(arena, free_worker_arena, own);
    return (Worker){crew, number, own, .diags.arena = own};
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

static Crew gather_crew(Arena *arena, Batch *batch, int32_t jobs)
{
    Crew crew = {batch, .deadline = deadline_in(batch->timeout),
                 .collator = collator_new(arena, batch->output, jobs)};
    crew.deadline.cancelled = batch->cancelled ? batch->cancelled : collator_stopped(crew.collator);
    uint64_t share = batch->count / (uint64_t)jobs;
    crew.chunk_size =
        VARIABLES_PER_CHUNK / (uint64_t)(batch->problem->layout.primary + VARIABLES_PER_INVENTION);
    crew.chunk_size = 1 + (crew.chunk_size < share / 2 ? crew.chunk_size : share / 2);
    if (is_picture(batch->format) && batch->count > 1)
        crew.panels = (Panels){NEW_ARRAY(arena, Slice, batch->count), (int32_t)batch->count, batch->first};
    return crew;
}

Status batch_run(Arena *arena, Batch *batch, Diags *diags)
{
    Arena *scratch = arena_child(arena);
    int32_t jobs = batch->count && batch->count < (uint64_t)batch->jobs ? (int32_t)batch->count : batch->jobs;
    Crew crew = gather_crew(scratch, batch, jobs);
    Worker *workers = NEW_ARRAY(scratch, Worker, jobs);
    for (int32_t i = 0; i < jobs; i++)
        workers[i] = hire(scratch, &crew, i);
    crew_run(scratch, run_worker, workers, jobs, sizeof *workers);
    for (int32_t i = 0; i < jobs; i++)
        batch->inexact += workers[i].inexact;
    int32_t failed = collator_stopped_by(crew.collator);
    Status status = failed == NONE ? STATUS_OK : report_failure(scratch, &workers[failed], diags);
    if (status == STATUS_OK && crew.panels.count)
        status = write_sheet(scratch, &crew, diags);
    arena_free(scratch);
    return status;
}
