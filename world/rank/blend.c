/* Weighs the signals by softmax regression. */
#include "world/rank/ranker.h"

#include <lbfgs.h>
#include <math.h>

enum { MAX_ITERATIONS = 40 };
/* How firmly the weights are held to their defaults: the precision of a Gaussian prior. */
static const double firmness = 3;

typedef struct {
    QuizVec quizzes;
    Signals usual;
    float *odds; /* Room for the longest quiz. */
} Fit;

static Signals default_blend(Tie tie)
{
    return (Signals){{
        [SIGNAL_NAME_EMBEDDING] = 2,
        [SIGNAL_TEXT_EMBEDDING] = 2,
        [SIGNAL_NAME_TFIDF] = 1,
        [SIGNAL_TEXT_TFIDF] = 1,
        [SIGNAL_PART_MENTIONED] = 1,
        [SIGNAL_ALL_MENTIONED] = 1,
        [SIGNAL_HEAD_MENTIONED] = 0.5F,
        [SIGNAL_SAME_HEAD] = tie == TIE_CONTENTS ? -3 : 0,
        [SIGNAL_SAME_NAME] = tie_source(tie) == tie_target(tie) ? -3 : 0,
        [SIGNAL_FREQUENCY] = 0.5F,
        [SIGNAL_NAME_VOTES] = 0.2F,
        [SIGNAL_NAME_WORD_VOTES] = 0.2F,
        [SIGNAL_TEXT_VOTES] = 0.2F,
        [SIGNAL_TEXT_WORD_VOTES] = 0.2F,
        [SIGNAL_NAME_IN_OWN_TEXT] = 0.5F,
        [SIGNAL_TEXT_IN_OWN_TEXT] = 1,
        [SIGNAL_PORTABLE] = 2,
    }};
}

static void add_signals(double *gradient, const Signals *signals, double factor)
{
    for (Signal signal = 0; signal < SIGNAL_COUNT; signal++)
        gradient[signal] += factor * signals->of[signal];
}

/* Each right candidate competes with all the wrong ones. */
static double quiz_loss(const Quiz *quiz, const Signals *blend, float *odds, double *gradient)
{
    double wrong_odds = 0, push = 0, loss = 0;
    for (int32_t i = 0; i < quiz->count; i++) {
        float score = blend_score(blend, &quiz->candidates[i]);
        odds[i] = expf(fabsf(score) < 80 ? score : copysignf(80, score));
        wrong_odds += i < quiz->right ? 0 : odds[i];
    }
    for (int32_t i = 0; i < quiz->right; i++) {
        double total = wrong_odds + odds[i];
        loss += log(total / odds[i]);
        push += 1 / total;
        add_signals(gradient, &quiz->candidates[i], -wrong_odds / total);
    }
    for (int32_t i = quiz->right; i < quiz->count; i++)
        add_signals(gradient, &quiz->candidates[i], push * odds[i]);
    return loss;
}

static double total_loss(void *context, const double *weights, double *gradient, int count, double step)
{
    (void)step;
    const Fit *fit = context;
    Signals blend = {{0}};
    double loss = 0;
    for (int i = 0; i < count; i++) {
        double away = weights[i] - fit->usual.of[i];
        blend.of[i] = (float)weights[i];
        gradient[i] = firmness * away;
        loss += firmness * away * away / 2;
    }
    VEC_EACH (quiz, fit->quizzes)
        loss += quiz_loss(quiz, &blend, fit->odds, gradient);
    return loss;
}

/* Right answers are often new to a trial model, while the wrong ones come mostly from its own catalog, so
 * the fit rewards a name just for being untried. That says how the quizzes were set, not what belongs where,
 * and would put nonsense above good answers. An untried name instead starts level with the average tried one.
 */
static float level_untried(Signals blend, QuizVec quizzes)
{
    double sums[2] = {0}, counts[2] = {0};
    blend.of[SIGNAL_UNTRIED] = 0;
    VEC_EACH (quiz, quizzes) {
        for (int32_t i = quiz->right; i < quiz->count; i++) {
            bool is_untried = quiz->candidates[i].of[SIGNAL_UNTRIED] > 0;
            sums[is_untried] += blend_score(&blend, &quiz->candidates[i]);
            counts[is_untried]++;
        }
    }
    return counts[false] && counts[true] ? (float)(sums[false] / counts[false] - sums[true] / counts[true])
                                         : 0;
}

Signals blend_fit(Arena *arena, Tie tie, QuizVec quizzes)
{
    int32_t longest = 0;
    VEC_EACH (quiz, quizzes)
        longest = quiz->count > longest ? quiz->count : longest;
    Fit fit = {quizzes, default_blend(tie), NEW_ARRAY(arena, float, longest)};
    _Alignas(16) double weights[SIGNAL_COUNT];
    for (Signal signal = 0; signal < SIGNAL_COUNT; signal++)
        weights[signal] = fit.usual.of[signal];
    lbfgs_parameter_t parameters;
    lbfgs_parameter_init(&parameters);
    parameters.max_iterations = MAX_ITERATIONS;
    /* However else it stops, it leaves the best weights so far. */
    if (lbfgs(SIGNAL_COUNT, weights, NULL, total_loss, NULL, &fit, &parameters) == LBFGSERR_OUTOFMEMORY)
        arena_exhausted(arena);
    Signals blend;
    for (Signal signal = 0; signal < SIGNAL_COUNT; signal++)
        blend.of[signal] = (float)weights[signal];
    /* A new spelling has the same unearned reward, and instead counts as if it had been used once. */
    blend.of[SIGNAL_NEW_SPELLING] = logf(2) * blend.of[SIGNAL_SPELLING_FREQUENCY];
    blend.of[SIGNAL_UNTRIED] = level_untried(blend, quizzes);
    return blend;
}
