#include "runtime/render/graph.h"

#include "runtime/render/graphviz.h"
#include "support/format/escape.h"

#include <inttypes.h>
#include <stdlib.h>

enum {
    LINE_WIDTH = 32, /* In characters. */
    MAX_LINES = 12,
    /* Layers read best, but past this many lines they sprawl and take minutes, so springs take over. */
    MAX_LAYERED_EDGES = 60,
    MAX_LABELLED_EDGES = 200,
    MAX_ROUTED_SHAPES = 250, /* Bending lines around boxes takes cubic time. */
    MAX_DRAWN_SHAPES = 10000,
};

/* Dark enough to read as text on white. */
static const char *const VERB_COLORS[] = {"#1f6fb2", "#c8452d", "#2b8a4b", "#8a4fb0", "#b87400",
                                          "#0e8a8f", "#c23d85", "#6b7a16", "#7a5240", "#44509e"};

typedef struct {
    Narrator *narrator;
    Text *out;
    Text sentence;
    int32_t boxes, edges;
    int32_t *color_of; /* For each verb, its place in `verbs` plus one. */
    IntVec verbs;      /* Those that are drawn. */
    bool *drawn;       /* For each member. */
} Graph;

/* What is not printed is not drawn either, unless a line must end at it. */
static Graph plan_graph(Narrator *narrator, Text *out)
{
    const Invention *invention = narrator->invention;
    Arena *arena = narrator->passing;
    Graph graph = {.narrator = narrator,
                   .out = out,
                   .sentence = {.arena = arena},
                   .color_of = NEW_ARRAY(arena, int32_t, invention->ontology->verbs.count),
                   .drawn = NEW_ARRAY(arena, bool, invention->members.count)};
    VEC_EACH (relation, invention->relations)
        if (!relation->general) {
            graph.color_of[relation->verb] = 1;
            graph.edges++;
        }
    for (VerbId verb = 0; verb < invention->ontology->verbs.count; verb++)
        if (graph.color_of[verb]) {
            VEC_PUSH(arena, graph.verbs, verb);
            graph.color_of[verb] = graph.verbs.count;
        }
    for (MemberId member = invention->members.count - 1; member >= 0; member--) {
        const Member *who = &invention->members.items[member];
        graph.drawn[member] |= !who->profile->silent || who->is_related;
        graph.boxes += graph.drawn[member];
        if (graph.drawn[member] && who->owner != NONE)
            graph.drawn[who->owner] = true;
    }
    return graph;
}

static const char *verb_color(const Graph *graph, VerbId verb)
{
    return VERB_COLORS[(size_t)(graph->color_of[verb] - 1) % COUNT_OF(VERB_COLORS)];
}

/* ---- Labels ---- */

/* The bytes that fit on one line: up to a space if there is one, and never part of a character. */
static size_t line_length(Slice text)
{
    size_t characters = 0, space = 0;
    for (size_t at = 0; at < text.length; at++) {
        if (text.bytes[at] == ' ')
            space = at;
        if ((text.bytes[at] & 0xC0) != 0x80 && ++characters > LINE_WIDTH)
            return space ? space : at;
    }
    return text.length;
}

static void add_wrapped(Text *out, Slice text)
{
    for (int32_t line = 0; text.length && line < MAX_LINES; line++) {
        size_t length = line_length(text);
        text_add(out, line ? "<br/>" : "");
        graphviz_add_html(out, (Slice){text.bytes, length});
        while (length < text.length && text.bytes[length] == ' ')
            length++;
        text = (Slice){text.bytes + length, text.length - length};
    }
    text_add(out, text.length ? "..." : "");
}

/* The heading already says who it is, so "Bramble is a sleek Boer." becomes "a sleek Boer". */
static Slice caption_of(Graph *graph, MemberId member, Slice name)
{
    graph->sentence.length = 0;
    describe_member(graph->narrator, member, &graph->sentence);
    Slice caption = text_since(&graph->sentence, 0);
    if (caption.length < name.length || memcmp(caption.bytes, name.bytes, name.length) != 0)
        return caption;
    const char *rest = caption.bytes + name.length;
    if (!*rest || strcmp(rest, ".") == 0)
        return (Slice){0};
    if (!starts_with(rest, " is ") || narrator_member(graph->narrator, member)->profile->description)
        return caption;
    rest += strlen(" is ");
    return (Slice){rest, strlen(rest) - ends_with(rest, ".")};
}

/* ---- Shapes ---- */

static void add_box(Graph *graph, MemberId member)
{
    Text *out = graph->out;
    const Member *who = narrator_member(graph->narrator, member);
    text_format(out, "  n%d [label=<<table border=\"0\" cellspacing=\"0\" cellpadding=\"1\"><tr><td><b>",
                member);
    Slice heading = name_as_opening(graph->narrator, member);
    add_wrapped(out, heading);
    text_add(out, "</b></td></tr>");
    Slice caption = who->profile->silent ? (Slice){0} : caption_of(graph, member, heading);
    if (caption.length) {
        text_add(out, "<tr><td><font point-size=\"10\" color=\"#444444\">");
        add_wrapped(out, caption);
        text_add(out, "</font></td></tr>");
    }
    text_add(out, "</table>>");
    if (who->owner != NONE)
        text_add(out, ", fontsize=10, fillcolor=\"#f6f6f4\", color=\"#c4c4be\"");
    text_add(out, "];\n");
    if (who->owner != NONE)
        text_format(out, "  n%d -> n%d [style=dashed, color=\"#a0a09a\", dir=none, weight=3];\n", who->owner,
                    member);
}

static void add_edge(const Graph *graph, const Relation *relation)
{
    const Verb *verb = &graph->narrator->ontology->verbs.items[relation->verb];
    const char *color = verb_color(graph, relation->verb);
    text_format(graph->out, "  n%d -> n%d [color=\"%s\"", relation->subject, relation->object, color);
    if (graph->edges <= MAX_LABELLED_EDGES) {
        text_format(graph->out, ", fontcolor=\"%s\", label=\" ", color);
        escape_dot(graph->out, verb->singular);
        text_add(graph->out, " \"");
    }
    text_add(graph->out, verb->symmetric ? ", dir=none];\n" : "];\n");
}

static void add_legend(const Graph *graph)
{
    text_add(graph->out, "  label=<<table border=\"0\" cellspacing=\"8\"><tr>");
    VEC_EACH (verb, graph->verbs) {
        text_format(graph->out, "<td><font point-size=\"28\" color=\"%s\">", verb_color(graph, *verb));
        add_wrapped(graph->out, slice_of(graph->narrator->ontology->verbs.items[*verb].singular));
        text_add(graph->out, "</font></td>");
    }
    text_add(graph->out, "</tr></table>>;\n");
}

static void write_graph(Graph *graph)
{
    const Invention *invention = graph->narrator->invention;
    Text *out = graph->out;
    text_add(out, "digraph invention {\n"
                  "  graph [fontname=\"Helvetica\", bgcolor=\"white\", pad=0.3, outputorder=edgesfirst];\n"
                  "  node [fontname=\"Helvetica\", fontsize=12, shape=box, style=\"rounded,filled\", "
                  "fillcolor=\"#fdf6e3\", color=\"#b9a779\", margin=\"0.14,0.08\"];\n"
                  "  edge [fontname=\"Helvetica\", fontsize=10, penwidth=1.4, arrowsize=0.8];\n");
    if (graph->edges > MAX_LAYERED_EDGES)
        text_format(out, "  graph [layout=sfdp, overlap=prism, sep=\"+24\", splines=%s];\n",
                    (int64_t)graph->boxes + graph->edges > MAX_ROUTED_SHAPES ? "line" : "spline");
    else
        text_add(out, "  graph [nodesep=0.35, ranksep=0.45, pack=16, packmode=\"array_it\"];\n");
    if (graph->edges > MAX_LABELLED_EDGES)
        add_legend(graph);
    for (MemberId member = 0; member < invention->members.count; member++)
        if (graph->drawn[member])
            add_box(graph, member);
    VEC_EACH (relation, invention->relations)
        if (!relation->general)
            add_edge(graph, relation);
    text_add(out, "}\n");
}

void write_invention_dot(Narrator *narrator, Text *out)
{
    Graph graph = plan_graph(narrator, out);
    write_graph(&graph);
}

/* ---- Graphviz ---- */

static const char *const *dot_arguments(const Narrator *narrator, GraphPicture picture)
{
    const char **arguments = NEW_ARRAY(narrator->passing, const char *, 5);
    arguments[0] = "dot";
    arguments[1] = picture.is_png ? "-Tpng" : "-Tsvg";
    /* In inches, of 96 pixels. A larger picture is scaled down. */
    if (picture.is_panel || picture.is_png)
        arguments[2] = picture.is_panel ? "-Gsize=9,9" : "-Gsize=64,64";
    if (picture.is_panel)
        arguments[3] =
            format_string(narrator->passing, "-Gid=invention%" PRIu64, narrator->invention->outcome.index);
    return arguments;
}

static void describe_node(void *narrator, const char *node, Text *out)
{
    MemberId member = (MemberId)strtol(node + 1, NULL, 10);
    if (narrator_member(narrator, member)->profile->silent)
        text_add_slice(out, name_as_opening(narrator, member));
    else
        describe_member(narrator, member, out);
}

Status write_graph_picture(Narrator *narrator, GraphPicture picture, Text *out, Diags *diags)
{
    Text source = {.arena = narrator->passing};
    Graph graph = plan_graph(narrator, &source);
    if ((int64_t)graph.boxes + graph.edges > MAX_DRAWN_SHAPES) {
        diag_error(diags, "picture-too-large", NOWHERE,
                   "%d individuals and %d relations are too many to draw; the limit is %d in all",
                   graph.boxes, graph.edges, MAX_DRAWN_SHAPES);
        diag_hint(diags, "Ask for fewer individuals.");
        diag_flag_hint(diags, "With --format dot, you can run Graphviz yourself.");
        return STATUS_GAVE_UP;
    }
    write_graph(&graph);

    Text svg = {.arena = narrator->passing};
    Status status = graphviz_run(narrator->passing, dot_arguments(narrator, picture), &source,
                                 picture.is_png ? out : &svg, diags);
    graphviz_retitle(&svg, describe_node, narrator, out);
    return status;
}
