#include "support/format/diag_write.h"

#include "support/format/escape.h"
#include "support/format/json_put.h"

/* How much of a long line is shown before and after the start of the span, in bytes. */
enum { CONTEXT_BEFORE = 70, CONTEXT_AFTER = 110 };

static const char *severity_name(Severity severity)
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

/* ---- For people ---- */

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

/* ---- For editors ---- */

static void put_place(Text *out, Span span)
{
    json_put_string(out, "file", span.file);
    if (!span.line) {
        json_put(out, "line", "null");
        json_put(out, "column", "null");
        json_put(out, "end_column", "null");
        return;
    }
    Span end = span;
    end.start = span.end > span.start ? span.end : span.start;
    json_put_int(out, "line", span.line);
    json_put_int(out, "column", span_column(span));
    json_put_int(out, "end_column", span_column(end));
}

void json_put_diags(Text *out, const Diags *diags)
{
    json_put(out, "diagnostics", "[");
    VEC_EACH (diag, diags->list) {
        json_put(out, NULL, "{");
        put_place(out, diag->span);
        json_put_string(out, "severity", severity_name(diag->severity));
        json_put_string(out, "code", diag->code);
        json_put_string(out, "message", diag->message);
        json_put_string(out, "hint", diag->hint);
        text_add_char(out, '}');
    }
    text_add_char(out, ']');
}

void diags_write_json(const Diags *diags, Text *out)
{
    text_add_char(out, '{');
    json_put_int(out, "format", DIAGS_FORMAT);
    json_put_diags(out, diags);
    text_add(out, "}\n");
}
