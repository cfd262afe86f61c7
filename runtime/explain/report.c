#include "runtime/explain/report.h"

#include "runtime/citation.h"
#include "runtime/explain/advice.h"
#include "support/format/escape.h"
#include "support/format/json_put.h"

static const char *whole_hint(Arena *arena, const Explanation *why, bool names_flags)
{
    const char *hint = explanation_hint(arena, why), *more = names_flags ? explanation_flag_hint(why) : NULL;
    return more ? format_string(arena, "%s %s", hint, more) : hint;
}

/* ---- Text ---- */

static void add_line(const char *label, const char *line, Text *out)
{
    if (!line)
        return;
    text_add(out, label);
    escape_line(out, line);
    text_add_char(out, '\n');
}

static const char *headline(Arena *arena, const Explanation *why)
{
    const Request *request = why->problem->request;
    const char *keeping =
        why->facts.count || (why->kept && why->verdict != VERDICT_IMPOSSIBLE) ? " with what is kept" : "";
    if (why->verdict == VERDICT_UNKNOWN)
        return format_string(arena, "Time ran out before \"%s\" was found possible or impossible%s.",
                             request->text, keeping);
    const char *cause = explanation_cause(arena, why);
    return format_string(arena, "\"%s\" is %spossible%s%s%s.", request->text,
                         why->verdict == VERDICT_IMPOSSIBLE ? "im" : "", keeping, cause ? ": " : "",
                         cause ? cause : "");
}

static void list_sentences(const Explanation *why, IntVec sentences, const char *heading, Text *out)
{
    add_line("", sentences.count ? heading : NULL, out);
    VEC_EACH (sentence, sentences) {
        text_add(out, "  ");
        cite_text(why->problem->ontology, *sentence, out);
        text_add_char(out, '\n');
    }
}

static void list_facts(Arena *arena, const Explanation *why, Text *out)
{
    add_line("", why->facts.count ? "Kept:" : NULL, out);
    VEC_EACH (fact, why->facts) {
        Span span = kept_span(why->kept, &why->problem->layout, *fact);
        text_add(out, "  ");
        escape_line(out, span.file);
        if (span.line)
            text_format(out, ":%d", span.line);
        add_line(": ", explanation_fact(arena, why, *fact), out);
    }
}

void explanation_write_text(Arena *scratch, const Explanation *why, bool names_flags, Text *out)
{
    if (!why->problem->request->is_trial || explanation_cause(scratch, why))
        add_line("", headline(scratch, why), out);
    list_sentences(why, why->sentences,
                   why->sentences.count == 1 ? "This sentence rules it out:"
                                             : "Together, these sentences rule it out:",
                   out);
    list_facts(scratch, why, out);
    list_sentences(why, why->background, "Given:", out);
    add_line("note: ", explanation_caveat(why), out);
    add_line("hint: ", whole_hint(scratch, why, names_flags), out);
}

/* ---- JSON ---- */

static void add_sentences(const Explanation *why, const char *name, IntVec sentences, Text *out)
{
    json_put(out, name, "[");
    VEC_EACH (sentence, sentences) {
        json_put(out, NULL, "{");
        cite_json(why->problem->ontology, *sentence, out);
        text_add_char(out, '}');
    }
    text_add_char(out, ']');
}

static void add_facts(Arena *arena, const Explanation *why, Text *out)
{
    json_put(out, "kept", "[");
    VEC_EACH (fact, why->facts) {
        json_put(out, NULL, "{");
        cite_place_json(kept_span(why->kept, &why->problem->layout, *fact), out);
        json_put_string(out, "fact", explanation_fact(arena, why, *fact));
        text_add_char(out, '}');
    }
    text_add_char(out, ']');
}

void explanation_write_json(Arena *scratch, const Explanation *why, bool names_flags, Text *out)
{
    static const char *const verdicts[] = {
        [VERDICT_POSSIBLE] = "possible", [VERDICT_IMPOSSIBLE] = "impossible", [VERDICT_UNKNOWN] = "unknown"};
    text_add_char(out, '{');
    json_put_string(out, "verdict", verdicts[why->verdict]);
    json_put_string(out, "request", why->problem->request->text);
    add_sentences(why, "sentences", why->sentences, out);
    add_facts(scratch, why, out);
    add_sentences(why, "given", why->background, out);
    json_put_bool(out, "minimal", why->is_minimal);
    json_put_bool(out, "other_conflict", why->has_other_conflict);
    json_put_string(out, "cause", explanation_cause(scratch, why));
    json_put_string(out, "possible_request", why->larger ? why->larger->text : NULL);
    json_put_string(out, "hint", whole_hint(scratch, why, names_flags));
    text_add(out, "}\n");
}
