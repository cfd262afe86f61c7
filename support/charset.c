#include "support/charset.h"

#include <iconv.h>
#include <stdlib.h>
#include <utf8proc.h>

enum {
    FIRST_NON_ASCII = 0x80,
    MAX_GROWTH = 3, /* No supported encoding has a byte that becomes more UTF-8 bytes than this. */
};

static const char UTF8_MARK[] = "\xEF\xBB\xBF";
static const char SAVE_HINT[] = "Save it as plain text, with the encoding UTF-8.";

static bool has_prefix(const char *bytes, size_t length, const char *prefix)
{
    return length >= strlen(prefix) && memcmp(bytes, prefix, strlen(prefix)) == 0;
}

/* NULL if it is not UTF-16. Without a mark, the sign is that in English text most
 * characters have a zero byte, always on the same side. */
static const char *utf16_variant(const char *bytes, size_t length)
{
    if (has_prefix(bytes, length, "\xFF\xFE"))
        return "UTF-16LE";
    if (has_prefix(bytes, length, "\xFE\xFF"))
        return "UTF-16BE";
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < length; i++)
        zeros[i % 2] += bytes[i] == '\0';
    bool little = zeros[1] > zeros[0];
    if (length % 2 || zeros[little] <= length / 8 || zeros[!little] > zeros[little] / 8)
        return NULL;
    return little ? "UTF-16LE" : "UTF-16BE";
}

typedef struct {
    size_t first_bad; /* The length, if every byte is good. */
    size_t bad, multibyte;
    bool telling; /* It has a sequence that Windows-1252 text would not have by chance. */
} Utf8Survey;

static Utf8Survey survey_utf8(const char *bytes, size_t length)
{
    /* These begin accented letters, curly quotes, dashes, the byte-order mark and emoji. */
    static const char telling_leads[] = "\xC2\xC3\xC4\xC5\xE2\xEF\xF0";
    Utf8Survey survey = {.first_bad = length};
    for (size_t i = 0; i < length; i++) {
        if ((unsigned char)bytes[i] < FIRST_NON_ASCII)
            continue;
        int32_t code;
        utf8proc_ssize_t size =
            utf8proc_iterate((const utf8proc_uint8_t *)bytes + i, (utf8proc_ssize_t)(length - i), &code);
        if (size > 0) {
            survey.multibyte++;
            survey.telling = survey.telling || strchr(telling_leads, bytes[i]);
            i += (size_t)size - 1;
        } else if (survey.bad++ == 0) {
            survey.first_bad = i;
        }
    }
    return survey;
}

/* Appends as much as is valid, and returns whether that was everything. */
static bool convert(const char *from, const char *to, const char *bytes, size_t length, Text *out)
{
    size_t room = MAX_GROWTH * length;
    char *next = text_reserve(out, room), *rest = (char *)bytes;
    iconv_t converter = iconv_open(to, from);
    if ((intptr_t)converter == -1)
        return false;
    iconv(converter, &rest, &length, &next, &room);
    iconv_close(converter);
    out->length = (size_t)(next - out->data);
    return length == 0;
}

/* NULL for UTF-8, and only then is `survey` of use. */
static const char *other_encoding(const char *bytes, size_t length, Utf8Survey *survey)
{
    const char *utf16 = utf16_variant(bytes, length);
    if (utf16)
        return utf16;
    *survey = survey_utf8(bytes, length);
    /* Reading damaged UTF-8 as Windows-1252 would garble its good characters without a word. */
    return survey->bad > survey->multibyte && !survey->telling ? "WINDOWS-1252" : NULL;
}

static bool convert_to_utf8(const char *bytes, size_t length, Text *out)
{
    Utf8Survey survey = {0};
    const char *encoding = other_encoding(bytes, length, &survey);
    if (encoding)
        return convert(encoding, "UTF-8", bytes, length, out);
    text_add_bytes(out, bytes, survey.first_bad);
    return !survey.bad;
}

/* Drops the byte-order mark, and makes every line end LF. */
static void tidy_lines(Text *text)
{
    char *data = text_string(text);
    size_t kept = 0;
    for (size_t i = has_prefix(data, text->length, UTF8_MARK) ? strlen(UTF8_MARK) : 0; i < text->length;
         i++) {
        if (data[i] != '\r')
            data[kept++] = data[i];
        else if (data[i + 1] != '\n')
            data[kept++] = '\n';
    }
    text->length = kept;
}

static Span span_at_end(const char *name, const char *text)
{
    Span span = {.file = name, .line = 1, .text = text};
    for (const char *end = strchr(text, '\n'); end; end = strchr(end + 1, '\n')) {
        span.line++;
        span.text = end + 1;
    }
    span.start = span.end = (int32_t)strlen(span.text);
    return span;
}

static char *compose(Arena *arena, const char *text)
{
    const char *byte = text;
    while (*byte && (unsigned char)*byte < FIRST_NON_ASCII)
        byte++;
    if (!*byte)
        return arena_string(arena, text);
    char *composed = (char *)utf8proc_NFC((const utf8proc_uint8_t *)text);
    if (!composed)
        arena_exhausted(arena);
    arena_defer(arena, free, composed);
    return composed;
}

char *decode_text(Arena *arena, const char *bytes, size_t length, const char *name, Diags *diags)
{
    Text text = {.arena = arena_child(arena)};
    bool whole = convert_to_utf8(bytes, length, &text);
    tidy_lines(&text);
    const char *string = text_string(&text);
    char *decoded = NULL;
    if (strlen(string) < text.length) {
        diag_error(diags, "not-text", span_at_end(name, string), "this is not plain text: it has a NUL byte");
        diag_hint(diags, "%s", SAVE_HINT);
    } else if (starts_with(string, "{\\rtf")) {
        diag_error(diags, "not-text", (Span){.file = name},
                   "this is not plain text: it was saved as rich text");
        diag_hint(diags, "%s In TextEdit, first choose Format, Make Plain Text.", SAVE_HINT);
    } else if (!whole) {
        diag_error(diags, "bad-encoding", span_at_end(name, string),
                   "the next character is damaged, or is not in the same encoding as the rest of the file");
        diag_hint(diags, "Open the file and type that character again. %s", SAVE_HINT);
    } else {
        decoded = compose(arena, string);
    }
    arena_free(text.arena);
    return decoded;
}

static const char *first_line_end(const char *text)
{
    const char *end = strpbrk(text, "\r\n");
    if (!end || *end == '\n')
        return "\n";
    return end[1] == '\n' ? "\r\n" : "\r";
}

bool append_lines(Text *bytes, const char *lines)
{
    Text old = {.arena = bytes->arena}, added = {.arena = bytes->arena}, reread = {.arena = bytes->arena};
    const char *encoding = other_encoding(text_string(bytes), bytes->length, &(Utf8Survey){0});
    if (!convert_to_utf8(bytes->data, bytes->length, &old))
        return false;
    const char *line_end = first_line_end(text_string(&old));
    if (*lines && old.length && strcmp(old.data, UTF8_MARK) != 0 && !strchr("\r\n", old.data[old.length - 1]))
        text_add(&added, line_end);
    for (; *lines; lines++)
        if (*lines == '\n')
            text_add(&added, line_end);
        else
            text_add_char(&added, *lines);
    if (!convert("UTF-8", encoding ? encoding : "UTF-8", text_string(&added), added.length, bytes))
        return false;
    /* The encoding is only ever guessed, and the new bytes must not change the guess. */
    text_add(&old, added.data);
    return convert_to_utf8(bytes->data, bytes->length, &reread) &&
           strcmp(text_string(&reread), text_string(&old)) == 0;
}
