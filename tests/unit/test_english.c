#include "runtime/render/english/article.h"
#include "runtime/render/english/writing.h"
#include "tests/unit/harness.h"

static void expect_article(const char *const *phrases, size_t count, bool takes_an)
{
    for (size_t i = 0; i < count; i++)
        if (starts_with_vowel_sound(slice_of(phrases[i])) != takes_an)
            fail_msg("\"%s\" should take \"%s\"", phrases[i], takes_an ? "an" : "a");
}

static void vowel_sounds_take_an(Arena *arena)
{
    (void)arena;
    static const char *const phrases[] = {
        "owl",          "Alpine",        "hour",     "hourglass",  "heir",     "heiress",
        "honest thief", "honourable",    "umbrella", "undead",     "unusual",  "uninvited guest",
        "unimportant",  "unidentified",  "unironic", "upended",    "urn",      "usher",
        "utter fool",   "onerous",       "onion",    "X-ray",      "x-shaped", "FBI agent",
        "MP",           "SOS",           "NPC",      "HTML page",  "RPG",      "mp3",
        "M16",          "L-shaped room", "8",        "80-foot",    "800",      "11",
        "11th hour",    "18-year-old",   "11,000",   "18000",      "1800s",    "\"impenetrable\" vault",
        "(old) map",    "élan",          "Ægir",     "Übermensch", "ORC",      "UGLY",
        "ytterbium",    "SCP",           "AI",
    };
    expect_article(phrases, COUNT_OF(phrases), true);
}

static void consonant_sounds_take_a(Arena *arena)
{
    (void)arena;
    static const char *const phrases[] = {
        "goat",        "horse",   "honey badger", "hound",        "unicorn",   "unique",
        "university",  "unit",    "unanimous",    "used",         "usual",     "utopia",
        "ukulele",     "uranium", "Ukrainian",    "UFO",          "U-boat",    "UN envoy",
        "European",    "eunuch",  "ewe",          "one-eyed",     "one",       "once-great",
        "ouija board", "yak",     "xylophone",    "NASA probe",   "SWAT team", "HUGE",
        "RED",         "SLY",     "CIA agent",    "cctv network", "T-shirt",   "Mr Hyde",
        "1",           "7",       "110",          "180",          "100-foot",  "1,100",
        "sphinx",      "lynx",    "nymph",        "猫",           "",          "!",
        "\xFF",
    };
    expect_article(phrases, COUNT_OF(phrases), false);
}

static void determiners_are_recognised(Arena *arena)
{
    (void)arena;
    assert_true(has_determiner(slice_of("The Crown")));
    assert_true(has_determiner(slice_of("an old map")));
    assert_true(has_determiner(slice_of("Mira Holt's last arrow")));
    assert_true(has_determiner(slice_of("Moses' staff")));
    assert_false(has_determiner(slice_of("theatre")));
    assert_false(has_determiner(slice_of("hunter's bow")));
    assert_false(has_determiner(slice_of("Copy of Mira's map")));
}

static void sentences_get_one_capital_and_one_final_mark(Arena *arena)
{
    static const char *const cases[][2] = {
        {"the goat", "The goat."},
        {"run!", "Run!"},
        {"done. ", "Done."},
        {"\"who goes there?\"", "\"Who goes there?\""},
        {"a ram (old)", "A ram (old)."},
        {"élan", "Élan."},
        {"ılık", "Ilık."},
        {"eBay wins", "eBay wins."},
        {"wait…", "Wait…"},
        {"8 goats", "8 goats."},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Text text = {.arena = arena};
        text_format(&text, "x!%s", cases[i][0]);
        finish_sentence(&text, 2);
        assert_string_equal(text_string(&text) + 2, cases[i][1]);
    }
}

static void ordinals_are_words_and_then_figures(Arena *arena)
{
    static const int32_t numbers[] = {1, 12, 13, 21, 22, 23, 24, 111, 112, 101};
    Text text = {.arena = arena};
    for (int32_t i = 0; i < (int32_t)COUNT_OF(numbers); i++) {
        add_list_separator(&text, i, COUNT_OF(numbers));
        add_ordinal(&text, numbers[i]);
    }
    assert_string_equal(text_string(&text),
                        "first, twelfth, 13th, 21st, 22nd, 23rd, 24th, 111th, 112th, and 101st");
}

static void features_are_told_from_qualities(Arena *arena)
{
    (void)arena;
    static const char *const qualities[] = {"nuts",       "very nervous",    "afraid of bats",  "in tatters",
                                            "hates dogs", "wearing glasses", "utterly bananas", "washed up"};
    for (size_t i = 0; i < COUNT_OF(qualities); i++)
        assert_false(names_a_feature(qualities[i]));
    assert_true(names_a_feature("laser eyes"));
    assert_true(names_a_feature("pointed ears"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(vowel_sounds_take_an),
        ARENA_TEST(consonant_sounds_take_a),
        ARENA_TEST(determiners_are_recognised),
        ARENA_TEST(sentences_get_one_capital_and_one_final_mark),
        ARENA_TEST(ordinals_are_words_and_then_figures),
        ARENA_TEST(features_are_told_from_qualities),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
