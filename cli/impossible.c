#include "cli/impossible.h"

#include "runtime/explain/explain.h"
#include "support/groups.h"
#include "support/unicode.h"

enum { EXPLAIN_SECONDS = 5, MAX_SENTENCES_SHOWN = 30, MAX_FACTS_SHOWN = 6 };

typedef struct {
    Arena *arena;
    Diags *diags;
    const Ontology *ontology;
    const Problem *problem;
    const Kept *kept;
    Explanation why;
} Report;

static Span sentence_span(const Report *report, SentenceId sentence)
{
    return report->ontology->sentences.items[sentence].span;
}

/* The message about a count that cannot fit speaks of that count's sentence. */
static void put_count_first(Report *report)
{
    SentenceId *sentences = report->why.sentences.items;
    for (int32_t i = report->why.sentences.count - 1; report->why.shortfall.count && i > 0; i--) {
        if (sentences[i] != report->why.shortfall.count->sentence)
            continue;
        sentences[i] = sentences[i - 1];
        sentences[i - 1] = report->why.shortfall.count->sentence;
    }
}

/* ---- Kept facts ---- */

static const char *fact_text(const Report *report, Fact fact)
{
    Text text = {.arena = report->arena};
    fact_describe(&report->problem->layout, report->ontology, fact, &text);
    return text_string(&text);
}

static int32_t fact_topic(const Report *report, Fact fact)
{
    return fact.about.verb == NONE ? fact.about.term : report->ontology->terms.count + fact.about.verb;
}

/* One house among forty fields is the likeliest mistake, so the rarest term comes first. */
static void put_rarest_first(Report *report)
{
    FactVec *facts = &report->why.facts;
    int32_t *uses =
        NEW_ARRAY(report->arena, int32_t, report->ontology->terms.count + report->ontology->verbs.count);
    VEC_EACH (fact, *facts)
        uses[fact_topic(report, *fact)]++;
    int32_t *keys = NEW_ARRAY(report->arena, int32_t, facts->count);
    for (int32_t i = 0; i < facts->count; i++)
        keys[i] = uses[fact_topic(report, facts->items[i])];
    const int32_t *order = buckets_sort(report->arena, keys, NULL, facts->count, facts->count + 1).items;
    const Fact *unsorted = arena_copy(report->arena, facts->items, (size_t)facts->count, sizeof(Fact));
    for (int32_t i = 0; i < facts->count; i++)
        facts->items[i] = unsorted[order[i]];
}

static void note_facts(const Report *report)
{
    const FactVec *facts = &report->why.facts;
    for (int32_t i = 0; i < facts->count && i < MAX_FACTS_SHOWN; i++)
        diag_note(report->diags, "impossible",
                  kept_span(report->kept, &report->problem->layout, facts->items[i]), "kept: %s",
                  fact_text(report, facts->items[i]));
    if (facts->count > MAX_FACTS_SHOWN)
        diag_note(report->diags, "impossible", report->kept->source, "and %d more that are kept",
                  facts->count - MAX_FACTS_SHOWN);
}

/* ---- The error ---- */

static const char *sentences_text(const Report *report)
{
    int32_t others = report->why.sentences.count - 1;
    return others
               ? format_string(report->arena, "this sentence and %d other%s", others, others == 1 ? "" : "s")
               : "this sentence";
}

static const char *kept_message(const Report *report)
{
    const Explanation *why = &report->why;
    if (!why->is_minimal && why->facts.count > 1 && why->sentences.count)
        return format_string(report->arena, "what is kept breaks %s", sentences_text(report));
    const char *first = fact_text(report, why->facts.items[0]);
    const char *rest = why->facts.count > 1 ? " with the rest that is kept" : "";
    if (!why->sentences.count)
        return format_string(report->arena, "%s, which no sentence allows%s", first, rest);
    return format_string(report->arena, "%s, which%s breaks %s", first, rest, sentences_text(report));
}

static const char *request_message(const Report *report)
{
    const Explanation *why = &report->why;
    const char *request = report->problem->request->text;
    if (!why->sentences.count)
        return format_string(report->arena, "the rules make \"%s\" impossible", request);
    return format_string(report->arena, "%s make%s \"%s\" impossible", sentences_text(report),
                         why->sentences.count == 1 ? "s" : "", request);
}

static void add_shortfall(const Report *report, Text *out)
{
    Shortfall shortfall = report->why.shortfall;
    text_format(out, ": it needs %d ", shortfall.count->min);
    phrase_describe(report->ontology, &report->ontology->phrases.items[shortfall.count->phrase],
                    shortfall.count->min != 1, out);
    const char *noun = report->problem->layout.grid.width ? "cell" : "individual";
    if (shortfall.room)
        text_format(out, ", but only %d %s%s can be one", shortfall.room, noun,
                    shortfall.room == 1 ? "" : "s");
    else
        text_format(out, ", but no %s can be one", noun);
}

static void add_cause(const Report *report, Text *out)
{
    const Explanation *why = &report->why;
    if (why->shortfall.count)
        add_shortfall(report, out);
    else if (why->larger)
        text_add(out, why->is_odd ? ": an odd number cannot pair off" : ": there are too few individuals");
    else if (why->unoffered.term != NONE && !why->facts.count)
        text_format(out, ": nothing lets it be %s", report->ontology->terms.items[why->unoffered.term].name);
}

static void add_hint(const Report *report)
{
    const Explanation *why = &report->why;
    const Term *terms = report->ontology->terms.items;
    if (why->larger)
        diag_hint(report->diags, "\"%s\" is possible.", why->larger->text);
    else if (why->unoffered.term != NONE)
        diag_hint(
            report->diags, "Something is only \"%s\" if a sentence allows it, such as \"%s can be %s.\"",
            terms[why->unoffered.term].name, raise_first(report->arena, terms[why->unoffered.noun].plural),
            terms[why->unoffered.term].plural);
    else if (why->facts.count)
        diag_hint(report->diags, "Change what is kept, or reopen some of it with --redo.");
    else if (why->shortfall.count)
        diag_hint(report->diags, "Lower the count, or ask for more room.");
    else if (why->sentences.count)
        diag_hint(report->diags, "Loosen or remove %s, or change the request.",
                  why->sentences.count == 1 ? "it" : "one of them");
    else if (why->verdict == VERDICT_POSSIBLE)
        diag_hint(report->diags,
                  "That is the solver's answer, but \"figment imagine\" does find an invention.");
    else
        diag_hint(report->diags, "Look for sentences that contradict each other or the request.");
}

static void report_error(const Report *report)
{
    const Explanation *why = &report->why;
    Span span = NOWHERE;
    if (why->sentences.count)
        span = sentence_span(report, why->sentences.items[0]);
    else if (why->facts.count)
        span = kept_span(report->kept, &report->problem->layout, why->facts.items[0]);
    Text message = {.arena = report->arena};
    text_add(&message, why->facts.count ? kept_message(report) : request_message(report));
    if (report->kept && why->verdict != VERDICT_IMPOSSIBLE)
        text_add(&message, " with what is kept");
    add_cause(report, &message);
    diag_error(report->diags, "impossible", span, "%s", text_string(&message));
}

static void note_other_sentences(const Report *report)
{
    const IntVec *sentences = &report->why.sentences;
    for (int32_t i = 1; i < sentences->count && i < MAX_SENTENCES_SHOWN; i++)
        diag_note(report->diags, "impossible", sentence_span(report, sentences->items[i]),
                  "together with this sentence");
    if (sentences->count > MAX_SENTENCES_SHOWN)
        diag_note(report->diags, "impossible", NOWHERE, "and %d more",
                  sentences->count - MAX_SENTENCES_SHOWN);
}

Status report_impossible(Call *call, const Ontology *ontology, const Request *request, const Kept *kept)
{
    Report report = {call->arena, call->diags, ontology, ground(call->arena, ontology, request, call->diags),
                     .kept = kept};
    if (!report.problem)
        return STATUS_IMPOSSIBLE;
    report.why =
        explain(call->arena, report.problem, kept ? &kept->facts : NULL, deadline_in(EXPLAIN_SECONDS));
    put_count_first(&report);
    put_rarest_first(&report);
    report_error(&report);
    note_other_sentences(&report);
    note_facts(&report);
    if (report.why.verdict == VERDICT_IMPOSSIBLE && !report.why.is_minimal)
        diag_note(call->diags, "impossible", NOWHERE,
                  "the search was cut short, so this set may not be the smallest");
    add_hint(&report);
    return STATUS_IMPOSSIBLE;
}
