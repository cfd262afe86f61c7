#include "support/diag.h"

#include <utf8proc.h>

/* How much of a long line is shown before and after the start of the span, in bytes. */
enum { CONTEXT_BEFORE = 70, CONTEXT_AFTER = 110 };

static const char *copy_optional(Arena *arena, const char *string)
{
    return string ? arena_string(arena, string) : NULL;
}

static void add_copy(Diags *diags, Diag diag)
{
    diag.span.file = copy_optional(diags->arena, diag.span.file);
    diag.span.text = copy_optional(diags->arena, diag.span.text);
    VEC_PUSH(diags->arena, diags->list, diag);
    diags->errors += diag.severity == SEVERITY_ERROR;
    diags->warnings += diag.severity == SEVERITY_WARNING;
}

PRINTF_LIKE(2, 0) static const char *formatted(Arena *arena, const char *format, va_list values)
{
    Text text = {.arena = arena};
    text_vformat(&text, format, values);
    return text_string(&text);
}

void diag_error(Diags *diags, const char *code, Span span, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    add_copy(diags, (Diag){SEVERITY_ERROR, code, span, formatted(diags->arena, format, values), NULL});
    va_end(values);
}

void diag_warning(Diags *diags, const char *code, Span span, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    add_copy(diags, (Diag){SEVERITY_WARNING, code, span, formatted(diags->arena, format, values), NULL});
    va_end(values);
}

void diag_note(Diags *diags, const char *code, Span span, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    add_copy(diags, (Diag){SEVERITY_NOTE, code, span, formatted(diags->arena, format, values), NULL});
    va_end(values);
}

void diag_hint(Diags *diags, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    VEC_LAST(diags->list).hint = formatted(diags->arena, format, values);
    va_end(values);
}

void diags_append(Diags *diags, const Diags *more)
{
    VEC_EACH (diag, more->list) {
        Diag copy = *diag;
        copy.message = arena_string(diags->arena, diag->message);
        copy.hint = copy_optional(diags->arena, diag->hint);
        add_copy(diags, copy);
    }
}

static bool continues_character(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

int32_t span_column(Span span)
{
    int32_t column = 1;
    for (int32_t i = 0; span.text && i < span.start && span.text[i]; i++)
        column += !continues_character(span.text[i]);
    return column;
}

/* Control characters in the input must not reach the terminal. Returns the width in cells. */
static int add_printable(Text *out, const char *bytes, size_t length)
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

static size_t character_boundary(const char *text, size_t length, size_t offset)
{
    if (offset >= length)
        return length;
    while (offset && continues_character(text[offset]))
        offset--;
    return offset;
}

static void render_excerpt(Span span, Text *out)
{
    size_t length = strlen(span.text);
    size_t start = character_boundary(span.text, length, (size_t)span.start);
    size_t first = character_boundary(span.text, length, start > CONTEXT_BEFORE ? start - CONTEXT_BEFORE : 0);
    size_t last = character_boundary(span.text, length, start + CONTEXT_AFTER);
    size_t end = span.end > span.start ? character_boundary(span.text, last, (size_t)span.end) : start;

    size_t line_start = out->length;
    text_format(out, "%3d ", span.line);
    int gutter = (int)(out->length - line_start);
    text_add(out, first ? "| ..." : "| ");
    int indent = (first ? 3 : 0) + add_printable(out, span.text + first, start - first);
    int width = add_printable(out, span.text + start, end - start);
    add_printable(out, span.text + end, last - end);
    text_format(out, "%s\n%*s| %*s^", last < length ? "..." : "", gutter, "", indent, "");
    for (int i = 1; i < width; i++)
        text_add_char(out, '~');
    text_add_char(out, '\n');
}

void diag_render(const Diag *diag, Text *out)
{
    static const char *const severities[] = {"error", "warning", "note"};
    const char *place = diag->span.file ? diag->span.file : "figment";
    add_printable(out, place, strlen(place));
    if (diag->span.line)
        text_format(out, ":%d:%d", diag->span.line, span_column(diag->span));
    text_format(out, ": %s: ", severities[diag->severity]);
    add_printable(out, diag->message, strlen(diag->message));
    if (diag->severity != SEVERITY_NOTE)
        text_format(out, " [%s]", diag->code);
    text_add_char(out, '\n');
    if (diag->span.text)
        render_excerpt(diag->span, out);
    if (diag->hint) {
        text_add(out, "hint: ");
        add_printable(out, diag->hint, strlen(diag->hint));
        text_add_char(out, '\n');
    }
}
