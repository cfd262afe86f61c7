/* Estimates from samples whatever could not be worked out. */
#include "runtime/batch.h"
#include "runtime/odds/certainty.h"
#include "runtime/odds/maze.h"

#include <math.h>

enum {
    FEWEST_SAMPLES = 30,
    MOST_SAMPLES = 20000,
    VARIABLES_TO_DRAW = 3000000,
    /* How much longer a variable takes to draw than usual. */
    PAINTING_COST = 2,
    GIBBS_COST = 60,
};

static const double z_95 = 1.96;

/* Sums over the samples, where x is how many the figure holds of and y is how many are present. */
typedef struct {
    Figure *figure;
    long double x, y, xx, xy, yy;
    double lowest, highest; /* Of x / y. */
    Histogram histogram;    /* It has no `samples` if it is not wanted. */
} Tally;

typedef struct {
    Odds *odds;
    VEC(Tally) tallies;
    IntVec unknown; /* The variables without an exact chance. */
    int64_t *held;  /* For each of those, in how many samples it did. */
    Maze *maze;     /* May be NULL. */
    Histogram shapes[MAZE_MEASURES];
} Survey;

static int32_t draw_cost(const Odds *odds)
{
    if (odds_are_posterior(odds))
        return distribution_is_approximate(odds->distribution) ? GIBBS_COST : 1;
    for (int32_t component = 0; component < odds->distribution->schedule->components; component++)
        if (distribution_paints(odds->distribution, component))
            return PAINTING_COST;
    return 1;
}

int64_t odds_default_samples(const Odds *odds)
{
    const Network *network = odds->distribution->schedule->network;
    int64_t count = VARIABLES_TO_DRAW / network->variables / draw_cost(odds);
    int64_t unit = 10;
    while (unit * 10 <= count)
        unit *= 10;
    count -= count % unit;
    if (count < FEWEST_SAMPLES)
        return FEWEST_SAMPLES;
    return count > MOST_SAMPLES ? MOST_SAMPLES : count;
}

static Histogram histogram_new(Arena *arena, const char *title, int32_t most)
{
    return (Histogram){title, most, NEW_ARRAY(arena, int64_t, most + 1)};
}

static void add_tally(Arena *arena, Survey *survey, const Crowd *crowd, Figure *figure, bool wants_histogram)
{
    Tally tally = {.figure = figure, .lowest = 1};
    if (wants_histogram && figure->lits.count > 1 && figure->certainty == CERTAINTY_NONE) {
        const char *title = crowd->type == CROWD_REQUESTED
                                ? figure->name
                                : format_string(arena, "%s: %s", crowd->name, figure->name);
        tally.histogram = histogram_new(arena, title, figure->lits.count);
    }
    if (tally.histogram.samples || !figure->exact)
        VEC_PUSH(arena, survey->tallies, tally);
}

static Survey survey_new(Arena *arena, Odds *odds, bool wants_histograms)
{
    const Layout *layout = &odds->problem->layout;
    Survey survey = {.odds = odds, .maze = wants_histograms ? maze_new(arena, layout) : NULL};
    VEC_EACH (crowd, odds->crowds)
        VEC_EACH (figure, crowd->figures)
            add_tally(arena, &survey, crowd, figure, wants_histograms);
    for (int32_t variable = 1; variable <= layout->primary; variable++)
        if (isnan(odds->chances[variable]))
            VEC_PUSH(arena, survey.unknown, variable);
    survey.held = NEW_ARRAY(arena, int64_t, survey.unknown.count);
    for (int i = 0; survey.maze && i < MAZE_MEASURES; i++)
        survey.shapes[i] = histogram_new(arena, maze_measure_names[i], layout->grid.cells.count);
    return survey;
}

static int32_t count_holding(const Value *model, const LitVec *lits)
{
    int32_t count = 0;
    VEC_EACH (lit, *lits)
        count += lit_holds(model, *lit);
    return count;
}

static void count_figure(Tally *tally, const Value *model)
{
    int32_t holding = count_holding(model, &tally->figure->lits);
    if (tally->histogram.samples)
        tally->histogram.samples[holding]++;
    long double x = holding, y = count_holding(model, &tally->figure->among);
    tally->x += x;
    tally->y += y;
    tally->xx += x * x;
    tally->xy += x * y;
    tally->yy += y * y;
    if (y > 0) {
        tally->lowest = fmin(tally->lowest, (double)(x / y));
        tally->highest = fmax(tally->highest, (double)(x / y));
    }
}

static void count_sample(Survey *survey, const Value *model)
{
    survey->odds->samples++;
    VEC_EACH (tally, survey->tallies)
        count_figure(tally, model);
    for (int32_t i = 0; i < survey->unknown.count; i++)
        survey->held[i] += model[survey->unknown.items[i]] == VALUE_TRUE;
    if (!survey->maze)
        return;
    int32_t measures[MAZE_MEASURES];
    maze_measure(survey->maze, model, measures);
    for (int i = 0; i < MAZE_MEASURES; i++)
        if (measures[i] != NONE)
            survey->shapes[i].samples[measures[i]]++;
}

/* How far from the average an invention that was not drawn is taken to lie: twice as far as any that was,
 * and one individual more. Where the samples give no idea, it may lie anywhere. */
static double unseen_distance(const Tally *tally, double chance, double size)
{
    if (chance == 0 || chance == 1 || tally->y < FEWEST_SAMPLES * size)
        return 1;
    return 2 * fmax(tally->highest - chance, chance - tally->lowest) + 1 / size;
}

/* The spread is taken between inventions, since the individuals of one are not independent. A few imagined
 * inventions on either side are added to it, which keeps the margin honest for what was seldom seen. */
static void estimate(const Tally *tally)
{
    Figure *figure = tally->figure;
    figure->margin = 1;
    if (tally->y == 0)
        return;
    double chance = (double)(tally->x / tally->y), size = (double)(tally->yy / tally->y);
    double distance = unseen_distance(tally, chance, size);
    double imagined = z_95 * size * hypot(fmin(distance, chance), fmin(distance, 1 - chance));
    long double spread = tally->xx - tally->xy * chance * 2 + tally->yy * chance * chance;
    figure->chance = chance;
    figure->margin = fmin((double)(z_95 * sqrtl(fmaxl(spread, 0) + imagined * imagined) / tally->y), 1);
}

static bool varies(const Histogram *histogram)
{
    int32_t values = 0;
    for (int32_t i = 0; histogram->samples && i <= histogram->most; i++)
        values += histogram->samples[i] > 0;
    return values > 1;
}

static void conclude(Arena *arena, const Survey *survey, Deadline deadline)
{
    Odds *odds = survey->odds;
    for (int i = 0; survey->maze && i < MAZE_MEASURES; i++)
        VEC_PUSH(arena, odds->histograms, survey->shapes[i]);
    VEC_EACH (tally, survey->tallies) {
        if (!tally->figure->exact)
            estimate(tally);
        if (varies(&tally->histogram))
            VEC_PUSH(arena, odds->histograms, tally->histogram);
    }
    find_certainties(arena, odds, deadline);
    for (int32_t i = 0; i < survey->unknown.count; i++)
        odds->chances[survey->unknown.items[i]] = (double)survey->held[i] / (double)odds->samples;
    odds->needs_samples = false;
}

static Status draw_next(Sampler *sampler, Survey *survey, const Sampling *sampling)
{
    Deadline deadline = sampling->deadline;
    if (deadline_passed(deadline))
        return STATUS_GAVE_UP;
    if (deadline.at == 0)
        deadline.at = deadline_in(DEFAULT_DRAW_SECONDS).at;
    Outcome outcome;
    Status status =
        sampler_draw(sampler, sampling->seed, (uint64_t)survey->odds->samples, deadline, &outcome);
    if (status == STATUS_OK)
        count_sample(survey, outcome.model);
    return status;
}

Status odds_sample(Arena *arena, Odds *odds, const Sampling *sampling)
{
    Survey survey = survey_new(arena, odds, sampling->wants_histograms);
    Arena *scratch = arena_child(arena);
    Sampler *sampler = sampler_new(scratch, odds->distribution);
    odds->seed = sampling->seed;
    Status status = STATUS_OK;
    while (status == STATUS_OK && odds->samples < sampling->count) {
        progress_report(sampling->progress, "drawing samples",
                        (double)odds->samples / (double)sampling->count);
        status = draw_next(sampler, &survey, sampling);
    }
    arena_free(scratch);
    if (!odds->samples)
        return status == STATUS_OK ? STATUS_GAVE_UP : status;
    conclude(arena, &survey, sampling->deadline);
    return STATUS_OK;
}
