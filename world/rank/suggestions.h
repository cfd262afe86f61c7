/* The catalog's entries as candidates for an author to choose from. */
#ifndef FIGMENT_WORLD_RANK_SUGGESTIONS_H
#define FIGMENT_WORLD_RANK_SUGGESTIONS_H

#include "world/model.h"

/* Each name once, in the catalog's order, with the best score of the entries that have it. */
typedef struct {
    StringVec names;
    float *scores;
} Candidates;

/* Scores are summed over the subjects, and nothing is suggested for itself. Without any subject, the
 * entries that the catalog says most about score highest. */
Candidates world_candidates(Arena *arena, const WorldModel *model, Tie tie, const Subject *subjects,
                            int32_t count);

#endif
