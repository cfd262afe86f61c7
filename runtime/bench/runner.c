#include "runtime/bench/runner.h"

#include "runtime/bench/attempt.h"
#include "support/table.h"

#include <pthread.h>
#include <semaphore.h>
#include <time.h>

/* Each run has a thread of its own, which only runs and judges. The caller's does all the rest. */
typedef struct {
    Arena *arena; /* A root of its own, since a tree of arenas belongs to one thread. */
    struct Runner *runner;
    Run *run; /* NULL while the lane is free. */
    pthread_t thread;
    Diags diags;
    bool has_result, exhausted;
    atomic_bool finished;
} Lane;

typedef struct Runner {
    Arena *arena;
    Diags *diags;
    Journal *journal;
    VEC(Run *) pending;
    int32_t started, done;
    VEC(Lane) lanes;
    sem_t finishes;
    atomic_bool cancelled;
} Runner;

static bool list_pending(Runner *runner, const Race *race)
{
    Table seen = {.arena = runner->arena};
    VEC_EACH (run, race->runs) {
        int32_t *twin = table_string_entry(&seen, run_key_text(runner->arena, &run->key));
        if (*twin != NONE || journal_find(runner->journal, &run->key))
            continue;
        if (!solver_is_installed(runner->arena, run->solver, run->format)) {
            solver_report_missing(run->solver, runner->diags);
            return false;
        }
        *twin = runner->pending.count;
        VEC_PUSH(runner->arena, runner->pending, run);
    }
    return true;
}

static void try_run(void *context)
{
    Lane *lane = context;
    lane->has_result = attempt_run(lane->arena, lane->run, &lane->runner->cancelled, &lane->diags);
}

static void *run_lane(void *context)
{
    Lane *lane = context;
    lane->exhausted = !arena_run(lane->arena, try_run, lane);
    atomic_store(&lane->finished, true);
    sem_post(&lane->runner->finishes);
    return NULL;
}

static bool start_lane(Runner *runner, Lane *lane)
{
    *lane = (Lane){.arena = arena_new(), .runner = runner, .run = runner->pending.items[runner->started++]};
    if (!lane->arena)
        arena_exhausted(runner->arena);
    lane->diags.arena = lane->arena;
    int error = pthread_create(&lane->thread, NULL, run_lane, lane);
    if (!error)
        return true;
    lane->run = NULL;
    diag_error(runner->diags, "too-many-jobs", NOWHERE, "cannot start another job: %s", strerror(error));
    diag_hint(runner->diags, "Use fewer --jobs.");
    return false;
}

static bool finish_lane(Runner *runner, Lane *lane)
{
    const Run *run = lane->run;
    pthread_join(lane->thread, NULL);
    lane->run = NULL;
    if (lane->exhausted)
        arena_exhausted(runner->arena);
    diags_append(runner->diags, &lane->diags);
    bool recorded = lane->has_result && journal_add(runner->journal, run, runner->diags);
    arena_free(lane->arena);
    lane->arena = NULL;
    runner->done++;
    return recorded;
}

static void stop_lanes(void *resource)
{
    Runner *runner = resource;
    atomic_store(&runner->cancelled, true);
    VEC_EACH (lane, runner->lanes) {
        if (lane->arena && lane->run)
            pthread_join(lane->thread, NULL);
        arena_free(lane->arena);
    }
    sem_destroy(&runner->finishes);
}

static bool tend_lanes(Runner *runner)
{
    VEC_EACH (lane, runner->lanes) {
        if (lane->run && atomic_load(&lane->finished) && !finish_lane(runner, lane))
            return false;
        if (!lane->run && runner->started < runner->pending.count && !start_lane(runner, lane))
            return false;
    }
    return true;
}

/* Wakes every second as well, so that progress shows during a long run. */
static void await_finish(Runner *runner)
{
    struct timespec until;
    clock_gettime(CLOCK_REALTIME, &until);
    until.tv_sec++;
    sem_timedwait(&runner->finishes, &until);
}

static bool run_pending(Runner *runner, RunnerOptions options)
{
    runner->lanes.items = NEW_ARRAY(runner->arena, Lane, options.jobs);
    runner->lanes.count = options.jobs;
    sem_init(&runner->finishes, 0, 0);
    arena_defer(runner->arena, stop_lanes, runner);
    Text task = {.arena = runner->arena};
    while (tend_lanes(runner)) {
        if (runner->done == runner->pending.count)
            return true;
        task.length = 0;
        text_format(&task, "%d of %d runs done", runner->done, runner->pending.count);
        progress_report(options.progress, text_string(&task), (double)runner->done / runner->pending.count);
        await_finish(runner);
    }
    return false;
}

Status race_run(Arena *arena, Race *race, Journal *journal, RunnerOptions options, Diags *diags)
{
    Arena *scratch = arena_child(arena);
    Runner *runner = NEW(scratch, Runner);
    *runner = (Runner){.arena = scratch, .diags = diags, .journal = journal};
    bool done = list_pending(runner, race);
    if (done && runner->pending.count)
        done = (!options.journal_path || journal_continue(journal, options.journal_path, diags)) &&
               run_pending(runner, options);
    arena_free(scratch);
    if (!done)
        return STATUS_GAVE_UP;
    VEC_EACH (run, race->runs)
        run->result = *journal_find(journal, &run->key);
    return STATUS_OK;
}
