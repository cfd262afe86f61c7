#include "support/diag.h"

#include "support/format/escape.h"
#include <stdlib.h>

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

void diag_error(Diags *diags, const char *code, Span span, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    add_copy(diags, (Diag){SEVERITY_ERROR, code, span, vformat_string(diags->arena, format, values), NULL});
    va_end(values);
}

void diag_warning(Diags *diags, const char *code, Span span, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    add_copy(diags, (Diag){SEVERITY_WARNING, code, span, vformat_string(diags->arena, format, values), NULL});
    va_end(values);
}

void diag_note(Diags *diags, const char *code, Span span, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    add_copy(diags, (Diag){SEVERITY_NOTE, code, span, vformat_string(diags->arena, format, values), NULL});
    va_end(values);
}

void diag_hint(Diags *diags, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    VEC_LAST(diags->list).hint = vformat_string(diags->arena, format, values);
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

static int compare_places(const void *first, const void *second)
{
    const Diag *a = first, *b = second;
    int files = strcmp(a->span.file ? a->span.file : "", b->span.file ? b->span.file : "");
    if (files)
        return files;
    if (a->span.line != b->span.line)
        return a->span.line - b->span.line;
    return a->span.start != b->span.start ? a->span.start - b->span.start : strcmp(a->message, b->message);
}

void diags_sort(Diags *diags)
{
    if (!diags->list.count)
        return;
    Diag *list = diags->list.items;
    qsort(list, (size_t)diags->list.count, sizeof *list, compare_places);
    int32_t kept = 1;
    for (int32_t i = 1; i < diags->list.count; i++)
        if (compare_places(&list[kept - 1], &list[i]) != 0)
            list[kept++] = list[i];
    diags->list.count = kept;
}

const char *severity_name(Severity severity)
{
    static const char *const names[] = {"error", "warning", "note"};
    return names[severity];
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
    int indent = (first ? 3 : 0) + escape_line_bytes(out, span.text + first, start - first);
    int width = escape_line_bytes(out, span.text + start, end - start);
    escape_line_bytes(out, span.text + end, last - end);
    text_format(out, "%s\n%*s| %*s^", last < length ? "..." : "", gutter, "", indent, "");
    for (int i = 1; i < width; i++)
        text_add_char(out, '~');
    text_add_char(out, '\n');
}

void diag_render(const Diag *diag, Text *out)
{
    const char *place = diag->span.file ? diag->span.file : "figment";
    escape_line(out, place);
    if (diag->span.line)
        text_format(out, ":%d:%d", diag->span.line, span_column(diag->span));
    text_format(out, ": %s: ", severity_name(diag->severity));
    escape_line(out, diag->message);
    if (diag->severity != SEVERITY_NOTE)
        text_format(out, " [%s]", diag->code);
    text_add_char(out, '\n');
    if (diag->span.text)
        render_excerpt(diag->span, out);
    if (diag->hint) {
        text_add(out, "hint: ");
        escape_line(out, diag->hint);
        text_add_char(out, '\n');
    }
}
