#include "support/unicode.h"

#include "support/text.h"

#include <utf8proc.h>

enum { MAX_CHARACTER_BYTES = 4, MAX_FOLDED_CHARACTERS = 4, FIRST_NON_ASCII = 0x80 };

typedef struct {
    int32_t code; /* Negative for a byte that is not UTF-8. */
    size_t size;
} Character;

static Character first_character(const char *string)
{
    int32_t code;
    utf8proc_ssize_t available = (utf8proc_ssize_t)strnlen(string, MAX_CHARACTER_BYTES);
    utf8proc_ssize_t size = utf8proc_iterate((const utf8proc_uint8_t *)string, available, &code);
    return size > 0 ? (Character){code, (size_t)size} : (Character){-1, 1};
}

static void add_character(Text *text, int32_t code)
{
    char *end = text_reserve(text, MAX_CHARACTER_BYTES);
    text->length += (size_t)utf8proc_encode_char(code, (utf8proc_uint8_t *)end);
}

static void add_folded(Text *text, int32_t code)
{
    int32_t folded[MAX_FOLDED_CHARACTERS];
    utf8proc_ssize_t count =
        utf8proc_decompose_char(code, folded, MAX_FOLDED_CHARACTERS, UTF8PROC_CASEFOLD, NULL);
    for (utf8proc_ssize_t i = 0; i < count && i < MAX_FOLDED_CHARACTERS; i++)
        add_character(text, folded[i]);
}

static void add_upper(Text *text, int32_t code)
{
    add_character(text, utf8proc_toupper(code));
}

static char *map_characters(Arena *arena, const char *string, void (*add)(Text *text, int32_t code))
{
    Text text = {.arena = arena};
    while (*string) {
        Character character = first_character(string);
        if (character.code < 0)
            text_add_char(&text, *string);
        else
            add(&text, character.code);
        string += character.size;
    }
    return text_string(&text);
}

char *fold_case(Arena *arena, const char *string)
{
    char *folded = arena_string(arena, string);
    for (char *byte = folded; *byte; byte++) {
        if ((unsigned char)*byte >= FIRST_NON_ASCII)
            return map_characters(arena, string, add_folded);
        if (*byte >= 'A' && *byte <= 'Z')
            *byte += 'a' - 'A';
    }
    return folded;
}

char *upper_case(Arena *arena, const char *string)
{
    return map_characters(arena, string, add_upper);
}

bool starts_upper(const char *string)
{
    int32_t code = first_character(string).code;
    return code >= 0 && utf8proc_tolower(code) != code;
}

static char *map_first(Arena *arena, const char *string, int32_t (*map)(int32_t code))
{
    Character first = first_character(string);
    if (first.code < 0)
        return arena_string(arena, string);
    Text text = {.arena = arena};
    add_character(&text, map(first.code));
    text_add(&text, string + first.size);
    return text_string(&text);
}

char *raise_first(Arena *arena, const char *string)
{
    return map_first(arena, string, utf8proc_totitle);
}

char *lower_first(Arena *arena, const char *string)
{
    return map_first(arena, string, utf8proc_tolower);
}

bool is_all_upper(const char *string)
{
    bool has_capital = false;
    while (*string) {
        Character character = first_character(string);
        if (character.code >= 0 && utf8proc_category(character.code) == UTF8PROC_CATEGORY_LL)
            return false;
        has_capital = has_capital || starts_upper(string);
        string += character.size;
    }
    return has_capital;
}

bool is_one_character(const char *text)
{
    utf8proc_int32_t previous = 0, state = 0, point;
    for (const char *at = text; *at; previous = point) {
        utf8proc_ssize_t size = utf8proc_iterate((const utf8proc_uint8_t *)at, -1, &point);
        if (size <= 0 || utf8proc_category(point) == UTF8PROC_CATEGORY_CC)
            return false;
        if (previous ? utf8proc_grapheme_break_stateful(previous, point, &state) : !utf8proc_charwidth(point))
            return false;
        at += size;
    }
    return *text != '\0';
}

int32_t count_columns(const char *text)
{
    int32_t columns = 0;
    while (*text) {
        utf8proc_int32_t point;
        utf8proc_ssize_t length = utf8proc_iterate((const uint8_t *)text, -1, &point);
        columns += length > 0 ? utf8proc_charwidth(point) : 1;
        text += length > 0 ? length : 1;
    }
    return columns;
}
