#include "runtime/citation.h"

#include "support/format/escape.h"
#include "support/format/json_put.h"

static const struct {
    const char *name, *wording;
} origins[] = {
    [-ORIGIN_REQUEST] = {"request", "The request"},
    [-ORIGIN_CLOSURE] = {"closure", "Nothing holds unless a sentence allows it"},
    [-ORIGIN_DEFINITION] = {"definition", "Helper variables that stand for phrases"},
    [-ORIGIN_KEPT] = {"kept", "What is kept"},
};

void cite_text(const Ontology *ontology, SentenceId origin, Text *out)
{
    if (origin < 0) {
        text_add(out, origins[-origin].wording);
        return;
    }
    Span span = ontology->sentences.items[origin].span;
    escape_line(out, span.file);
    text_format(out, ":%d: ", span.line);
    escape_line_bytes(out, span.text + span.start, (size_t)(span.end - span.start));
}

void cite_place_json(Span span, Text *out)
{
    json_put_string(out, "file", span.file);
    if (span.line)
        json_put_int(out, "line", span.line);
    else
        json_put(out, "line", "null");
}

void cite_json(const Ontology *ontology, SentenceId origin, Text *out)
{
    if (origin < 0) {
        cite_place_json(NOWHERE, out);
        json_put(out, "sentence", "null");
        json_put_string(out, "origin", origins[-origin].name);
        return;
    }
    Span span = ontology->sentences.items[origin].span;
    cite_place_json(span, out);
    json_put_slice(out, "sentence", (Slice){span.text + span.start, (size_t)(span.end - span.start)});
}
