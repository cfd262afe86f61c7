/* The routes that ask about a generator, whatever the request. */
#include "cli/steps/questions.h"
#include "cli/studio/api/draft.h"
#include "cli/studio/api/routes.h"
#include "frontend/lexicon/lexicon.h"
#include "runtime/grade/gradebook.h"
#include "runtime/inspect/outline.h"
#include "support/system/folder.h"

/* Checks follow the author's typing, so proofs get less time than "figment check" gives them. */
static const double proof_seconds = 1;

static void put_words(Text *out, const char *key, StringVec words)
{
    sort_names(&words);
    json_put_strings(out, key, words);
}

static StringVec term_forms(Arena *arena, const Ontology *ontology, TermClass class)
{
    StringVec forms = {0};
    VEC_EACH (term, ontology->terms) {
        if (term->class != class)
            continue;
        VEC_PUSH(arena, forms, term->name);
        VEC_PUSH(arena, forms, term->plural);
    }
    return forms;
}

static StringVec verb_forms(Arena *arena, const Ontology *ontology)
{
    StringVec forms = {0};
    VEC_EACH (verb, ontology->verbs) {
        const char *all[] = {verb->name, verb->singular, verb->plural, verb->gerund};
        for (size_t i = 0; i < COUNT_OF(all); i++)
            VEC_PUSH(arena, forms, all[i]);
    }
    return forms;
}

static void put_terms(Arena *arena, const Ontology *ontology, Text *out)
{
    json_put(out, "terms", "{");
    put_words(out, "kinds", term_forms(arena, ontology, TERM_KIND));
    put_words(out, "adjectives", term_forms(arena, ontology, TERM_ADJECTIVE));
    put_words(out, "names", term_forms(arena, ontology, TERM_NAME));
    put_words(out, "verbs", verb_forms(arena, ontology));
    text_add_char(out, '}');
}

static void put_buttons_and_notes(const Generator *generator, Text *out)
{
    json_put(out, "buttons", "[");
    VEC_EACH (button, generator->buttons)
        put_pair(out, "label", button->label, "command", button->command);
    text_add_char(out, ']');
    json_put(out, "notes", "[");
    VEC_EACH (note, generator->notes)
        put_pair(out, "title", note->title, "text", note->text);
    text_add_char(out, ']');
}

static const char *default_request(Arena *arena, const Generator *generator)
{
    Request request;
    Diags unasked = {.arena = arena};
    return generator_request(arena, generator, NULL, &request, &unasked) ? request.text : NULL;
}

Status answer_check(Exchange *exchange)
{
    static const Generator empty;
    Call *call = exchange->call;
    const Generator *generator = load_draft(exchange);
    if (exchange->refusal)
        return STATUS_USAGE;
    if (generator)
        check_generator(call, generator, proof_seconds);
    Text *out = &exchange->answer;
    json_put_string(out, "request", generator ? default_request(call->arena, generator) : NULL);
    json_put_bool(out, "tiles", generator && generator->lexicon->tile != NONE);
    const Generator *shown = generator ? generator : &empty;
    put_buttons_and_notes(shown, out);
    put_terms(call->arena, &shown->ontology, out);
    return generator ? STATUS_OK : STATUS_INVALID;
}

Status answer_ontology(Exchange *exchange)
{
    Call *call = exchange->call;
    const Generator *generator = load_draft(exchange);
    if (!generator)
        return STATUS_INVALID;
    Outline outline = outline_build(call->arena, &generator->ontology);
    Text svg = {.arena = call->arena};
    Status status = outline_write_svg(call->arena, &outline, &svg, call->diags);
    if (status == STATUS_OK)
        json_put_string(&exchange->answer, "svg", text_string(&svg));
    return status;
}

static void put_mark(const Mark *mark, Text *out)
{
    static const char *const results[] = {
        [TRIAL_PASSED] = "pass", [TRIAL_FAILED] = "fail", [TRIAL_UNDECIDED] = "undecided"};
    json_put(out, NULL, "{");
    json_put_string(out, "title", mark->title);
    json_put_string(out, "file", mark->file);
    json_put_int(out, "line", mark->line);
    json_put_string(out, "result", results[mark->result]);
    json_put_string(out, "reason", mark->reason);
    json_put_string(out, "counterexample", mark->detail);
    text_add_char(out, '}');
}

Status answer_test(Exchange *exchange)
{
    Call *call = exchange->call;
    const Generator *generator = load_draft(exchange);
    if (!generator)
        return STATUS_INVALID;
    /* One hard test must leave time for the others. */
    Gradebook book = {call->arena, .seconds_each = call_seconds(call, &flag_timeout, 0) / 4,
                      .explains = true};
    gradebook_add(&book, arena_child(call->arena), exchange->source, &generator->ontology, generator->tests,
                  NULL);
    json_put(&exchange->answer, "tests", "[");
    VEC_EACH (mark, book.grades.items[0].marks)
        put_mark(mark, &exchange->answer);
    text_add_char(&exchange->answer, ']');
    return STATUS_OK;
}
