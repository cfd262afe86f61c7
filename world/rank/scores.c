/* Answers the questions of world/model.h, by weighing the signals. */
#include "world/rank/ranker.h"

/* The blends are fitted to subjects that are new, and so cannot know what an author's own word is worth. */
static const float own_tie_bonus = 2;

const Catalog *world_model_catalog(const WorldModel *model)
{
    return model->catalog;
}

uint32_t world_guess_affordances(Arena *scratch, const WorldModel *model, const char *name)
{
    return affordances_guess(scratch, model->affordances, name);
}

/* For each entry of the target sort, whether the catalog ties the subject to it. */
static const bool *find_own_ties(Arena *arena, const WorldModel *model, Tie tie, Subject subject)
{
    bool *is_own = NEW_ARRAY(arena, bool, model->catalog->entries[tie_target(tie)].count);
    int32_t entry = subject_entry(arena, model, tie_source(tie), subject);
    if (entry != NONE)
        VEC_EACH (target, model->catalog->entries[tie_source(tie)].items[entry].ties[tie])
            is_own[*target] = true;
    return is_own;
}

static float *score(Arena *arena, const WorldModel *model, Tie tie, Subject subject, const StringVec *names)
{
    int32_t count = names ? names->count : model->catalog->entries[tie_target(tie)].count;
    float *scores = NEW_ARRAY(arena, float, count);
    Arena *scratch = arena_child(arena);
    const Signals *signals = signals_measure(scratch, model, tie, subject, names);
    const bool *is_own = find_own_ties(scratch, model, tie, subject);
    for (int32_t i = 0; i < count; i++) {
        int32_t entry = names ? catalog_find(scratch, model->catalog, tie_target(tie), names->items[i]) : i;
        scores[i] = blend_score(&model->blends[tie], &signals[i]);
        if (entry != NONE && is_own[entry])
            scores[i] += own_tie_bonus;
    }
    arena_free(scratch);
    return scores;
}

float *world_scores(Arena *arena, const WorldModel *model, Tie tie, Subject subject)
{
    return score(arena, model, tie, subject, NULL);
}

float *world_scores_among(Arena *arena, const WorldModel *model, Tie tie, Subject subject,
                          const StringVec *names)
{
    return score(arena, model, tie, subject, names);
}
