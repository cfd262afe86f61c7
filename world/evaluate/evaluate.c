#include "world/evaluate/evaluate.h"

#include "support/threads/crew.h"
#include "world/rank/holdout.h"
#include "world/rank/ranker.h"
#include "world/rank/suggestions.h"

#include <stdatomic.h>

enum { NEIGHBOR_CANDIDATES = 12, OTHER_CANDIDATES = 17, DRAWS_PER_PAIR = 5 };

typedef struct {
    const Catalog *catalog;
    TrainOptions options;
    int32_t folds;
    NamePool pools[RANKED_TIES];
    atomic_int next_fold, folds_done;
} Plan;

typedef struct {
    Plan *plan;
    Progress progress; /* Only the calling thread reports. */
    Arena *arena;      /* A root of its own. */
    Rng rng;
    Evaluation totals;
    bool is_exhausted;
} Worker;

/* ---- One subject ---- */

static float baseline_score(Method method, const Signals *signals, Rng *rng)
{
    const float *of = signals->of;
    switch (method) {
    case METHOD_PROPORTIONAL:
        return of[SIGNAL_FREQUENCY];
    case METHOD_TFIDF:
        return of[SIGNAL_NAME_TFIDF] / 4 + of[SIGNAL_TEXT_TFIDF];
    case METHOD_EMBEDDING:
        return of[SIGNAL_NAME_EMBEDDING] + of[SIGNAL_TEXT_EMBEDDING];
    default:
        return (float)rng_unit(rng);
    }
}

/* The questions lie end to end, each with its true name first. */
static StringVec draw_questions(Worker *worker, Arena *arena, Tie tie, IntVec right)
{
    const NamePool *pool = &worker->plan->pools[tie];
    StringVec names = {0};
    for (int32_t i = 0; i < right.count * DRAWS_PER_PAIR; i++) {
        VEC_PUSH(arena, names, pool->names.items[right.items[i / DRAWS_PER_PAIR]]);
        name_pool_draw(arena, pool, right, worker->totals.tasks[tie].candidates - 1, &worker->rng, &names);
    }
    return names;
}

static void examine(Worker *worker, Arena *arena, const WorldModel *model, Tie tie, const Entry *entry)
{
    TaskResult *task = &worker->totals.tasks[tie];
    IntVec right = name_pool_find(arena, &worker->plan->pools[tie], entry->ties[tie]);
    /* A question with too few wrong names would flatter every method. */
    if (!right.count || worker->plan->pools[tie].names.count - right.count < task->candidates - 1)
        return;
    StringVec names = draw_questions(worker, arena, tie, right);
    Subject subject = {entry->name, entry->description};
    const Signals *signals = signals_measure(arena, model, tie, subject, &names);
    for (Method method = 0; method < METHOD_COUNT; method++) {
        float *scores = method == METHOD_BLEND ? world_scores_among(arena, model, tie, subject, &names)
                                               : NEW_ARRAY(arena, float, names.count);
        for (int32_t i = 0; method != METHOD_BLEND && i < names.count; i++)
            scores[i] = baseline_score(method, &signals[i], &worker->rng);
        for (int32_t first = 0; first < names.count; first += task->candidates)
            task->hits[method] +=
                world_ranking(arena, names.items + first, scores + first, task->candidates)[0] == 0;
    }
    task->pairs += right.count;
    task->questions += names.count / task->candidates;
}

/* ---- Folds ---- */

static void run_fold(Worker *worker, int32_t fold)
{
    const Plan *plan = worker->plan;
    Arena *arena = arena_child(worker->arena), *scratch = arena_child(arena);
    Holdout holdout = holdout_make(arena, plan->catalog, fold, plan->folds);
    const WorldModel *model = ranker_train(arena, holdout.rest, &plan->options);
    worker->rng = rng_stream(~plan->options.seed, (uint64_t)fold);
    for (Tie tie = 0; tie < RANKED_TIES; tie++) {
        VEC_EACH (held, holdout.held[tie_source(tie)]) {
            examine(worker, scratch, model, tie, &plan->catalog->entries[tie_source(tie)].items[*held]);
            arena_clear(scratch);
        }
    }
    arena_free(arena);
}

static void run_folds(void *context)
{
    Worker *worker = context;
    Plan *plan = worker->plan;
    for (int32_t fold; (fold = atomic_fetch_add(&plan->next_fold, 1)) < plan->folds; plan->folds_done++) {
        progress_report(worker->progress, "Evaluating", (double)plan->folds_done / plan->folds);
        run_fold(worker, fold);
    }
}

static void *run_worker(void *context)
{
    Worker *worker = context;
    worker->arena = arena_new();
    worker->is_exhausted = !worker->arena || !arena_run(worker->arena, run_folds, worker);
    arena_free(worker->arena);
    return NULL;
}

static void add_totals(Evaluation *sum, const Evaluation *part)
{
    for (Tie tie = 0; tie < RANKED_TIES; tie++) {
        sum->tasks[tie].pairs += part->tasks[tie].pairs;
        sum->tasks[tie].questions += part->tasks[tie].questions;
        for (Method method = 0; method < METHOD_COUNT; method++)
            sum->tasks[tie].hits[method] += part->tasks[tie].hits[method];
    }
}

Evaluation world_evaluate(Arena *arena, const Catalog *catalog, const TrainOptions *options, int32_t folds,
                          int32_t jobs)
{
    Plan plan = {catalog, *options, .folds = folds};
    Evaluation sum = {0};
    plan.options.progress = (Progress){0};
    for (Tie tie = 0; tie < RANKED_TIES; tie++) {
        plan.pools[tie] = name_pool(arena, catalog, tie);
        sum.tasks[tie].candidates = tie == TIE_NEIGHBORS ? NEIGHBOR_CANDIDATES : OTHER_CANDIDATES;
    }
    Worker *workers = NEW_ARRAY(arena, Worker, jobs);
    for (int32_t i = 0; i < jobs; i++)
        workers[i] = (Worker){&plan, i ? (Progress){0} : options->progress, .totals = sum};
    int32_t started = crew_run(arena, run_worker, workers, jobs, sizeof *workers);
    for (int32_t i = 0; i < started; i++) {
        if (workers[i].is_exhausted)
            arena_exhausted(arena);
        add_totals(&sum, &workers[i].totals);
    }
    return sum;
}
