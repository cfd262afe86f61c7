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

/* The places of `names`, best first. Equal scores go by a hash of the name, so that neither the order of
 * the list nor the alphabet favours any. */
int32_t *world_ranking(Arena *arena, const char *const *names, const float *scores, int32_t count);

#endif
