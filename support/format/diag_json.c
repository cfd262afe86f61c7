#include "support/format/diag_json.h"

#include "support/format/escape.h"

static void add_string(Text *out, const char *key, const char *value)
{
    text_add(out, key);
    if (value)
        escape_json(out, value);
    else
        text_add(out, "null");
}

static void add_place(Text *out, Span span)
{
    add_string(out, "\"file\":", span.file);
    if (!span.line) {
        text_add(out, ",\"line\":null,\"column\":null,\"end_column\":null");
        return;
    }
    Span end = span;
    end.start = span.end > span.start ? span.end : span.start;
    text_format(out, ",\"line\":%d,\"column\":%d,\"end_column\":%d", span.line, span_column(span),
                span_column(end));
}

void diags_write_list(const Diags *diags, Text *out)
{
    text_add_char(out, '[');
    VEC_EACH (diag, diags->list) {
        text_add(out, diag == diags->list.items ? "{" : ",{");
        add_place(out, diag->span);
        add_string(out, ",\"severity\":", severity_name(diag->severity));
        add_string(out, ",\"code\":", diag->code);
        add_string(out, ",\"message\":", diag->message);
        add_string(out, ",\"hint\":", diag->hint);
        text_add_char(out, '}');
    }
    text_add_char(out, ']');
}

void diags_write_json(const Diags *diags, Text *out)
{
    text_format(out, "{\"format\":%d,\"diagnostics\":", DIAGS_FORMAT);
    diags_write_list(diags, out);
    text_add(out, "}\n");
}
