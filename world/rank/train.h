/* Makes a WorldModel, and stores it. */
#ifndef FIGMENT_WORLD_RANK_TRAIN_H
#define FIGMENT_WORLD_RANK_TRAIN_H

#include "support/progress.h"
#include "world/model.h"
#include "world/words/vectors.h"

enum { DEFAULT_DIMENSIONS = 64, DEFAULT_EPOCHS = 10 };

typedef struct {
    uint64_t seed;
    int32_t dimensions, epochs;
    const WordVectors *start; /* Optional. It has `dimensions` too. */
    Progress progress;
} TrainOptions;

/* The model borrows `catalog`. */
WorldModel *world_model_train(Arena *arena, const Catalog *catalog, const TrainOptions *options);
/* Appends the file that world_model_load reads. */
void world_model_write(const WorldModel *model, Text *out);

#endif
