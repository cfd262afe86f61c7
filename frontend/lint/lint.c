#include "frontend/lint/lint.h"

#include "frontend/lint/similar.h"

/* Each warning keeps a copy of its line, and nobody reads a thousand. */
enum { MAX_LINT_WARNINGS = 100 };

typedef struct {
    Arena *arena;
    const Generator *generator;
    const Ontology *ontology;
    Diags *diags;
    Uses uses;
    Table reported_lines;
    int32_t warnings;
} Linter;

static const char *line_key(Arena *arena, Span span)
{
    return format_string(arena, "%d %s", span.line, span.file ? span.file : "");
}

/* One slip often has several symptoms, and the first says it best. */
static bool may_warn(Linter *linter, SentenceId sentence)
{
    const char *key = line_key(linter->arena, linter->ontology->sentences.items[sentence].span);
    return table_get_string(&linter->reported_lines, key) == NONE && linter->warnings++ < MAX_LINT_WARNINGS;
}

static void note_reported_lines(Linter *linter)
{
    VEC_EACH (diag, linter->diags->list)
        *table_string_entry(&linter->reported_lines, line_key(linter->arena, diag->span)) = 0;
}

/* ---- Similar terms ---- */

static void warn_of_likenesses(Linter *linter, Entries entries, const char *what)
{
    VEC_EACH_OF (pair, find_likenesses(linter->arena, entries)) {
        const Entry *slip = pair->slip, *meant = pair->meant;
        if (!may_warn(linter, slip->use.sentence))
            continue;
        const Sentence *other = &linter->ontology->sentences.items[meant->use.sentence];
        diag_warning(linter->diags, "similar-terms",
                     sentence_find(linter->ontology, slip->use.sentence, slip->name),
                     "\"%s\" and \"%s\" are read as two different %s", slip->name, meant->name, what);
        diag_hint(linter->diags, "If they are one, write both the same way. \"%s\" is on line %d of %s.",
                  meant->name, other->span.line, other->file_name);
    }
}

/* Some words are in no rule, such as one that is only given a plural. */
static Entry new_entry(const char *name, Use use, SentenceId first)
{
    use.sentence = first;
    return (Entry){name, use};
}

static Entries term_entries(const Linter *linter)
{
    Entries entries = {0};
    for (TermId id = 0; id < linter->ontology->terms.count; id++) {
        const Term *term = &linter->ontology->terms.items[id];
        if (term->class != TERM_PLACE)
            VEC_PUSH(linter->arena, entries, new_entry(term->name, linter->uses.terms[id], term->sentence));
    }
    return entries;
}

static Entries verb_entries(const Linter *linter)
{
    Entries entries = {0};
    for (VerbId id = 0; id < linter->ontology->verbs.count; id++) {
        const Verb *verb = &linter->ontology->verbs.items[id];
        VEC_PUSH(linter->arena, entries, new_entry(verb->name, linter->uses.verbs[id], verb->sentence));
    }
    return entries;
}

static Entries property_entries(const Linter *linter)
{
    Entries entries = {0};
    for (PropertyId id = 0; id < linter->ontology->properties.count; id++) {
        const char *name = linter->ontology->properties.items[id].name;
        if (linter->uses.properties[id].sentence != NONE)
            VEC_PUSH(linter->arena, entries, (Entry){name, linter->uses.properties[id]});
    }
    return entries;
}

/* ---- Words that are connected to nothing ---- */

static void link_phrase(Linter *linter, const Phrase *phrase)
{
    VEC_EACH (trait, phrase->traits)
        linter->uses.terms[trait->term].is_linked = true;
}

static void link_request(Linter *linter, const char *text)
{
    Request request;
    Diags ignored = {.arena = linter->arena};
    if (generator_request(linter->arena, linter->generator, text, &request, &ignored))
        VEC_EACH (group, request.groups)
            link_phrase(linter, &group->phrase);
}

/* What the author asks for is meant, however little is said of it. */
static void link_requested_kinds(Linter *linter)
{
    link_request(linter, NULL);
    VEC_EACH (button, linter->generator->buttons)
        link_request(linter, button->command);
    VEC_EACH (test, linter->generator->tests)
        link_phrase(linter, &test->phrase);
}

/* Until some kind has grown past one sentence and joined another, there is nothing to be cut off from. */
static bool has_main_body(const Linter *linter)
{
    for (TermId id = 0; id < linter->ontology->terms.count; id++)
        if (linter->uses.terms[id].is_repeated && linter->uses.terms[id].is_linked)
            return true;
    return false;
}

static void warn_of_lone_kinds(Linter *linter)
{
    link_requested_kinds(linter);
    if (!has_main_body(linter))
        return;
    for (TermId id = 0; id < linter->ontology->terms.count; id++) {
        const Term *term = &linter->ontology->terms.items[id];
        Use use = linter->uses.terms[id];
        if (term->class != TERM_KIND || use.is_linked || use.is_repeated || !may_warn(linter, term->sentence))
            continue;
        diag_warning(linter->diags, "unconnected", term_span(linter->ontology, id),
                     "\"%s\" is connected to nothing: no other rule uses it", term->name);
        diag_hint(linter->diags, "Use the same word as elsewhere, or say what it is a kind of.");
    }
}

void lint_generator(Arena *arena, const Generator *generator, Diags *diags)
{
    Arena *scratch = arena_child(arena);
    const Ontology *ontology = &generator->ontology;
    Linter linter = {
        scratch, generator, ontology, diags, find_uses(scratch, ontology), .reported_lines.arena = scratch};
    note_reported_lines(&linter);
    warn_of_likenesses(&linter, term_entries(&linter), "words");
    warn_of_likenesses(&linter, verb_entries(&linter), "verbs");
    warn_of_likenesses(&linter, property_entries(&linter), "properties");
    note_reported_lines(&linter);
    warn_of_lone_kinds(&linter);
    arena_free(scratch);
}
