/* Makes a WorldModel, stores it, and puts its scores in order. */
#ifndef FIGMENT_WORLD_RANK_TRAIN_H
#define FIGMENT_WORLD_RANK_TRAIN_H

#include "support/progress.h"
#include "world/model.h"
#include "world/words/vectors.h"

enum { RANKED_TIES = TIE_CONTENTS + 1, DEFAULT_DIMENSIONS = 64, DEFAULT_EPOCHS = 10 };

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

/* The places of `names`, best first. Equal scores go by a hash of the name, so that neither the order of
 * the list nor the alphabet favours any. */
int32_t *world_ranking(Arena *arena, const char *const *names, const float *scores, int32_t count);

#endif
