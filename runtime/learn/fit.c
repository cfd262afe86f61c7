/* With w the features' log weights and Z the total weight of all inventions, the loss is
 *
 *     examples * (log Z - w . observed) + prior * w . w / 2
 *
 * It is convex, and the slope of log Z is each feature's expected count, which the circuit gives exactly. */
#include "runtime/learn/fit.h"

#include <lbfgs.h>
#include <math.h>

enum { REMEMBERED_STEPS = 20 };
static const double tolerance = 1e-4;

typedef struct {
    const Lesson *lesson;
    const Network *network;
    Arena *scratch;
    Fitted *fitted;
    /* The optimiser moves log weights in these units, which are roughly their standard errors. Otherwise a
     * weight for a whole map would be far stiffer than one for a cell, and slow the search. */
    double *units;
    const double *point; /* Where to evaluate. */
    double log_total;
    bool exhausted;
} Fitter;

static double log_weight(const Fitter *fitter, int32_t feature)
{
    return fitter->point[feature] * fitter->units[feature];
}

/* Sets `log_total`, and each feature's `factor` and `after`. */
static void weigh_point(void *context)
{
    Fitter *fitter = context;
    arena_clear(fitter->scratch);
    double *logs = network_log_weights(fitter->scratch, fitter->network);
    VEC_EACH (weight, fitter->network->weights)
        if (weight->feature != NONE)
            logs[weight->lit] += log_weight(fitter, weight->feature);
    Weighing weighing = circuit_weigh(fitter->scratch, fitter->lesson->circuit, logs);
    fitter->log_total = weighing.log_total;

    const double *marginals = weighing_marginals(fitter->scratch, &weighing);
    for (int32_t i = 0; i < fitter->lesson->features; i++) {
        fitter->fitted[i].factor = exp(log_weight(fitter, i));
        fitter->fitted[i].after = 0;
    }
    VEC_EACH (weight, fitter->network->weights)
        if (weight->feature != NONE)
            fitter->fitted[weight->feature].after +=
                weight->lit > 0 ? marginals[weight->lit] : 1 - marginals[-weight->lit];
}

static double evaluate(void *context, const double *point, double *gradient, int count, double step)
{
    (void)step;
    Fitter *fitter = context;
    const Lesson *lesson = fitter->lesson;
    fitter->point = point;
    /* Running out of memory must not jump past the library, which has its own to free. */
    fitter->exhausted = fitter->exhausted || !arena_run(fitter->scratch, weigh_point, fitter);
    double loss = lesson->examples * fitter->log_total;
    for (int32_t i = 0; i < count; i++) {
        double weight = log_weight(fitter, i), surplus = fitter->fitted[i].after - lesson->observed[i];
        loss += weight * (lesson->prior * weight / 2 - lesson->examples * lesson->observed[i]);
        gradient[i] = (lesson->examples * surplus + lesson->prior * weight) * fitter->units[i];
    }
    return loss;
}

static int after_step(void *context, const double *point, const double *gradient, double loss,
                      double distance, double slope, double step, int count, int iteration, int evaluations)
{
    (void)point, (void)gradient, (void)loss, (void)step, (void)count, (void)iteration, (void)evaluations;
    const Fitter *fitter = context;
    double digits_gained = log(slope / fmax(1, distance)) / log(tolerance);
    progress_report(fitter->lesson->progress, "fitting weights", fmin(1, fmax(0, digits_gained)));
    return fitter->exhausted || deadline_passed(fitter->lesson->deadline) ? LBFGSERR_CANCELED : 0;
}

static void choose_units(Fitter *fitter)
{
    const Lesson *lesson = fitter->lesson;
    VEC_EACH (weight, fitter->network->weights)
        if (weight->feature != NONE)
            fitter->fitted[weight->feature].places++;
    for (int32_t i = 0; i < lesson->features; i++) {
        double places = fmax(1, fitter->fitted[i].places);
        double variance = lesson->observed[i] * (1 - lesson->observed[i] / places);
        fitter->units[i] = 1 / sqrt(lesson->examples * variance + lesson->prior + 1);
    }
}

static void free_point(void *point)
{
    lbfgs_free(point);
}

static double *new_point(Arena *arena, int32_t features)
{
    double *point = lbfgs_malloc(features);
    if (!point)
        arena_exhausted(arena);
    arena_defer(arena, free_point, point);
    return memset(point, 0, (size_t)features * sizeof *point);
}

/* A line search that fails has met the limits of rounding, and leaves the best point so far. */
static bool descend(Fitter *fitter, double *point)
{
    lbfgs_parameter_t settings;
    lbfgs_parameter_init(&settings);
    settings.m = REMEMBERED_STEPS;
    settings.epsilon = tolerance;
    int end = lbfgs(fitter->lesson->features, point, NULL, evaluate, after_step, fitter, &settings);
    if (fitter->exhausted || end == LBFGSERR_OUTOFMEMORY)
        arena_exhausted(fitter->scratch);
    return end != LBFGSERR_CANCELED;
}

Fitted *fit_weights(Arena *arena, const Lesson *lesson)
{
    Fitted *fitted = NEW_ARRAY(arena, Fitted, lesson->features);
    if (!lesson->features)
        return fitted;
    Arena *lasting = arena_child(arena);
    double *point = new_point(lasting, lesson->features);
    Fitter fitter = {lesson, lesson->circuit->schedule->network,           arena_child(lasting),
                     fitted, NEW_ARRAY(lasting, double, lesson->features), .point = point};
    choose_units(&fitter);
    weigh_point(&fitter);
    for (int32_t i = 0; i < lesson->features; i++)
        fitted[i].before = fitted[i].after;
    bool finished = descend(&fitter, point);
    fitter.point = point;
    weigh_point(&fitter);
    arena_free(lasting);
    return finished ? fitted : NULL;
}
