#include "world/evaluate/quality.h"

#include "support/rng.h"
#include "world/describe/describe.h"
#include "world/words/phrase.h"

/* MAX_ASKED bounds the time, since each description looks through the whole catalog. */
enum { HIDE_ONE_IN = 5, MAX_ASKED = 500 };

static double f1(int32_t shared, int32_t guessed, int32_t actual)
{
    return shared ? 2.0 * shared / (guessed + actual) : 0;
}

/* Over lower-case words, each matched at most as often as it occurs. */
static double word_overlap_f1(Arena *scratch, const char *guess, const char *truth)
{
    WordVec guessed = split_tokens(scratch, guess), actual = split_tokens(scratch, truth);
    Table unmatched = {.arena = scratch};
    VEC_EACH (token, actual) {
        int32_t *count = table_string_entry(&unmatched, token->lower);
        *count = *count == NONE ? 1 : *count + 1;
    }
    int32_t shared = 0;
    VEC_EACH (token, guessed)
        shared += (*table_string_entry(&unmatched, token->lower))-- > 0;
    return f1(shared, guessed.count, actual.count);
}

/* By name, so that an entry is never described from its namesake. */
static bool *choose_hidden(Arena *arena, const EntryVec *entries, uint64_t seed)
{
    bool *hidden = NEW_ARRAY(arena, bool, entries->count);
    for (int32_t i = 0; i < entries->count; i++) {
        const char *key = name_key(arena, entries->items[i].name);
        Rng rng = rng_stream(seed, hash_bytes(key, strlen(key)));
        hidden[i] = !entries->items[i].is_name_only && rng_below(&rng, HIDE_ONE_IN) == 0;
    }
    return hidden;
}

static Entry without_hidden_ties(Arena *arena, const Entry *entry, bool *const hidden[SORT_COUNT])
{
    Entry kept = *entry;
    for (Tie tie = 0; tie < TIE_COUNT; tie++) {
        kept.ties[tie] = (IntVec){0};
        VEC_EACH (target, entry->ties[tie])
            if (!hidden[tie_target(tie)][*target])
                VEC_PUSH(arena, kept.ties[tie], *target);
    }
    return kept;
}

/* Hidden entries stay as bare names, so that the others keep their indexes. */
static Catalog *without_hidden(Arena *arena, const Catalog *catalog, bool *const hidden[SORT_COUNT])
{
    Catalog *rest = catalog_new(arena);
    for (Sort sort = 0; sort < SORT_COUNT; sort++) {
        for (int32_t i = 0; i < catalog->entries[sort].count; i++) {
            const Entry *entry = &catalog->entries[sort].items[i];
            Entry bare = {.name = entry->name, .is_name_only = true};
            catalog_add(arena, rest, sort,
                        hidden[sort][i] ? bare : without_hidden_ties(arena, entry, hidden));
        }
    }
    return rest;
}

static void add_answer(MeanF1 *mean, double score)
{
    mean->f1 += (score - mean->f1) / ++mean->count;
}

static void compare(Arena *scratch, DescribeQuality *quality, Sort sort, const Entry *guess,
                    const Entry *truth)
{
    if (*truth->description)
        add_answer(&quality->text[sort], word_overlap_f1(scratch, guess->description, truth->description));
    if (*truth->background)
        add_answer(&quality->text[sort], word_overlap_f1(scratch, guess->background, truth->background));
    if (truth->affordances)
        add_answer(&quality->affordances,
                   f1(__builtin_popcount(guess->affordances & truth->affordances),
                      __builtin_popcount(guess->affordances), __builtin_popcount(truth->affordances)));
}

DescribeQuality describe_quality(Arena *arena, const Catalog *catalog, const TrainOptions *options)
{
    Arena *work = arena_child(arena), *scratch = arena_child(work);
    bool *hidden[SORT_COUNT];
    for (Sort sort = 0; sort < SORT_COUNT; sort++)
        hidden[sort] = choose_hidden(work, &catalog->entries[sort], options->seed);
    const WorldModel *model = world_model_train(work, without_hidden(work, catalog, hidden), options);

    DescribeQuality quality = {0};
    for (Sort sort = 0; sort < SORT_COUNT; sort++) {
        for (int32_t i = 0, asked = 0; i < catalog->entries[sort].count && asked < MAX_ASKED; i++) {
            if (!hidden[sort][i])
                continue;
            const Entry *truth = &catalog->entries[sort].items[i];
            Described guess = world_describe(scratch, model, sort, truth->name, options->seed + asked++);
            compare(scratch, &quality, sort, &guess.entry, truth);
            arena_clear(scratch);
        }
    }
    arena_free(work);
    return quality;
}
