#include "support/text.h"

#include <stdio.h>

void text_grow(Text *text, size_t extra)
{
    size_t capacity = 2 * text->capacity;
    if (capacity <= text->length + extra)
        capacity = text->length + extra + 8;
    text->data = arena_resize(text->arena, text->data, text->capacity, capacity);
    text->capacity = capacity;
}

void text_add_int(Text *text, int64_t value)
{
    char digits[24];
    char *end = digits + sizeof digits, *first = end;
    uint64_t rest = value < 0 ? -(uint64_t)value : (uint64_t)value;
    do
        *--first = (char)('0' + rest % 10);
    while (rest /= 10);
    if (value < 0)
        *--first = '-';
    text_add_bytes(text, first, (size_t)(end - first));
}

void text_vformat(Text *text, const char *format, va_list values)
{
    va_list again;
    va_copy(again, values);
    int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    if (length > 0)
        text->length +=
            (size_t)vsnprintf(text_reserve(text, (size_t)length), (size_t)length + 1, format, values);
}

void text_format(Text *text, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    text_vformat(text, format, values);
    va_end(values);
}

char *text_string(Text *text)
{
    *text_reserve(text, 0) = '\0';
    return text->data;
}

char *vformat_string(Arena *arena, const char *format, va_list values)
{
    Text text = {.arena = arena};
    text_vformat(&text, format, values);
    return text_string(&text);
}

char *format_string(Arena *arena, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    char *string = vformat_string(arena, format, values);
    va_end(values);
    return string;
}

bool starts_with(const char *string, const char *prefix)
{
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

bool ends_with(const char *string, const char *suffix)
{
    size_t length = strlen(string), tail = strlen(suffix);
    return length >= tail && strcmp(string + length - tail, suffix) == 0;
}
