/* Any words can make a term, so "Goats can know lots of goats" would pass, with the verb "know lots of".
 * Each term is judged where it is first used. */
#include "frontend/resolve/rules/rules.h"

typedef struct {
    Resolver *resolver;
    Arena *scratch;
    const Statement *statement;
} Check;

static void check_words(const Check *check, Position position, Words words, const char *what)
{
    const char *text = words_text(check->scratch, words);
    const char *advice = find_advice(check->scratch, position, text);
    if (!advice)
        return;
    warn(check->resolver, check->statement, words, "lost-wording", "\"%s\" is read as %s", text, what);
    hint(check->resolver, "%s", advice);
}

static void check_verb(const Check *check)
{
    Resolver *resolver = check->resolver;
    const Statement *statement = check->statement;
    VerbId verb = find_clause_verb(resolver, statement, statement->verb).verb;
    if (resolver->ontology->verbs.items[verb].sentence != statement->sentence)
        return;
    check_words(check, AS_VERB, statement->verb, "one verb");
    if (statement->mood & MOOD_NOT && resolver->lexicon->tile != NONE &&
        !resolver->ontology->verbs.items[verb].neighbors)
        check_words(check, AS_MAP_BAN, statement->verb, "an ordinary verb, not as a rule of the map");
}

/* The term that all the item's words make, if this sentence is the first to use it; otherwise NONE. */
static TermId new_term(const Check *check, const Item *item)
{
    const Resolver *resolver = check->resolver;
    TermId term = find_modifier(check->scratch, resolver->lexicon, words_key(check->scratch, item->words));
    bool is_new =
        term != NONE && resolver->ontology->terms.items[term].sentence == check->statement->sentence;
    return is_new ? term : NONE;
}

static void check_object(const Check *check, const Item *item)
{
    const Statement *statement = check->statement;
    if (new_term(check, item) == NONE)
        return;
    if (statement->form == T_PART_FORM) {
        check_words(check, AS_PART, item->words, "the name of a part");
        return;
    }
    const char *what = item->names_kind ? "one kind" : "one adjective";
    check_words(check, AS_OPTION, item->words, what);
    if (!offers_choice(statement))
        check_words(check, AS_REQUIRED, item->words, what);
}

/* "A goat's coat is red", "Goats with bells are tame". */
static void check_subject(const Check *check, const Item *item)
{
    Resolver *resolver = check->resolver;
    const Word *first = item->words.items;
    if (item->words.count < 2)
        return;
    bool owns = ends_with(first->key, "'s");
    TermId term = owns || first[1].keyword == T_WITH ? new_term(check, item) : NONE;
    if (term == NONE || resolver->usages.items[term].mentions > 1)
        return;
    const char *owner =
        arena_substring(check->scratch, first->key, strlen(first->key) - (owns ? strlen("'s") : 0));
    if (find_noun(check->scratch, resolver->lexicon, owner) == NONE)
        return;
    warn(resolver, check->statement, item->words, "lost-wording",
         "\"%s\" is read as a new kind, unrelated to \"%s\"", quote(resolver, item->words), owner);
    hint(resolver, "%s",
         owns ? "For a part, write \"A goat has a coat.\" and \"Coats are brown or white.\""
              : "Pick some out with an adjective: \"Goats can be belled.\" and \"Belled goats are tame.\"");
}

static void check_sentence(const Check *check)
{
    Span span = check->statement->span;
    const char *advice =
        find_advice(check->scratch, AS_SENTENCE,
                    arena_substring(check->scratch, span.text + span.start, (size_t)(span.end - span.start)));
    if (!advice)
        return;
    warn(check->resolver, check->statement, WHOLE, "lost-wording",
         "part of this sentence is read as ordinary text");
    hint(check->resolver, "%s", advice);
}

/* "Goats are twice as likely to be tame" would pass for a long adjective or verb. */
static void check_odds(Resolver *resolver, const Statement *statement)
{
    Words words = statement->words;
    int32_t at = words_find(words, T_LIKELY);
    if ((statement->form != T_PREDICATE_FORM && statement->form != T_RELATION_FORM) || at < 1)
        return;
    int before = words.items[at - 1].keyword;
    if (before != T_AS && before != T_MORE && before != T_FEWER)
        return;
    warn(resolver, statement, words_slice(words, at - 1, at + 1), "lost-evidence",
         "these are read as ordinary words, and change no odds");
    hint(resolver, "To change the odds, write: It is 3 times as likely that old goats are tame.");
}

static void check_statement(const Check *check)
{
    const Statement *statement = check->statement;
    int form = statement->form;
    bool describes = form == T_PREDICATE_FORM || form == T_SET_FORM || form == T_PART_FORM;
    if (describes || is_clause(statement) || form == T_KINDS_FORM || form == T_IDENTIFIED_FORM ||
        form == T_DESCRIBED_FORM)
        check_sentence(check);
    check_odds(check->resolver, statement);
    if (is_clause(statement))
        check_verb(check);
    if (!describes)
        return;
    VEC_EACH (item, statement->subjects)
        check_subject(check, item);
    VEC_EACH (item, statement->objects)
        check_object(check, item);
}

void check_lost_wording(Resolver *resolver)
{
    Arena *scratch = arena_child(resolver->arena);
    VEC_EACH (statement, resolver->statements) {
        check_statement(&(Check){resolver, scratch, statement});
        arena_clear(scratch);
    }
    arena_free(scratch);
}
