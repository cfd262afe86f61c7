/* Measures rankers by cross-validation: how often a held-out entry's true name beats random others. */
#ifndef FIGMENT_WORLD_EVALUATE_EVALUATE_H
#define FIGMENT_WORLD_EVALUATE_EVALUATE_H

#include "world/rank/train.h"

typedef enum {
    METHOD_RANDOM,
    METHOD_PROPORTIONAL, /* The name that the training data has most often. */
    METHOD_TFIDF,
    METHOD_EMBEDDING,
    METHOD_BLEND, /* world_scores_among. */
    METHOD_COUNT,
} Method;

typedef struct {
    int32_t candidates; /* In each question, the true name included. */
    int64_t pairs;      /* Of a subject and a true name. */
    int64_t questions;  /* Each pair is asked several times, among different names. */
    int64_t hits[METHOD_COUNT];
} TaskResult;

typedef struct {
    TaskResult tasks[RANKED_TIES];
} Evaluation;

/* The result does not depend on `jobs`, the number of threads. */
Evaluation world_evaluate(Arena *arena, const Catalog *catalog, const TrainOptions *options, int32_t folds,
                          int32_t jobs);

#endif
