/* A model knows its own catalog too well to say how far each signal can be trusted on anything new. So
 * trial models are trained first, each without a part of the catalog, and the blends are fitted to how they
 * do on those parts. */
#include "world/rank/holdout.h"
#include "world/rank/ranker.h"

enum { TRIALS = 2, TRIAL_FOLDS = 4, WRONG_PER_QUIZ = 40, MAX_QUIZZES_PER_TRIAL = 500 };

typedef struct {
    Arena *scratch;
    const Catalog *catalog;
    TrainOptions options; /* Their progress covers one round. */
    Progress overall;
    int32_t round;
    Rng rng;
    NamePool pools[RANKED_TIES];
    QuizVec quizzes[RANKED_TIES];
} Training;

static WorldModel *train_unblended(Arena *arena, const Catalog *catalog, const TrainOptions *options)
{
    WorldModel *model = NEW(arena, WorldModel);
    model->catalog = catalog;
    profiles_build(arena, model, options->start);
    profiles_link(arena, model);
    embedding_train(arena, model, options);
    profiles_summarize(arena, model);
    return model;
}

static void set_quiz(Training *training, const WorldModel *trial, Tie tie, const Entry *entry)
{
    Arena *arena = training->scratch;
    const NamePool *pool = &training->pools[tie];
    IntVec right = name_pool_find(arena, pool, entry->ties[tie]);
    if (!right.count)
        return;
    StringVec names = {0};
    VEC_EACH (place, right)
        VEC_PUSH(arena, names, pool->names.items[*place]);
    name_pool_draw(arena, pool, right, WRONG_PER_QUIZ, &training->rng, &names);
    const Signals *signals =
        signals_measure(arena, trial, tie, (Subject){entry->name, entry->description}, &names);
    VEC_PUSH(arena, training->quizzes[tie], (Quiz){signals, right.count, names.count});
}

static void run_trial(Training *training)
{
    Arena *arena = arena_child(training->scratch);
    Holdout holdout = holdout_make(arena, training->catalog, training->round, TRIAL_FOLDS);
    const WorldModel *trial = train_unblended(arena, holdout.rest, &training->options);
    for (Tie tie = 0; tie < RANKED_TIES; tie++) {
        IntVec held = holdout.held[tie_source(tie)];
        for (int32_t i = 0; i < held.count; i += 1 + held.count / MAX_QUIZZES_PER_TRIAL)
            set_quiz(training, trial, tie, &training->catalog->entries[tie_source(tie)].items[held.items[i]]);
    }
    arena_free(arena);
}

static void report_round(void *context, const char *task, double fraction)
{
    const Training *training = context;
    progress_report(training->overall, task, (training->round + fraction) / (TRIALS + 1));
}

WorldModel *ranker_train(Arena *arena, const Catalog *catalog, const TrainOptions *options)
{
    Training training = {arena_child(arena), catalog, *options, options->progress,
                         .rng = rng_stream(options->seed, 1)};
    training.options.progress = (Progress){report_round, &training};
    for (Tie tie = 0; tie < RANKED_TIES; tie++)
        training.pools[tie] = name_pool(training.scratch, catalog, tie);
    for (; training.round < TRIALS; training.round++)
        run_trial(&training);
    WorldModel *model = train_unblended(arena, catalog, &training.options);
    for (Tie tie = 0; tie < RANKED_TIES; tie++)
        model->blends[tie] = blend_fit(training.scratch, tie, training.quizzes[tie]);
    arena_free(training.scratch);
    return model;
}

WorldModel *world_model_train(Arena *arena, const Catalog *catalog, const TrainOptions *options)
{
    WorldModel *model = ranker_train(arena, catalog, options);
    model->affordances = affordances_train(arena, catalog);
    return model;
}

WorldModel *world_model_builtin(Arena *arena)
{
    TrainOptions options = {.dimensions = DEFAULT_DIMENSIONS, .epochs = DEFAULT_EPOCHS};
    return world_model_train(arena, catalog_builtin(arena), &options);
}
