/* Measures world_describe on entries that the model was not trained on. */
#ifndef FIGMENT_WORLD_EVALUATE_QUALITY_H
#define FIGMENT_WORLD_EVALUATE_QUALITY_H

#include "world/rank/train.h"

/* The mean F1 of `count` answers, from 0 to 1. */
typedef struct {
    double f1;
    int32_t count;
} MeanF1;

typedef struct {
    MeanF1 text[SORT_COUNT]; /* Descriptions, backgrounds and personas each count as an answer. */
    MeanF1 affordances;      /* Of the objects that have any. */
} DescribeQuality;

/* Hides a fifth of the names, chosen by the seed, trains on the rest, and describes the hidden ones. */
DescribeQuality describe_quality(Arena *arena, const Catalog *catalog, const TrainOptions *options);

#endif
