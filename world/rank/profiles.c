/* What can be counted in a catalog, as opposed to learned from it. */
#include "support/unicode.h"
#include "world/rank/ranker.h"

#include <math.h>

/* An entry's terms, before it is known how rare they are. */
typedef struct {
    IntVec name, text;
} Reading;

typedef struct {
    int32_t documents, last_document;
} Uses;

typedef struct {
    Arena *scratch;
    WorldModel *model;
    int32_t documents;
    VEC(Uses) uses; /* By term. */
} Census;

static void count_terms(Census *census, IntVec terms)
{
    int32_t size = lexicon_size(&census->model->lexicon);
    VEC_RESERVE(census->scratch, census->uses, size);
    while (census->uses.count < size)
        census->uses.items[census->uses.count++] = (Uses){0, NONE};
    VEC_EACH (term, terms) {
        Uses *uses = &census->uses.items[*term];
        uses->documents += uses->last_document != census->documents;
        uses->last_document = census->documents;
    }
}

static Reading *read_entries(Census *census, Sort sort)
{
    WorldModel *model = census->model;
    EntryVec entries = model->catalog->entries[sort];
    Reading *readings = NEW_ARRAY(census->scratch, Reading, entries.count);
    for (int32_t i = 0; i < entries.count; i++, census->documents++) {
        const Entry *entry = &entries.items[i];
        Reading *reading = &readings[i];
        model->profiles[sort][i].head =
            lexicon_read(census->scratch, &model->lexicon, entry->name, &reading->name);
        lexicon_read(census->scratch, &model->lexicon, entry->description, &reading->text);
        lexicon_read(census->scratch, &model->lexicon, entry->background, &reading->text);
        lexicon_read(census->scratch, &model->lexicon, entry->category, &reading->text);
        count_terms(census, reading->name);
        count_terms(census, reading->text);
    }
    return readings;
}

void profiles_build(Arena *arena, WorldModel *model, const WordVectors *start)
{
    Census census = {arena_child(arena), model, .documents = 0};
    Reading *readings[SORT_COUNT];
    model->lexicon.numbers.arena = arena;
    for (Sort sort = 0; sort < SORT_COUNT; sort++) {
        model->profiles[sort] = NEW_ARRAY(arena, Profile, model->catalog->entries[sort].count);
        readings[sort] = read_entries(&census, sort);
    }
    float all = (float)census.documents + 2;
    for (int32_t term = 0; term < census.uses.count; term++)
        model->lexicon.rarities.items[term] =
            logf(all / (float)(census.uses.items[term].documents + 1)) / logf(all);
    for (Sort sort = 0; sort < SORT_COUNT; sort++) {
        for (int32_t i = 0; i < model->catalog->entries[sort].count; i++) {
            model->profiles[sort][i].name = lexicon_weigh(arena, &model->lexicon, readings[sort][i].name);
            model->profiles[sort][i].text = lexicon_weigh(arena, &model->lexicon, readings[sort][i].text);
        }
    }
    for (int32_t i = 0; start && i < start->common; i++)
        lexicon_add(&model->lexicon, arena_string(arena, start->lexicon.stems.items[i]));
    arena_free(census.scratch);
}

static uint64_t terms_hash(Bag bag)
{
    uint64_t hash = 0;
    VEC_EACH (token, bag)
        hash += hash_bytes(&token->term, sizeof token->term);
    return hash;
}

static uint64_t spelling_hash(Arena *arena, const char *name)
{
    name = tidy_spaces(fold_case(arena, name));
    return hash_bytes(name, strlen(name));
}

static int32_t first_with(Table *table, uint64_t hash, int32_t entry)
{
    int32_t *first = table_entry(table, &hash, sizeof hash);
    return *first = *first == NONE ? entry : *first;
}

void profiles_link(Arena *arena, WorldModel *model)
{
    model->kernels = kernels_fastest();
    for (Sort sort = 0; sort < SORT_COUNT; sort++) {
        EntryVec entries = model->catalog->entries[sort];
        model->namesakes[sort] = model->twins[sort] = (Table){.arena = arena};
        for (int32_t i = 0; i < entries.count; i++) {
            Profile *profile = &model->profiles[sort][i];
            profile->twin = first_with(&model->twins[sort], spelling_hash(arena, entries.items[i].name), i);
            profile->namesake = profile->name.count
                                    ? first_with(&model->namesakes[sort], terms_hash(profile->name), i)
                                    : profile->twin;
        }
    }
}

Profile profile_read(Arena *arena, const WorldModel *model, Lexicon *lexicon, Sort sort, Subject subject)
{
    IntVec name = {0}, text = {0};
    Profile profile = {.head = lexicon_read(arena, lexicon, subject.name, &name)};
    profile.name = lexicon_weigh(arena, lexicon, name);
    if (subject.description) {
        lexicon_read(arena, lexicon, subject.description, &text);
        profile.text = lexicon_weigh(arena, lexicon, text);
    }
    uint64_t spelling = spelling_hash(arena, subject.name), terms = terms_hash(profile.name);
    profile.twin = table_get(&model->twins[sort], &spelling, sizeof spelling);
    profile.namesake =
        profile.name.count ? table_get(&model->namesakes[sort], &terms, sizeof terms) : profile.twin;
    return profile;
}

static void count_targets(WorldModel *model, Tie ranked, Tie counted)
{
    VEC_EACH (entry, model->catalog->entries[tie_source(counted)]) {
        VEC_EACH (target, entry->ties[counted]) {
            const Profile *profile = &model->profiles[tie_target(counted)][*target];
            model->frequencies[ranked][profile->namesake]++;
            model->spelling_frequencies[ranked][profile->twin]++;
            if (profile->head != NONE)
                model->head_frequencies[ranked][profile->head]++;
        }
    }
}

static void take_logs(float *counts, int32_t count)
{
    for (int32_t i = 0; i < count; i++)
        if (counts[i] > 0)
            counts[i] = logf(1 + counts[i]);
}

void profiles_summarize(Arena *arena, WorldModel *model)
{
    for (Sort sort = 0; sort < SORT_COUNT; sort++) {
        int32_t count = model->catalog->entries[sort].count;
        model->name_vectors[sort] = NEW_ARRAY(arena, float, (size_t)count *(size_t)model->width);
        for (int32_t i = 0; i < count; i++)
            embed(model, model->profiles[sort][i].name, vector_at(model, model->name_vectors[sort], i));
    }
    for (Tie tie = 0; tie < RANKED_TIES; tie++) {
        int32_t targets = model->catalog->entries[tie_target(tie)].count;
        model->frequencies[tie] = NEW_ARRAY(arena, float, targets);
        model->spelling_frequencies[tie] = NEW_ARRAY(arena, float, targets);
        model->head_frequencies[tie] = NEW_ARRAY(arena, float, model->lexicon.stems.count);
        count_targets(model, tie, tie);
        /* What people carry fits in a container, which helps where a catalog lists no contents. */
        if (tie == TIE_CONTENTS)
            count_targets(model, tie, TIE_CARRYING);
        take_logs(model->frequencies[tie], targets);
        take_logs(model->spelling_frequencies[tie], targets);
        take_logs(model->head_frequencies[tie], model->lexicon.stems.count);
    }
}
