#include "runtime/explain/advice.h"
#include "runtime/explain/report.h"

enum { MAX_SENTENCES_SHOWN = 30, MAX_FACTS_SHOWN = 6 };

static Span sentence_span(const Explanation *why, SentenceId sentence)
{
    return why->problem->ontology->sentences.items[sentence].span;
}

static const char *sentences_text(Arena *arena, const Explanation *why)
{
    int32_t others = why->sentences.count - 1;
    return others ? format_string(arena, "this sentence and %d other%s", others, plural_s(others))
                  : "this sentence";
}

static const char *kept_message(Arena *arena, const Explanation *why)
{
    if (!why->is_minimal && why->facts.count > 1 && why->sentences.count)
        return format_string(arena, "what is kept breaks %s", sentences_text(arena, why));
    const char *first = explanation_fact(arena, why, why->facts.items[0]);
    const char *rest = why->facts.count > 1 ? " with the rest that is kept" : "";
    if (!why->sentences.count)
        return format_string(arena, "%s, which no sentence allows%s", first, rest);
    return format_string(arena, "%s, which%s breaks %s", first, rest, sentences_text(arena, why));
}

static const char *request_message(Arena *arena, const Explanation *why)
{
    const char *request = why->problem->request->text;
    if (!why->sentences.count)
        return format_string(arena, "the rules make \"%s\" impossible", request);
    return format_string(arena, "%s make%s \"%s\" impossible", sentences_text(arena, why),
                         why->sentences.count == 1 ? "s" : "", request);
}

static void report_error(const Explanation *why, Diags *diags)
{
    Span span = NOWHERE;
    if (why->sentences.count)
        span = sentence_span(why, why->sentences.items[0]);
    else if (why->facts.count)
        span = kept_span(why->kept, &why->problem->layout, why->facts.items[0]);
    const char *cause = explanation_cause(diags->arena, why);
    diag_error(diags, "impossible", span, "%s%s%s",
               (why->facts.count ? kept_message : request_message)(diags->arena, why), cause ? ": " : "",
               cause ? cause : "");
}

static void note_sentences(const Explanation *why, IntVec sentences, int32_t first, const char *note,
                           Diags *diags)
{
    for (int32_t i = first; i < sentences.count && i < MAX_SENTENCES_SHOWN; i++)
        diag_note(diags, "impossible", sentence_span(why, sentences.items[i]), "%s", note);
    if (sentences.count > MAX_SENTENCES_SHOWN)
        diag_note(diags, "impossible", NOWHERE, "and %d more", sentences.count - MAX_SENTENCES_SHOWN);
}

static void note_facts(const Explanation *why, Diags *diags)
{
    const FactVec *facts = &why->facts;
    for (int32_t i = 0; i < facts->count && i < MAX_FACTS_SHOWN; i++)
        diag_note(diags, "impossible", kept_span(why->kept, &why->problem->layout, facts->items[i]),
                  "kept: %s", explanation_fact(diags->arena, why, facts->items[i]));
    if (facts->count > MAX_FACTS_SHOWN)
        diag_note(diags, "impossible", why->kept->source, "and %d more that are kept",
                  facts->count - MAX_FACTS_SHOWN);
}

void explanation_report(const Explanation *why, Diags *diags)
{
    report_error(why, diags);
    note_sentences(why, why->sentences, 1, "together with this sentence", diags);
    note_facts(why, diags);
    note_sentences(why, why->background, 0, "given this sentence", diags);
    const char *caveat = explanation_caveat(why), *hint = explanation_hint(diags->arena, why);
    if (caveat)
        diag_note(diags, "impossible", NOWHERE, "%s", caveat);
    diag_hint(diags, "%s",
              hint ? hint : "That is the solver's answer, but \"figment imagine\" does find an invention.");
    diag_flag_hint(diags, explanation_flag_hint(why));
}
