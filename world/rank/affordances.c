#include "world/rank/affordances.h"

#include "support/rng.h"
#include "world/words/phrase.h"

#include <math.h>

enum { EPOCHS = 20, MIN_GRAM = 3, MAX_GRAM = 5, MIN_ENDING = 3, MAX_PREFIX = 12 };

static const float LEARNING_RATE = 0.2F;
static const float GRAM_STRENGTH = 0.3F; /* A word has many n-grams, which would otherwise drown it. */
static const float ENDING_STRENGTH = 0.6F;
static const float THRESHOLD = 0.4F; /* Below a half, because F1 rewards guessing a rare label. */

typedef struct {
    int32_t row;
    float strength;
} Feature;

typedef VEC(Feature) FeatureVec;

/* The `role` keeps a word apart from the same letters as a head or an n-gram. */
static void add_feature(Arena *arena, FeatureVec *features, char role, const char *bytes, size_t length,
                        float strength)
{
    Rng mixer = rng_stream(hash_bytes(bytes, length), (uint64_t)role);
    VEC_PUSH(arena, *features, (Feature){rng_index(&mixer, AFFORDANCE_FEATURES), strength});
}

static FeatureVec features_of(Arena *arena, const char *name)
{
    FeatureVec features = {0};
    NounPhrase phrase = parse_noun_phrase(arena, name);
    add_feature(arena, &features, 'b', "", 0, GRAM_STRENGTH);
    VEC_EACH (token, phrase.tokens)
        add_feature(arena, &features, 'w', token->stem, strlen(token->stem), 1);
    const char *head = format_string(arena, "<%s>", head_of(&phrase)->stem);
    size_t length = strlen(head);
    add_feature(arena, &features, 'h', head, length, 1);
    /* A compound is what its last part is: a greatsword is a sword. */
    for (size_t start = 1; start + MIN_ENDING < length && start <= MAX_PREFIX; start++)
        add_feature(arena, &features, 'w', head + start, length - start - 1, start > 1 ? ENDING_STRENGTH : 1);
    for (size_t size = MIN_GRAM; size <= MAX_GRAM; size++)
        for (size_t start = 0; start + size <= length; start++)
            add_feature(arena, &features, 'g', head + start, size, GRAM_STRENGTH);
    return features;
}

static float chance(const AffordanceClassifier *classifier, FeatureVec features, Affordance affordance)
{
    float log_odds = 0;
    VEC_EACH (feature, features)
        log_odds += classifier->weights[feature->row][affordance] * feature->strength;
    return 1 / (1 + expf(-log_odds));
}

static void learn(AffordanceClassifier *classifier, FeatureVec features, uint32_t truth, float rate)
{
    for (Affordance affordance = 0; affordance < AFFORDANCE_COUNT; affordance++) {
        float error = (float)(truth >> affordance & 1) - chance(classifier, features, affordance);
        VEC_EACH (feature, features)
            classifier->weights[feature->row][affordance] += rate * error * feature->strength;
    }
}

/* An object that nothing describes is still known by how characters use it. */
static uint32_t *known_affordances(Arena *arena, const Catalog *catalog)
{
    const EntryVec *objects = &catalog->entries[SORT_OBJECT];
    uint32_t *bits = NEW_ARRAY(arena, uint32_t, objects->count);
    VEC_EACH (character, catalog->entries[SORT_CHARACTER]) {
        VEC_EACH (object, character->ties[TIE_WEARING])
            bits[*object] |= 1U << AFFORD_GETTABLE | 1U << AFFORD_WEARABLE;
        VEC_EACH (object, character->ties[TIE_WIELDING])
            bits[*object] |= 1U << AFFORD_GETTABLE | 1U << AFFORD_WEAPON;
    }
    for (int32_t i = 0; i < objects->count; i++)
        if (!objects->items[i].is_name_only)
            bits[i] = objects->items[i].affordances;
    return bits;
}

AffordanceClassifier *affordances_train(Arena *arena, const Catalog *catalog)
{
    AffordanceClassifier *classifier = NEW(arena, AffordanceClassifier);
    Arena *scratch = arena_child(arena);
    const EntryVec *objects = &catalog->entries[SORT_OBJECT];
    FeatureVec *features = NEW_ARRAY(scratch, FeatureVec, objects->count);
    const uint32_t *truths = known_affordances(scratch, catalog);
    IntVec order = {0};
    for (int32_t i = 0; i < objects->count; i++) {
        if (objects->items[i].is_name_only && !truths[i])
            continue;
        features[i] = features_of(scratch, objects->items[i].name);
        VEC_PUSH(scratch, order, i);
    }
    Rng rng = {0};
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
        rng_shuffle(&rng, order.items, order.count);
        float rate = LEARNING_RATE * (float)(EPOCHS - epoch) / EPOCHS;
        VEC_EACH (object, order)
            learn(classifier, features[*object], truths[*object], rate);
    }
    arena_free(scratch);
    return classifier;
}

uint32_t affordances_guess(Arena *scratch, const AffordanceClassifier *classifier, const char *name)
{
    FeatureVec features = features_of(scratch, name);
    uint32_t bits = 0;
    for (Affordance affordance = 0; affordance < AFFORDANCE_COUNT; affordance++) {
        /* Exactly a half means that nothing was learned, as from a catalog with no objects. */
        float likelihood = chance(classifier, features, affordance);
        if (likelihood > THRESHOLD && likelihood != 0.5F)
            bits |= 1U << affordance;
    }
    return bits;
}
