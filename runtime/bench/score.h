/* What the results of a finished race add up to. */
#ifndef FIGMENT_RUNTIME_BENCH_SCORE_H
#define FIGMENT_RUNTIME_BENCH_SCORE_H

#include "runtime/bench/race.h"

typedef struct {
    const char *solver;
    int32_t runs, solved;
    int32_t with_status[RUN_STATUS_COUNT];
    double seconds;   /* In all, on what it solved. */
    double megabytes; /* The highest peak. */
    double par2;      /* The mean. */
} Score;

typedef VEC(Score) ScoreVec;

/* Marks a claim that there is no model as wrong where another solver found one. Then reports every wrong
 * answer, and returns whether there was none. */
bool race_cross_check(Arena *arena, Race *race, Diags *diags);

/* Its time if it was solved, and otherwise twice the limit. */
double run_par2(const Run *run);
/* For each solver that has runs, the lowest PAR-2 first. */
ScoreVec race_scores(Arena *arena, const Race *race);

#endif
