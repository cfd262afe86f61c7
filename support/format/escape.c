#include "support/format/escape.h"

#include <utf8proc.h>

#define REPLACEMENT "\xEF\xBF\xBD"

/* What a format writes for each ASCII character that cannot stand for itself. */
typedef struct {
    const char *special[128];
    bool spells_controls; /* As \u001b; otherwise those without an entry are replaced. */
} Escapes;

static const Escapes JSON = {
    .special = {['"'] = "\\\"", ['\\'] = "\\\\", ['\n'] = "\\n", ['\r'] = "\\r", ['\t'] = "\\t"},
    .spells_controls = true,
};
static const Escapes XML = {
    .special = {['"'] = "&quot;",
                ['\''] = "&#39;",
                ['&'] = "&amp;",
                ['<'] = "&lt;",
                ['>'] = "&gt;",
                ['\n'] = "&#10;",
                ['\r'] = "&#13;",
                ['\t'] = "&#9;"},
};
/* Graphviz expands entities even in plain labels. */
static const Escapes DOT = {
    .special = {['"'] = "\\\"", ['\\'] = "\\\\", ['&'] = "&amp;", ['\n'] = "\\n", ['\r'] = " ", ['\t'] = " "},
};
static const Escapes CSV = {
    .special = {['"'] = "\"\"", ['\n'] = "\n", ['\r'] = "\r", ['\t'] = "\t"},
};

/* The length of the character at `at` if it may be copied as it is, else 0. */
static size_t plain_length(const Escapes *escapes, const uint8_t *at, const uint8_t *end)
{
    if (*at < 0x80)
        return *at >= ' ' && !escapes->special[*at];
    utf8proc_int32_t point;
    utf8proc_ssize_t length = utf8proc_iterate(at, end - at, &point);
    return length > 0 && point != 0xFFFE && point != 0xFFFF ? (size_t)length : 0;
}

static void add_substitute(Text *out, const Escapes *escapes, uint8_t byte)
{
    if (byte < 0x80 && escapes->special[byte])
        text_add(out, escapes->special[byte]);
    else if (byte < ' ' && escapes->spells_controls)
        text_format(out, "\\u%04x", byte);
    else
        text_add(out, REPLACEMENT);
}

static void add_escaped(Text *out, const Escapes *escapes, const char *bytes, size_t length)
{
    if (!length)
        return;
    const uint8_t *at = (const uint8_t *)bytes, *end = at + length, *run = at;
    while (at < end) {
        size_t step = plain_length(escapes, at, end);
        at += step;
        if (!step) {
            text_add_bytes(out, (const char *)run, (size_t)(at - run));
            add_substitute(out, escapes, *at);
            run = ++at;
        }
    }
    text_add_bytes(out, (const char *)run, (size_t)(end - run));
}

void escape_json_bytes(Text *out, const char *bytes, size_t length)
{
    text_add_char(out, '"');
    add_escaped(out, &JSON, bytes, length);
    text_add_char(out, '"');
}

void escape_json(Text *out, const char *string)
{
    escape_json_bytes(out, string, strlen(string));
}

void escape_xml_bytes(Text *out, const char *bytes, size_t length)
{
    add_escaped(out, &XML, bytes, length);
}

void escape_xml(Text *out, const char *string)
{
    escape_xml_bytes(out, string, strlen(string));
}

void escape_dot(Text *out, const char *string)
{
    add_escaped(out, &DOT, string, strlen(string));
}

void escape_csv(Text *out, const char *string)
{
    bool formula = *string && strchr("=+-@\t\r", *string);
    bool quoted = strpbrk(string, ",\"\r\n") != NULL;
    if (quoted)
        text_add_char(out, '"');
    if (formula)
        text_add_char(out, '\'');
    add_escaped(out, &CSV, string, strlen(string));
    if (quoted)
        text_add_char(out, '"');
}

void escape_base64(Text *out, const char *bytes, size_t length)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=";
    for (size_t at = 0; at < length; at += 3) {
        uint32_t group = 0;
        for (size_t i = at; i < at + 3; i++)
            group = group << 8 | (i < length ? (uint8_t)bytes[i] : 0);
        for (size_t i = 0; i < 4; i++)
            text_add_char(out, digits[at + i <= length ? group >> (18 - 6 * i) & 63 : 64]);
    }
}

int escape_line_bytes(Text *out, const char *bytes, size_t length)
{
    int width = 0;
    for (size_t i = 0; i < length;) {
        utf8proc_int32_t character;
        utf8proc_ssize_t size =
            utf8proc_iterate((const utf8proc_uint8_t *)bytes + i, (utf8proc_ssize_t)(length - i), &character);
        if (size <= 0 || utf8proc_category(character) == UTF8PROC_CATEGORY_CC) {
            text_add_char(out, size > 0 ? ' ' : '?');
            width++;
        } else {
            text_add_bytes(out, bytes + i, (size_t)size);
            width += utf8proc_charwidth(character);
        }
        i += size > 0 ? (size_t)size : 1;
    }
    return width;
}

void escape_line(Text *out, const char *string)
{
    escape_line_bytes(out, string, strlen(string));
}
