#include "runtime/inspect/outline.h"
#include "runtime/render/graphviz.h"

#include <stdlib.h>

enum { LINE_BYTES = 56, MAX_REMARKS_DRAWN = 12, MAX_DRAWN_SHAPES = 3000 };

/* Breaks at spaces. Later lines are indented. */
static void add_wrapped(const char *text, Text *out)
{
    while (*text) {
        size_t length = strnlen(text, LINE_BYTES);
        length += strcspn(text + length, " ");
        graphviz_add_html(out, (Slice){text, length});
        text += length;
        text_add(out, *text ? "<br align=\"left\"/>&nbsp;&nbsp;" : "<br align=\"left\"/>");
    }
}

static void add_label(const char *title, RemarkVec remarks, Text *out)
{
    text_add(out, "label=<<table border=\"0\" cellspacing=\"0\" cellpadding=\"1\"><tr><td><b>");
    graphviz_add_html(out, slice_of(title));
    text_add(out, "</b></td></tr>");
    if (remarks.count) {
        text_add(out, "<tr><td align=\"left\"><font point-size=\"10\" color=\"#444444\">");
        for (int32_t i = 0; i < remarks.count && i < MAX_REMARKS_DRAWN; i++)
            add_wrapped(remarks.items[i].text, out);
        if (remarks.count > MAX_REMARKS_DRAWN)
            text_format(out, "and %d more<br align=\"left\"/>", remarks.count - MAX_REMARKS_DRAWN);
        text_add(out, "</font></td></tr>");
    }
    text_add(out, "</table>>");
}

static void add_nouns(const Outline *outline, Text *out)
{
    const Ontology *ontology = outline->ontology;
    for (TermId id = 0; id < ontology->terms.count; id++) {
        const Term *term = &ontology->terms.items[id];
        if (term->class != TERM_KIND && term->class != TERM_NAME)
            continue;
        text_format(out, "  n%d [%s", id, term->class == TERM_NAME ? "fillcolor=\"#e9f5e9\", " : "");
        add_label(term->name, outline->of_term[id], out);
        text_add(out, "];\n");
    }
    VEC_EACH (link, ontology->subkinds)
        text_format(out, "  n%d -> n%d [dir=back, arrowtail=empty, weight=4];\n", link->parent, link->child);
    VEC_EACH (part, ontology->parts)
        text_format(out, "  n%d -> n%d [style=dashed];\n", phrase_head(ontology, part->subject),
                    phrase_head(ontology, part->phrase));
}

/* A verb is a box of its own, between its subjects and its objects. */
static void add_verbs(const Outline *outline, Text *out)
{
    const Ontology *ontology = outline->ontology;
    for (VerbId id = 0; id < ontology->verbs.count; id++) {
        text_format(out, "  v%d [fillcolor=\"#e8f1fa\", color=\"#7fa6c9\", ", id);
        add_label(ontology->verbs.items[id].name, outline->of_verb[id], out);
        text_add(out, "];\n");
    }
    text_add(out, "  edge [color=\"#1f6fb2\"];\n");
    VEC_EACH (domain, ontology->domains) {
        TermId subject = phrase_head(ontology, domain->subject),
               object = phrase_head(ontology, domain->object);
        if (subject == object)
            text_format(out, "  n%d -> v%d [dir=both];\n", subject, domain->verb);
        else
            text_format(out, "  n%d -> v%d -> n%d;\n", subject, domain->verb, object);
    }
    VEC_EACH (link, ontology->verb_links)
        if (link->type == LINK_WAY_OF)
            text_format(out, "  v%d -> v%d [dir=back, arrowtail=empty];\n", link->other, link->verb);
}

void outline_write_dot(const Outline *outline, Text *out)
{
    text_add(out, "strict digraph ontology {\n"
                  "  graph [rankdir=LR, bgcolor=\"white\", pad=0.3, nodesep=0.12, ranksep=0.6];\n"
                  "  node [fontname=\"Helvetica\", fontsize=12, shape=box, style=\"rounded,filled\", "
                  "fillcolor=\"#fdf6e3\", color=\"#b9a779\", height=0.3, margin=\"0.18,0.04\"];\n"
                  "  edge [color=\"#8a8472\", arrowsize=0.8];\n");
    add_nouns(outline, out);
    add_verbs(outline, out);
    if (outline->of_whole.count) {
        text_add(out, "  whole [fillcolor=\"#f6f6f4\", color=\"#c4c4be\", ");
        add_label("Rules of the whole", outline->of_whole, out);
        text_add(out, "];\n");
    }
    text_add(out, "}\n");
}

static void add_description(const char *title, RemarkVec remarks, Text *out)
{
    text_add(out, title);
    VEC_EACH (remark, remarks)
        text_format(out, "\n%s", remark->text);
}

static void describe_node(void *context, const char *node, Text *out)
{
    const Outline *outline = context;
    long id = strtol(node + 1, NULL, 10);
    if (*node == 'n')
        add_description(outline->ontology->terms.items[id].name, outline->of_term[id], out);
    else if (*node == 'v')
        add_description(outline->ontology->verbs.items[id].name, outline->of_verb[id], out);
    else
        add_description("Rules of the whole", outline->of_whole, out);
}

Status outline_write_svg(Arena *scratch, const Outline *outline, Text *out, Diags *diags)
{
    const Ontology *ontology = outline->ontology;
    if ((int64_t)ontology->terms.count + ontology->verbs.count > MAX_DRAWN_SHAPES) {
        diag_error(diags, "picture-too-large", NOWHERE,
                   "the generator has too many words to draw; the limit is %d", MAX_DRAWN_SHAPES);
        diag_hint(diags, "Read it as text instead.");
        diag_flag_hint(diags, "With --format dot, you can run Graphviz yourself.");
        return STATUS_GAVE_UP;
    }
    Text source = {.arena = scratch}, svg = {.arena = scratch};
    outline_write_dot(outline, &source);
    Status status = graphviz_run(scratch, (const char *const[]){"dot", "-Tsvg", NULL}, &source, &svg, diags);
    graphviz_retitle(&svg, describe_node, (void *)outline, out);
    return status;
}
