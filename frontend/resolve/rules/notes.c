/* The sentences that add no rule: notes, buttons and "Imagine ...". */
#include "frontend/request/request.h"
#include "frontend/resolve/rules/rules.h"
#include "support/unicode.h"

void resolve_note(Resolver *resolver, Statement *statement)
{
    Arena *arena = resolver->arena;
    const char *label = statement->name.items->key;
    Span span = words_span(statement->span, statement->text);
    int32_t length = statement->text.count ? statement->span.end - span.start : 0;
    Note note = {raise_first(arena, arena_substring(arena, label, strcspn(label, " :"))),
                 arena_substring(arena, span.text + span.start, (size_t)length)};
    VEC_PUSH(arena, *resolver->notes, note);
}

void resolve_button(Resolver *resolver, Statement *statement)
{
    const char *example = "Pressing \"herd\" means \"imagine 9 goats\".";
    if (!check_quoted(resolver, statement, statement->name, example) ||
        !check_quoted(resolver, statement, statement->text, example))
        return;
    Button button = {statement_text(resolver->arena, statement, statement->name),
                     statement_text(resolver->arena, statement, statement->text)};
    VEC_PUSH(resolver->arena, *resolver->buttons, button);
}

void resolve_default_request(Resolver *resolver, Statement *statement)
{
    Request request = {0};
    if (read_groups(resolver->arena, resolver->lexicon, statement, &request, resolver->diags) &&
        !resolver->lexicon->default_request)
        resolver->lexicon->default_request = quote(resolver, words_from(statement->words, 1));
}
