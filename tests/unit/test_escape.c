#include "support/format/escape.h"
#include "tests/unit/harness.h"

#include <cjson/cJSON.h>

static const char *escaped(Arena *arena, void (*escape)(Text *, const char *), const char *string)
{
    Text text = {.arena = arena};
    escape(&text, string);
    return text_string(&text);
}

static void json_reads_back_every_character(Arena *arena)
{
    Text all = {.arena = arena};
    for (int character = 1; character < 128; character++)
        text_add_char(&all, (char)character);
    text_add(&all, "é猫🐐");
    const char *json = escaped(arena, escape_json, text_string(&all));
    assert_null(strpbrk(json, "\n\r\t\x01"));
    cJSON *parsed = cJSON_Parse(json);
    assert_string_equal(cJSON_GetStringValue(parsed), all.data);
    cJSON_Delete(parsed);
}

static void what_a_format_cannot_hold_is_replaced(Arena *arena)
{
    assert_string_equal(escaped(arena, escape_json, "a\xFFz\xC3"), "\"a\uFFFDz\uFFFD\"");
    assert_string_equal(escaped(arena, escape_xml, "a\x01z"), "a\uFFFDz");
}

static void markup_stays_text(Arena *arena)
{
    assert_string_equal(escaped(arena, escape_xml, "<b x=\"&\">'"), "&lt;b x=&quot;&amp;&quot;&gt;&#39;");
    assert_string_equal(escaped(arena, escape_dot, "\"\\N&lt;"), "\\\"\\\\N&amp;lt;");
}

static void csv_fields_are_quoted_only_when_they_must_be(Arena *arena)
{
    assert_string_equal(escaped(arena, escape_csv, ""), "");
    assert_string_equal(escaped(arena, escape_csv, "tame goat"), "tame goat");
    assert_string_equal(escaped(arena, escape_csv, "a, \"b\""), "\"a, \"\"b\"\"\"");
    assert_string_equal(escaped(arena, escape_csv, "=1+1"), "'=1+1");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(json_reads_back_every_character),
        ARENA_TEST(what_a_format_cannot_hold_is_replaced),
        ARENA_TEST(markup_stays_text),
        ARENA_TEST(csv_fields_are_quoted_only_when_they_must_be),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
