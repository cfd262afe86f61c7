/* Templates, and words to leave out of the text. */
#include "frontend/resolve/rules/rules.h"
#include "support/spelling.h"

#include <strings.h>

static const struct {
    const char *name;
    PieceType type;
} built_ins[] = {
    {"Noun", PIECE_NOUN},
    {"Modifiers", PIECE_MODIFIERS},
    {"NameString", PIECE_NAME_STRING},
    {"ProperNameIfDefined", PIECE_PROPER_NAME},
    {"AllProperties", PIECE_ALL_PROPERTIES},
    {"Container", PIECE_CONTAINER},
    {"ContainerAndPart", PIECE_CONTAINER_AND_PART},
};

static bool find_piece(Resolver *resolver, const char *name, Piece *piece)
{
    *piece = (Piece){PIECE_PROPERTY, "", find_property(resolver, name)};
    if (piece->property != NONE)
        return true;
    PartId part =
        find_inflected(resolver->arena, resolver->lexicon, &resolver->parts, text_key(resolver->arena, name));
    if (part != NONE) {
        *piece = (Piece){PIECE_PART, resolver->ontology->parts.items[part].name, NONE};
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(built_ins); i++) {
        piece->type = built_ins[i].type;
        if (strcasecmp(name, built_ins[i].name) == 0)
            return true;
    }
    return false;
}

static void report_unknown_piece(Resolver *resolver, const char *name, Span span)
{
    Suggestion suggestion = {.typed = name};
    for (size_t i = 0; i < COUNT_OF(built_ins); i++)
        suggestion_offer(&suggestion, built_ins[i].name);
    if (can_afford_suggestion(resolver)) {
        VEC_EACH (property, resolver->ontology->properties)
            suggestion_offer(&suggestion, property->name);
        VEC_EACH (part, resolver->ontology->parts)
            suggestion_offer(&suggestion, part->name);
    }
    diag_error(resolver->diags, "unknown-placeholder", span, "there is no property or part called \"%s\"",
               name);
    if (suggestion.best)
        hint(resolver, "Did you mean [%s]?", suggestion.best);
    else
        hint(resolver, "Brackets hold a property, a part, Noun, Modifiers, NameString, ProperNameIfDefined, "
                       "AllProperties, Container or ContainerAndPart.");
}

/* Reads the "[name]" at the start of `span`, and ends the span after it. False after reporting why not. */
static bool read_placeholder(Resolver *resolver, Span *span, Piece *piece)
{
    const char *inside = span->text + span->start + 1;
    size_t length = strcspn(inside, "[]");
    if (inside[length] != ']' || span->start + 1 + (int32_t)length >= span->end) {
        span->end = span->start + 1;
        diag_error(resolver->diags, "unclosed-bracket", *span, "this bracket is never closed");
        hint(resolver, "Put \"]\" after the name, as in [Noun].");
        return false;
    }
    span->end = span->start + (int32_t)length + 2;
    const char *comment;
    WordVec words = scan_line(resolver->arena, arena_substring(resolver->arena, inside, length), &comment);
    const char *name = quote(resolver, (Words){words.items, words.count});
    if (words.count && find_piece(resolver, name, piece))
        return true;
    report_unknown_piece(resolver, name, *span);
    return false;
}

bool check_quoted(Resolver *resolver, Statement *statement, Words words, const char *example)
{
    if (!is_quoted(words)) {
        reject(resolver, statement, words, "missing-quotes",
               "this text must start and end with a double quote");
        hint(resolver, "Write it like this: %s", example);
    }
    return statement->form != 0;
}

void resolve_template(Resolver *resolver, Statement *statement, PhraseId subject)
{
    if (statement->mood & ~(unsigned)(MOOD_BE | MOOD_IS | MOOD_MUST)) {
        reject(resolver, statement, WHOLE, "bad-modal", "a template cannot be optional or forbidden");
        hint(resolver, "Use \"is\" alone. To use it only for some, start with an adjective.");
    }
    if (!statement->form ||
        !check_quoted(resolver, statement, statement->text, "A goat is identified as \"[name] the [Noun]\"."))
        return;
    Template rule = {.sentence = statement->sentence,
                     .subject = subject,
                     .describes = statement->form == T_DESCRIBED_FORM};
    for (Span rest = unquoted_span(statement, statement->text), span; rest.start < rest.end;
         rest.start = span.end) {
        const char *start = rest.text + rest.start,
                   *bracket = memchr(start, '[', (size_t)(rest.end - rest.start));
        Piece piece = {PIECE_TEXT, "", NONE};
        span = rest;
        if (bracket != start) {
            span.end = bracket ? (int32_t)(bracket - rest.text) : rest.end;
            piece.text = arena_substring(resolver->arena, start, (size_t)(span.end - span.start));
        } else if (!read_placeholder(resolver, &span, &piece)) {
            statement->form = 0;
            return;
        }
        VEC_PUSH(resolver->arena, rule.pieces, piece);
    }
    VEC_PUSH(resolver->arena, resolver->ontology->templates, rule);
}

static void silence(Resolver *resolver, Statement *statement, const Item *item)
{
    bool prints = statement->form == T_PRINT_FORM;
    const char *text = quote(resolver, item->words);
    Mentions mentions = prints ? read_noun_phrase(resolver->arena, resolver->lexicon, item) : (Mentions){0};
    if (!mentions.count)
        mentions = read_modifiers(resolver->arena, resolver->lexicon, item->words);
    if (!mentions.count) {
        warn(resolver, statement, item->words, "unknown-word", "no other sentence uses \"%s\"", text);
        hint_term(resolver, text, "This sentence has no effect, and can be removed.");
        return;
    }
    Term *term = &resolver->ontology->terms.items[mentions.items->trait.term];
    if (mentions.count > 1 || mentions.items->trait.negated || (!prints && term->class != TERM_ADJECTIVE)) {
        warn(resolver, statement, item->words, "no-effect",
             "\"%s\" is not a single %s, so this has no effect", text, prints ? "kind" : "adjective");
        hint(resolver,
             "Write \"Do not mention being tame\" for an adjective, and \"Do not print bells\" for a kind.");
        return;
    }
    note_mention(resolver, statement, mentions.items[0]);
    term->silent = true;
}

void resolve_silence(Resolver *resolver, Statement *statement)
{
    VEC_EACH (item, statement->objects)
        silence(resolver, statement, item);
}
