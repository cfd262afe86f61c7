/* A string under construction. Start one with `Text text = {.arena = arena}`. */
#ifndef FIGMENT_SUPPORT_TEXT_H
#define FIGMENT_SUPPORT_TEXT_H

#include "support/arena.h"

#include <stdarg.h>
#include <stdint.h>
#include <string.h>

#define PRINTF_LIKE(format_index, first_value) __attribute__((format(printf, format_index, first_value)))

typedef struct {
    Arena *arena;
    char *data; /* Not terminated until text_string is called. */
    size_t length, capacity;
} Text;

void text_grow(Text *text, size_t extra);

/* Where the next `extra` bytes may be written; the caller then advances `length`. */
static inline char *text_reserve(Text *text, size_t extra)
{
    if (text->capacity - text->length <= extra)
        text_grow(text, extra);
    return text->data + text->length;
}

static inline void text_add_bytes(Text *text, const char *bytes, size_t length)
{
    if (!length)
        return;
    memcpy(text_reserve(text, length), bytes, length);
    text->length += length;
}

static inline void text_add(Text *text, const char *string)
{
    text_add_bytes(text, string, strlen(string));
}

static inline void text_add_char(Text *text, char character)
{
    *text_reserve(text, 1) = character;
    text->length++;
}

void text_add_int(Text *text, int64_t value);
void text_format(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_vformat(Text *text, const char *format, va_list values) PRINTF_LIKE(2, 0);

/* The terminated contents: valid until more is added. */
char *text_string(Text *text);
char *format_string(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
char *vformat_string(Arena *arena, const char *format, va_list values) PRINTF_LIKE(2, 0);

/* The ending of a regular English noun that follows `count`: "1 second", "0.5 seconds". */
static inline const char *plural_s(double count)
{
    return count == 1 ? "" : "s";
}

bool starts_with(const char *string, const char *prefix);
bool ends_with(const char *string, const char *suffix);

#endif
