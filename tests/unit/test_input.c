#include "support/charset.h"
#include "support/format/diag_write.h"
#include "support/system/input.h"
#include "support/unicode.h"
#include "tests/unit/harness.h"

#define DECODE(diags, literal) decode_text((diags)->arena, literal, sizeof(literal) - 1, "a.gen", diags)

static void every_encoding_gives_the_same_text(Arena *arena)
{
    Diags diags = {.arena = arena};
    const char *expected = "caf\u00e9\n\u2019\n";
    assert_string_equal(DECODE(&diags, "caf\u00e9\n\u2019\n"), expected);
    assert_string_equal(DECODE(&diags, "\uFEFFcafe\u0301\r\n\u2019\r"), expected);
    assert_string_equal(DECODE(&diags, "caf\xE9\r\n\x92\r\n"), expected);
    assert_string_equal(DECODE(&diags, "\xFF\xFE\x63\0a\0f\0\xE9\0\n\0\x19\x20\n\0"), expected);
    assert_string_equal(DECODE(&diags, "c\0a\0f\0\xE9\0\n\0\x19\x20\n\0"), expected);
    assert_string_equal(DECODE(&diags, "\0c\0a\0f\0\xE9\0\n\x20\x19\0\n"), expected);
    assert_string_equal(decode_text(arena, NULL, 0, "a.gen", &diags), "");
    assert_int_equal(diags.list.count, 0);
}

static void damage_is_reported_at_its_place(Arena *arena)
{
    Diags diags = {.arena = arena};
    assert_null(DECODE(&diags, "caf\u00e9\r\nna\xEFve \x93x\x94"));
    assert_string_equal(VEC_LAST(diags.list).code, "bad-encoding");
    assert_int_equal(VEC_LAST(diags.list).span.line, 2);
    assert_int_equal(span_column(VEC_LAST(diags.list).span), 3);

    assert_null(DECODE(&diags, "\xFF\xFEx\0y"));
    assert_string_equal(VEC_LAST(diags.list).code, "bad-encoding");

    assert_null(DECODE(&diags, "Goats are\nshaggy\0 or sleek."));
    assert_string_equal(VEC_LAST(diags.list).code, "not-text");
    assert_int_equal(VEC_LAST(diags.list).span.line, 2);
}

static void unreadable_files_say_why(Arena *arena)
{
    Diags diags = {.arena = arena};
    assert_null(read_text(arena, ".", 100, NOWHERE, &diags));
    assert_non_null(strstr(VEC_LAST(diags.list).message, "folder"));
    assert_null(read_text(arena, "no such file.gen", 100, NOWHERE, &diags));
    assert_non_null(strstr(VEC_LAST(diags.list).message, "there is no such file"));
    assert_null(read_text(arena, "/dev/zero", 100, NOWHERE, &diags));
    assert_string_equal(VEC_LAST(diags.list).code, "file-too-large");
    assert_string_equal(read_text(arena, "/dev/null", 100, NOWHERE, &diags), "");
}

static void case_changes_beyond_ascii(Arena *arena)
{
    assert_string_equal(fold_case(arena, "Old BILLY"), "old billy");
    assert_string_equal(fold_case(arena, "\u00c9 Stra\u00dfe \xFF"), "\u00e9 strasse \xFF");
    assert_string_equal(raise_first(arena, "\u00e9lan vital"), "\u00c9lan vital");
    assert_string_equal(lower_first(arena, "\u00c9LAN"), "\u00e9LAN");
    assert_string_equal(raise_first(arena, ""), "");
    assert_true(starts_upper("\u00c9lan"));
    assert_false(starts_upper("9 Lives"));
    assert_true(is_all_upper("R2-D2"));
    assert_false(is_all_upper("CAF\u00e9"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(every_encoding_gives_the_same_text),
        ARENA_TEST(damage_is_reported_at_its_place),
        ARENA_TEST(unreadable_files_say_why),
        ARENA_TEST(case_changes_beyond_ascii),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
