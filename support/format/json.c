#include "support/format/json.h"

#include "support/system/input.h"

#include <errno.h>
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <utf8proc.h>

static const char BYTE_ORDER_MARK[] = "\xEF\xBB\xBF";

static void delete_tree(void *tree)
{
    cJSON_Delete(tree);
}

/* cJSON would pass any bytes through into strings. */
static size_t text_length(const char *bytes, size_t length)
{
    size_t good = 0;
    while (good < length && bytes[good]) {
        utf8proc_int32_t character;
        utf8proc_ssize_t size = 1;
        if ((unsigned char)bytes[good] >= 0x80)
            size = utf8proc_iterate((const utf8proc_uint8_t *)bytes + good, (utf8proc_ssize_t)(length - good),
                                    &character);
        if (size <= 0)
            break;
        good += (size_t)size;
    }
    return good;
}

static Span span_at(Arena *arena, const char *bytes, size_t length, size_t offset, const char *name)
{
    Span span = {.file = name, .line = 1};
    size_t start = 0, end = offset;
    for (size_t i = 0; i < offset; i++) {
        if (bytes[i] == '\n') {
            span.line++;
            start = i + 1;
        }
    }
    while (end < length && bytes[end] != '\n')
        end++;
    span.text = arena_substring(arena, bytes + start, end - start);
    span.start = span.end = (int32_t)(offset - start);
    return span;
}

static size_t skip_space(const char *bytes, size_t length, size_t offset)
{
    while (offset < length && bytes[offset] && strchr(" \t\r\n", bytes[offset]))
        offset++;
    return offset;
}

const cJSON *json_parse(Arena *arena, const char *bytes, size_t length, const char *name, Diags *diags)
{
    size_t mark = strlen(BYTE_ORDER_MARK);
    size_t start = length >= mark && !memcmp(bytes, BYTE_ORDER_MARK, mark) ? mark : 0;
    if (skip_space(bytes, length, start) == length) {
        diag_error(diags, "bad-json", (Span){.file = name}, "this should be JSON, but it is empty");
        return NULL;
    }
    size_t stop = text_length(bytes, length);
    const char *fault = "this is not UTF-8 text";
    if (stop == length) {
        const char *end = bytes + start;
        errno = 0;
        cJSON *tree = cJSON_ParseWithLengthOpts(bytes + start, length - start, &end, false);
        if (!tree && errno == ENOMEM)
            arena_exhausted(arena);
        arena_defer(arena, delete_tree, tree);
        stop = (size_t)(end - bytes);
        if (tree)
            stop = skip_space(bytes, length, stop);
        if (tree && stop == length)
            return tree;
        fault = tree ? "there is more after the end of the JSON" : "this is not valid JSON";
    }
    diag_error(diags, "bad-json", span_at(arena, bytes, length, stop, name), "%s", fault);
    diag_hint(diags, "Look for a missing or extra comma, quote or bracket here or just before.");
    return NULL;
}

const cJSON *json_read_file(Arena *arena, const char *path, size_t limit, Diags *diags)
{
    Arena *scratch = arena_child(arena);
    const char *text = read_text(scratch, path, limit, NOWHERE, diags);
    const cJSON *tree =
        text ? json_parse(arena, text, strlen(text), path ? path : "standard input", diags) : NULL;
    arena_free(scratch);
    return tree;
}

const cJSON *json_member(const cJSON *object, const char *name)
{
    return cJSON_IsObject(object) ? cJSON_GetObjectItemCaseSensitive(object, name) : NULL;
}

bool json_integer(const cJSON *value, int64_t min, int64_t max, int64_t *number)
{
    if (!cJSON_IsNumber(value) || fabs(value->valuedouble) > 0x1p53 ||
        value->valuedouble != floor(value->valuedouble))
        return false;
    *number = (int64_t)value->valuedouble;
    return *number >= min && *number <= max;
}

bool json_check_format(const cJSON *json, int newest, const char *what, const char *name, Diags *diags)
{
    int64_t format;
    if (!json_integer(json_member(json, "format"), 1, INT32_MAX, &format)) {
        diag_error(diags, "wrong-format", (Span){.file = name}, "this is not a %s", what);
        diag_hint(diags, "A %s is a JSON object that has \"format\": %d.", what, newest);
        return false;
    }
    if (format > newest) {
        diag_error(diags, "newer-format", (Span){.file = name},
                   "this %s has format %d, which is newer than this version of Figment reads", what,
                   (int)format);
        diag_hint(diags, "Upgrade Figment, or make the file again with this version, which reads format %d.",
                  newest);
    }
    return format <= newest;
}

void json_add_double(Text *out, double number)
{
    /* Most are weights of 1, and printf is slow. */
    if (number >= 1 && number <= INT32_MAX && number == (int32_t)number) {
        text_add_int(out, (int32_t)number);
        return;
    }
    char digits[sizeof "-1.2345678901234567e-308"];
    for (int precision = DBL_DIG; precision <= DBL_DECIMAL_DIG; precision++) {
        (void)snprintf(digits, sizeof digits, "%.*g", precision, number);
        if (strtod(digits, NULL) == number)
            break;
    }
    /* A program that embeds the runtime may have a locale with a decimal comma. */
    char *comma = strchr(digits, ',');
    if (comma)
        *comma = '.';
    text_add(out, digits);
}
