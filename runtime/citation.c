#include "runtime/citation.h"

#include "support/format/escape.h"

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
    text_add(out, "\"file\": ");
    escape_json(out, span.file);
    if (span.line)
        text_format(out, ", \"line\": %d", span.line);
    else
        text_add(out, ", \"line\": null");
}

void cite_json(const Ontology *ontology, SentenceId origin, Text *out)
{
    if (origin < 0) {
        text_format(out, "\"file\": null, \"line\": null, \"sentence\": null, \"origin\": \"%s\"",
                    origins[-origin].name);
        return;
    }
    Span span = ontology->sentences.items[origin].span;
    cite_place_json(span, out);
    text_add(out, ", \"sentence\": ");
    escape_json_bytes(out, span.text + span.start, (size_t)(span.end - span.start));
}
