/* Learns a vector for each term, after StarSpace (Wu et al., 2018). A text's vector is the weighted sum of
 * its terms'. All tasks share the vectors: each lesson draws a text toward the names that go with it,
 * and away from random others, by a softmax over their cosines. */
#include "support/rng.h"
#include "world/rank/ranker.h"

#include <math.h>

enum { NEGATIVES = 12, MAX_POSITIVES = 12, MAX_CANDIDATES = NEGATIVES + MAX_POSITIVES };
static const float first_rate = 0.07F, sharpness = 6, first_length = 0.3F, given_length = 1;
/* Added to a squared length before dividing by it, so that a text of barely trained words says little. */
static const float softening = 0.1F;
static const float text_dropout = 0.5F;

typedef VEC(Bag) BagVec;

typedef struct {
    Bag question;
    bool is_text;
    const Bag *answers;
    int32_t answer_count;
    const BagVec *pool; /* Where wrong answers come from. */
} Lesson;

/* A bag during one step. */
typedef struct {
    Bag bag;
    float *vector, *gradient;
    float scale, cosine, odds;
} Side;

typedef struct {
    Arena *arena;
    WorldModel *model;
    Rng rng;
    float rate;
    VEC(Lesson) lessons;
    BagVec names[SORT_COUNT];
    Bag kept; /* What dropout leaves of a question. */
    Side question, candidates[MAX_CANDIDATES];
} Trainer;

float embed(const WorldModel *model, Bag bag, float *vector)
{
    memset(vector, 0, (size_t)model->width * sizeof *vector);
    VEC_EACH (token, bag)
        if (token->term < model->lexicon.stems.count)
            model->kernels.add(vector, vector_at(model, model->vectors.items, token->term), token->weight,
                               model->width);
    float scale = 1 / sqrtf(model->kernels.dot(vector, vector, model->width) + softening);
    model->kernels.scale(vector, scale, model->width);
    return scale;
}

/* ---- Lessons ---- */

static void add_lessons(Trainer *trainer, Bag question, bool is_text, BagVec answers, const BagVec *pool)
{
    for (int32_t first = 0; question.count && pool->count && first < answers.count; first += MAX_POSITIVES) {
        int32_t left = answers.count - first;
        VEC_PUSH(trainer->arena, trainer->lessons,
                 (Lesson){question, is_text, answers.items + first,
                          left < MAX_POSITIVES ? left : MAX_POSITIVES, pool});
    }
}

static void add_names(Trainer *trainer, const Entry *entry, Tie tie, BagVec *names)
{
    VEC_EACH (target, entry->ties[tie])
        VEC_PUSH(trainer->arena, *names, trainer->model->profiles[tie_target(tie)][*target].name);
}

static void plan_entry(Trainer *trainer, Sort sort, int32_t index)
{
    const Entry *entry = &trainer->model->catalog->entries[sort].items[index];
    Profile *profile = &trainer->model->profiles[sort][index];
    BagVec answers[SORT_COUNT] = {0};
    for (Tie tie = 0; tie < TIE_COUNT; tie++)
        if (tie_source(tie) == sort)
            add_names(trainer, entry, tie, &answers[tie_target(tie)]);
    /* A text also learns to find its own name. Only a location's says much about what else goes with it. */
    for (Sort target = 0; target < SORT_COUNT; target++) {
        int32_t tied = answers[target].count;
        if (target == sort)
            VEC_PUSH(trainer->arena, answers[target], profile->name);
        add_lessons(trainer, profile->name, false, (BagVec){answers[target].items, tied, 0},
                    &trainer->names[target]);
        if (sort == SORT_LOCATION || target == sort)
            add_lessons(trainer, profile->text, true, answers[target], &trainer->names[target]);
    }
}

/* A name that nothing is tied to would only ever be pushed away, though nobody has said it is wrong. */
static void gather_names(Trainer *trainer, Sort sort)
{
    const WorldModel *model = trainer->model;
    int32_t count = model->catalog->entries[sort].count;
    bool *is_tied = NEW_ARRAY(trainer->arena, bool, count);
    for (Tie tie = 0; tie < TIE_COUNT; tie++)
        if (tie_target(tie) == sort)
            VEC_EACH (entry, model->catalog->entries[tie_source(tie)])
                VEC_EACH (target, entry->ties[tie])
                    is_tied[model->profiles[sort][*target].namesake] = true;
    for (int32_t i = 0; i < count; i++)
        if (is_tied[i] || (sort == SORT_LOCATION && model->profiles[sort][i].namesake == i))
            VEC_PUSH(trainer->arena, trainer->names[sort], model->profiles[sort][i].name);
}

static void plan(Trainer *trainer)
{
    for (Sort sort = 0; sort < SORT_COUNT; sort++)
        gather_names(trainer, sort);
    for (Sort sort = 0; sort < SORT_COUNT; sort++)
        for (int32_t i = 0; i < trainer->model->catalog->entries[sort].count; i++)
            plan_entry(trainer, sort, i);
}

/* ---- One step ---- */

static Bag drop_out(Trainer *trainer, Bag bag)
{
    trainer->kept.count = 0;
    VEC_EACH (token, bag)
        if (rng_unit(&trainer->rng) >= text_dropout)
            VEC_PUSH(trainer->arena, trainer->kept, *token);
    return trainer->kept;
}

static void take_up(const WorldModel *model, Side *side, Bag bag)
{
    side->bag = bag;
    side->scale = embed(model, bag, side->vector);
}

/* Moves the side's terms along `gradient`, less the part that would only change its length. */
static void move(const Trainer *trainer, const Side *side, float *gradient, float along, float factor)
{
    const WorldModel *model = trainer->model;
    model->kernels.add(gradient, side->vector, -along, model->width);
    VEC_EACH (token, side->bag)
        model->kernels.add(vector_at(model, model->vectors.items, token->term), gradient,
                           trainer->rate * factor * side->scale * token->weight, model->width);
}

/* Each right answer competes with all the wrong ones, but not with the other right ones. */
static void find_pulls(const Side *candidates, int32_t right, float *pulls)
{
    float wrong_odds = 0, push = 0;
    for (int32_t i = right; i < right + NEGATIVES; i++)
        wrong_odds += candidates[i].odds;
    for (int32_t i = 0; i < right; i++) {
        pulls[i] = wrong_odds / (wrong_odds + candidates[i].odds);
        push += 1 / (wrong_odds + candidates[i].odds);
    }
    for (int32_t i = right; i < right + NEGATIVES; i++)
        pulls[i] = -push * candidates[i].odds;
}

static void step(Trainer *trainer, const Lesson *lesson)
{
    const WorldModel *model = trainer->model;
    Side *question = &trainer->question, *candidates = trainer->candidates;
    int32_t right = lesson->answer_count, width = model->width;
    take_up(model, question, lesson->is_text ? drop_out(trainer, lesson->question) : lesson->question);
    for (int32_t i = 0; i < right + NEGATIVES; i++) {
        take_up(model, &candidates[i],
                i < right ? lesson->answers[i]
                          : lesson->pool->items[rng_index(&trainer->rng, lesson->pool->count)]);
        candidates[i].cosine = model->kernels.dot(question->vector, candidates[i].vector, width);
        candidates[i].odds = expf(sharpness * candidates[i].cosine);
    }
    float pulls[MAX_CANDIDATES], along = 0;
    find_pulls(candidates, right, pulls);
    memset(question->gradient, 0, (size_t)width * sizeof(float));
    for (int32_t i = 0; i < right + NEGATIVES; i++) {
        model->kernels.add(question->gradient, candidates[i].vector, pulls[i], width);
        along += pulls[i] * candidates[i].cosine;
        memcpy(candidates[i].gradient, question->vector, (size_t)width * sizeof(float));
        move(trainer, &candidates[i], candidates[i].gradient, candidates[i].cosine, pulls[i]);
    }
    move(trainer, question, question->gradient, along, 1);
}

/* ---- The whole ---- */

static void start_vector(const WorldModel *model, int32_t term, const TrainOptions *options)
{
    const char *stem = model->lexicon.stems.items[term];
    float *vector = vector_at(model, model->vectors.items, term);
    int32_t given = options->start ? table_get_string(&options->start->lexicon.numbers, stem) : NONE;
    Rng rng = rng_stream(options->seed, hash_bytes(stem, strlen(stem)));
    for (int32_t i = 0; i < options->dimensions; i++)
        vector[i] = given != NONE ? options->start->values.items[given * options->dimensions + i]
                                  : (float)rng_unit(&rng) - 0.5F;
    float length = sqrtf(model->kernels.dot(vector, vector, model->width));
    if (length > 0)
        model->kernels.scale(vector, (given != NONE ? given_length : first_length) / length, model->width);
}

static Side side_new(const Trainer *trainer)
{
    return (Side){.vector = NEW_ARRAY(trainer->arena, float, trainer->model->width),
                  .gradient = NEW_ARRAY(trainer->arena, float, trainer->model->width)};
}

static void run_epochs(Trainer *trainer, const TrainOptions *options)
{
    int32_t count = trainer->lessons.count, *order = NEW_ARRAY(trainer->arena, int32_t, count);
    for (int32_t i = 0; i < count; i++)
        order[i] = i;
    for (int32_t epoch = 0; epoch < options->epochs; epoch++) {
        float done = (float)epoch / (float)options->epochs;
        progress_report(options->progress, "Training", done);
        trainer->rate = first_rate * (1 - done);
        rng_shuffle(&trainer->rng, order, count);
        for (int32_t i = 0; i < count; i++)
            step(trainer, &trainer->lessons.items[order[i]]);
    }
}

void embedding_train(Arena *arena, WorldModel *model, const TrainOptions *options)
{
    model->width = kernel_width(options->dimensions);
    int64_t values = (int64_t)model->lexicon.stems.count * model->width;
    VEC_RESERVE(arena, model->vectors, values);
    model->vectors.count = (int32_t)values;
    memset(model->vectors.items, 0, (size_t)values * sizeof(float));
    for (int32_t term = 0; term < model->lexicon.stems.count; term++)
        start_vector(model, term, options);

    Trainer trainer = {arena_child(arena), model, .rng = rng_stream(options->seed, 0)};
    trainer.question = side_new(&trainer);
    for (int i = 0; i < MAX_CANDIDATES; i++)
        trainer.candidates[i] = side_new(&trainer);
    plan(&trainer);
    run_epochs(&trainer, options);
    arena_free(trainer.arena);
}
