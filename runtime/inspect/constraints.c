#include "runtime/inspect/constraints.h"

#include "runtime/citation.h"
#include "runtime/inspect/formula.h"
#include "support/format/escape.h"
#include "support/format/json_put.h"

enum { DRAIN_BYTES = 64 * 1024 };

typedef struct {
    Sink sink;
    const ConstraintListing *listing;
    Speller speller;
    SentenceId origin, headed;
    int64_t listed;
    Text line, *out;
} Lister;

static void begin(Sink *sink, SentenceId origin)
{
    ((Lister *)sink)->origin = origin;
}

static bool is_wanted(const Lister *lister)
{
    const bool *only = lister->listing->only;
    return !lister->sink.stopped && (!only || (lister->origin >= 0 && only[lister->origin]));
}

static void add_text_line(Lister *lister)
{
    Text *out = lister->out;
    if (!lister->listed || lister->headed != lister->origin) {
        cite_text(lister->speller.problem->ontology, lister->origin, out);
        text_add_char(out, '\n');
    }
    lister->headed = lister->origin;
    text_add(out, "  ");
    escape_line(out, text_string(&lister->line));
    text_add_char(out, '\n');
}

static void add_json_line(Lister *lister, const char *type)
{
    Text *out = lister->out;
    text_add_char(out, '{');
    cite_json(lister->speller.problem->ontology, lister->origin, out);
    json_put_string(out, "type", type);
    json_put_string(out, "text", text_string(&lister->line));
    text_add(out, "}\n");
}

static void end_line(Lister *lister, const char *type)
{
    const ConstraintListing *listing = lister->listing;
    if (listing->is_json)
        add_json_line(lister, type);
    else
        add_text_line(lister);
    lister->listed++;
    lister->line.length = 0;
    if (listing->drain && lister->out->length >= DRAIN_BYTES)
        lister->sink.stopped = !listing->drain(listing->context, lister->out);
}

static void list_clause(Sink *sink, const Lit *lits, int32_t count)
{
    Lister *lister = (Lister *)sink;
    if (!is_wanted(lister))
        return;
    spell_clause(&lister->speller, lits, count, &lister->line);
    end_line(lister, "clause");
}

static void list_cardinality(Sink *sink, const Cardinality *constraint)
{
    Lister *lister = (Lister *)sink;
    if (!is_wanted(lister))
        return;
    spell_cardinality(&lister->speller, constraint, &lister->line);
    end_line(lister, "count");
}

static void list_conjunction(Sink *sink, Lit all, const Lit *lits, int32_t count)
{
    Lister *lister = (Lister *)sink;
    if (speller_define(&lister->speller, all, lits, count) || !is_wanted(lister))
        return;
    spell_definition(&lister->speller, all, &lister->line);
    end_line(lister, "definition");
}

static void list_graph(Sink *sink, const GraphRule *rule)
{
    Lister *lister = (Lister *)sink;
    if (!is_wanted(lister))
        return;
    spell_graph(&lister->speller, rule, &lister->line);
    end_line(lister, "graph");
}

int64_t list_constraints(Arena *arena, const Problem *problem, const ConstraintListing *listing, Text *out)
{
    Arena *scratch = arena_child(arena);
    Lister lister = {
        .sink = {.begin = begin,
                 .clause = list_clause,
                 .cardinality = list_cardinality,
                 .conjunction = list_conjunction,
                 .graph = list_graph},
        .listing = listing,
        .speller = {.arena = scratch, .problem = problem},
        .line = {.arena = scratch},
        .out = out,
    };
    ground_emit(scratch, problem, &lister.sink);
    arena_free(scratch);
    return lister.listed;
}
