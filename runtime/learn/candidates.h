/* Chooses the features that learning may weigh. */
#ifndef FIGMENT_RUNTIME_LEARN_CANDIDATES_H
#define FIGMENT_RUNTIME_LEARN_CANDIDATES_H

#include "backend/ground/ground.h"

/* Each has a factor of 1. Without `single_cells`, they suit a map of any size. */
Features candidate_features(Arena *arena, const Problem *problem, bool single_cells);

#endif
