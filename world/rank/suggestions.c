#include "world/rank/suggestions.h"

#include <stdlib.h>

static float richness(const Entry *entry)
{
    int32_t ties = 0;
    for (Tie tie = 0; tie < TIE_COUNT; tie++)
        ties += entry->ties[tie].count;
    return entry->is_filler ? 0 : (float)ties;
}

static float *score_entries(Arena *arena, const WorldModel *model, Tie tie, const Subject *subjects,
                            int32_t count)
{
    EntryVec entries = world_model_catalog(model)->entries[tie_target(tie)];
    float *sums = NEW_ARRAY(arena, float, entries.count);
    for (int32_t i = 0; i < entries.count && !count; i++)
        sums[i] = richness(&entries.items[i]);
    for (int32_t subject = 0; subject < count; subject++) {
        const float *scores = world_scores(arena, model, tie, subjects[subject]);
        for (int32_t i = 0; i < entries.count; i++)
            sums[i] += scores[i];
    }
    return sums;
}

Candidates world_candidates(Arena *arena, const WorldModel *model, Tie tie, const Subject *subjects,
                            int32_t count)
{
    const Catalog *catalog = world_model_catalog(model);
    Sort sort = tie_target(tie);
    EntryVec entries = catalog->entries[sort];
    IntVec themselves = {0};
    for (int32_t i = 0; i < count && sort == tie_source(tie); i++)
        VEC_PUSH(arena, themselves, catalog_find(arena, catalog, sort, subjects[i].name));

    float *scores = score_entries(arena, model, tie, subjects, count);
    Candidates candidates = {.scores = scores};
    int32_t *places = NEW_ARRAY(arena, int32_t, entries.count);
    for (int32_t i = 0; i < entries.count; i++) {
        int32_t first = catalog_find(arena, catalog, sort, entries.items[i].name);
        if (ints_contain(&themselves, first))
            continue;
        if (first == i) {
            places[i] = candidates.names.count;
            VEC_PUSH(arena, candidates.names, entries.items[i].name);
        }
        if (first == i || scores[i] > scores[places[first]])
            scores[places[first]] = scores[i];
    }
    return candidates;
}

typedef struct {
    float score;
    uint64_t lot;
    int32_t place;
} Contender;

static int compare_contenders(const void *first, const void *second)
{
    const Contender *a = first, *b = second;
    if (a->score != b->score)
        return a->score > b->score ? -1 : 1;
    return (a->lot > b->lot) - (a->lot < b->lot);
}

int32_t *world_ranking(Arena *arena, const char *const *names, const float *scores, int32_t count)
{
    Contender *contenders = NEW_ARRAY(arena, Contender, count);
    for (int32_t i = 0; i < count; i++)
        contenders[i] = (Contender){scores[i], hash_bytes(names[i], strlen(names[i])), i};
    qsort(contenders, (size_t)count, sizeof *contenders, compare_contenders);
    int32_t *order = NEW_ARRAY(arena, int32_t, count);
    for (int32_t i = 0; i < count; i++)
        order[i] = contenders[i].place;
    return order;
}
