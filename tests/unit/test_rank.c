#include "support/system/output.h"
#include "tests/unit/harness.h"
#include "world/rank/holdout.h"
#include "world/rank/ranker.h"

#include <math.h>

enum { HEADER_BYTES = 24, CHECKSUM_AT = 16 };

static void kernels_agree_with_plain_arithmetic(Arena *arena)
{
    const Kernels all[] = {kernels_portable(), kernels_fastest()};
    Rng rng = {1};
    for (size_t k = 0; k < COUNT_OF(all); k++) {
        for (int32_t width = KERNEL_LANES; width <= 104; width += KERNEL_LANES) {
            /* One past the start, so that they are not aligned. */
            float *a = NEW_ARRAY(arena, float, width + 1) + 1, *b = NEW_ARRAY(arena, float, width + 1) + 1;
            double expected = 0;
            for (int32_t i = 0; i < width; i++) {
                a[i] = (float)rng_unit(&rng) - 0.5F;
                b[i] = (float)rng_unit(&rng) - 0.5F;
                expected += 3 * (a[i] + 2.0 * b[i]) * b[i];
            }
            all[k].add(a, b, 2, width);
            all[k].scale(a, 3, width);
            assert_true(fabs(all[k].dot(a, b, width) - expected) < 1e-3);
        }
    }
}

static void forms_of_a_word_share_a_stem(Arena *arena)
{
    const char *pairs[][2] = {{"Wolves", "wolf"}, {"mining", "mines"},     {"guardsmen", "guardsman"},
                              {"ponies", "pony"}, {"glasses", "glass"},    {"torches", "torch"},
                              {"ÉPÉES", "épées"}, {"paintings", "painted"}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++)
        assert_string_equal(word_stem(arena, pairs[i][0]), word_stem(arena, pairs[i][1]));
    assert_string_equal(word_stem(arena, "kings"), "king");
    assert_null(word_stem(arena, "the"));
    assert_null(word_stem(arena, "well-known"));
}

static void add_tie(Arena *arena, Catalog *catalog, Tie tie, int32_t source, int32_t target)
{
    VEC_PUSH(arena, catalog->entries[tie_source(tie)].items[source].ties[tie], target);
}

/* The mill has a miller with an apron, and a cat. The pond has the same cat, and names the mill. */
static Catalog *mill_and_pond(Arena *arena)
{
    Catalog *catalog = catalog_new(arena);
    int32_t mill =
        catalog_add(arena, catalog, SORT_LOCATION, (Entry){.name = "mill", .description = "Dusty."});
    int32_t pond = catalog_add(arena, catalog, SORT_LOCATION, (Entry){.name = "pond", .description = "Wet."});
    int32_t loft = catalog_add(arena, catalog, SORT_LOCATION, (Entry){.name = "loft", .is_name_only = true});
    int32_t miller = catalog_add(arena, catalog, SORT_CHARACTER, (Entry){.name = "miller"});
    int32_t cat = catalog_add(arena, catalog, SORT_CHARACTER, (Entry){.name = "cat"});
    int32_t apron = catalog_add(arena, catalog, SORT_OBJECT, (Entry){.name = "apron"});
    add_tie(arena, catalog, TIE_NEIGHBORS, mill, loft);
    add_tie(arena, catalog, TIE_NEIGHBORS, pond, mill);
    add_tie(arena, catalog, TIE_CHARACTERS, mill, miller);
    add_tie(arena, catalog, TIE_CHARACTERS, mill, cat);
    add_tie(arena, catalog, TIE_CHARACTERS, pond, cat);
    add_tie(arena, catalog, TIE_WEARING, miller, apron);
    return catalog;
}

static void nothing_of_a_held_location_is_left_but_its_name(Arena *arena)
{
    const Catalog *rest = holdout_make(arena, mill_and_pond(arena), 0, 2).rest;
    assert_int_equal(catalog_find(arena, rest, SORT_LOCATION, "loft"), NONE);
    assert_int_equal(catalog_find(arena, rest, SORT_CHARACTER, "miller"), NONE);
    assert_int_equal(rest->entries[SORT_OBJECT].count, 0);

    const Entry *mill = &rest->entries[SORT_LOCATION].items[0], *pond = mill + 1;
    assert_string_equal(mill->description, "");
    assert_int_equal(mill->ties[TIE_NEIGHBORS].count + mill->ties[TIE_CHARACTERS].count, 0);
    assert_int_equal(pond->ties[TIE_CHARACTERS].items[0], catalog_find(arena, rest, SORT_CHARACTER, "cat"));
}

static WorldModel *load_bytes(Arena *arena, const Text *file)
{
    Diags diags = {.arena = arena};
    const char *path;
    Output *output = output_open_unnamed(arena, &path, &diags);
    output_write(output, file->data, file->length);
    assert_true(output_flush(output, &diags));
    WorldModel *model = world_model_load(arena, path, &diags);
    assert_int_equal(diags.errors, !model);
    return model;
}

/* So `suggest`, which loads a model, ranks as `evaluate` does, which does not. */
static void a_stored_model_scores_names_as_a_fresh_one_scores_entries(Arena *arena)
{
    const WorldModel *fresh = world_model_builtin(arena);
    Text file = {.arena = arena};
    world_model_write(fresh, &file);
    const WorldModel *stored = load_bytes(arena, &file);
    Subject subject = {"smugglers' chest", "Wet rope, ale and a zyzzyva."};
    for (Tie tie = 0; tie < RANKED_TIES; tie++) {
        StringVec names = {0};
        VEC_EACH (entry, world_model_catalog(stored)->entries[tie_target(tie)])
            VEC_PUSH(arena, names, entry->name);
        assert_memory_equal(world_scores(arena, fresh, tie, subject),
                            world_scores_among(arena, stored, tie, subject, &names),
                            (size_t)names.count * sizeof(float));
    }
}

static void use(Arena *arena, const WorldModel *model)
{
    for (Tie tie = 0; tie < RANKED_TIES; tie++) {
        const float *scores = world_scores(arena, model, tie, (Subject){"mill", NULL});
        const float *likeness = world_likeness(arena, model, tie_target(tie), (Subject){"wet cat", NULL});
        for (int32_t i = 0; i < world_model_catalog(model)->entries[tie_target(tie)].count; i++)
            assert_true(isfinite(scores[i]) && likeness[i] >= 0 && likeness[i] <= 1);
    }
}

static void damage_is_safe_even_if_the_checksum_fits(Arena *arena)
{
    Text file = {.arena = arena};
    TrainOptions options = {.dimensions = 2, .epochs = 1};
    const WorldModel *model = world_model_train(arena, mill_and_pond(arena), &options);
    world_model_write(model, &file);
    size_t classifier =
        (size_t)((char *)memmem(file.data, file.length, model->blends, sizeof model->blends) - file.data) +
        sizeof model->blends;
    int32_t refused = 0;
    for (size_t at = HEADER_BYTES; at < file.length;
         at += at == classifier ? sizeof(AffordanceClassifier) : 4) {
        Arena *scratch = arena_child(arena);
        char *byte = file.data + at + (at / 4 % 2 ? 3 : 0), before = *byte;
        *byte ^= 0x47;
        uint64_t checksum = hash_bytes(file.data + HEADER_BYTES, file.length - HEADER_BYTES);
        memcpy(file.data + CHECKSUM_AT, &checksum, sizeof checksum);
        const WorldModel *damaged = load_bytes(scratch, &file);
        if (damaged)
            use(scratch, damaged);
        refused += !damaged;
        *byte = before;
        arena_free(scratch);
    }
    assert_true(refused > 50);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(kernels_agree_with_plain_arithmetic),
        ARENA_TEST(forms_of_a_word_share_a_stem),
        ARENA_TEST(nothing_of_a_held_location_is_left_but_its_name),
        ARENA_TEST(a_stored_model_scores_names_as_a_fresh_one_scores_entries),
        ARENA_TEST(damage_is_safe_even_if_the_checksum_fits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
