#include "frontend/resolve/resolver.h"

enum { MAX_SUGGESTIONS = 100, MAX_CHAIN_LINKS = 12, MAX_WARNINGS_PER_SENTENCE = 20 };

void reject(Resolver *resolver, Statement *statement, Words words, const char *code, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    diag_error(resolver->diags, code, words_span(statement->span, words), "%s",
               vformat_string(resolver->arena, format, values));
    va_end(values);
    statement->form = 0;
}

/* Each keeps a copy of its line, so one for every item of a long list would take quadratic room. */
static bool has_room_for_warning(Resolver *resolver, const Statement *statement)
{
    resolver->warnings_in_a_row = resolver->last_warned == statement ? resolver->warnings_in_a_row + 1 : 1;
    resolver->last_warned = statement;
    if (resolver->warnings_in_a_row <= MAX_WARNINGS_PER_SENTENCE)
        return true;
    resolver->dropped_at = resolver->diags->list.count;
    return false;
}

static bool latest_was_dropped(const Resolver *resolver)
{
    return resolver->dropped_at && resolver->dropped_at == resolver->diags->list.count;
}

void warn(Resolver *resolver, const Statement *statement, Words words, const char *code, const char *format,
          ...)
{
    if (!has_room_for_warning(resolver, statement))
        return;
    va_list values;
    va_start(values, format);
    diag_warning(resolver->diags, code, words_span(statement->span, words), "%s",
                 vformat_string(resolver->arena, format, values));
    va_end(values);
}

void hint(Resolver *resolver, const char *format, ...)
{
    if (latest_was_dropped(resolver))
        return;
    va_list values;
    va_start(values, format);
    diag_hint(resolver->diags, "%s", vformat_string(resolver->arena, format, values));
    va_end(values);
}

bool can_afford_suggestion(const Resolver *resolver)
{
    return resolver->diags->list.count + resolver->faulty_tests <= MAX_SUGGESTIONS;
}

void hint_term(Resolver *resolver, const char *typed, const char *advice)
{
    const char *nearest = !latest_was_dropped(resolver) && can_afford_suggestion(resolver)
                              ? suggest_term(resolver->lexicon, typed)
                              : NULL;
    if (nearest)
        hint(resolver, "Did you mean \"%s\"?", nearest);
    else
        hint(resolver, "%s", advice);
}

bool hint_wording(Resolver *resolver, Position position, const char *text)
{
    const char *advice = find_advice(resolver->arena, position, text);
    if (advice)
        hint(resolver, "%s", advice);
    return advice != NULL;
}

const char *quote(Resolver *resolver, Words words)
{
    return words_text(resolver->arena, words);
}

void add_to_chain(Text *chain, int32_t place, const char *joint, const char *name)
{
    if (place < MAX_CHAIN_LINKS)
        text_format(chain, "%s \"%s\"", joint, name);
    else if (place == MAX_CHAIN_LINKS)
        text_add(chain, ", and so on");
}
