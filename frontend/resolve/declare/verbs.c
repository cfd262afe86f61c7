/* Declares verbs, and finds them again in any of their forms. */
#include "frontend/inflect/inflect.h"
#include "frontend/resolve/declare/declare.h"
#include "support/unicode.h"

static VerbId find_form(Resolver *resolver, const char *text, VerbForm form)
{
    const char *key = text_key(resolver->arena, text);
    VerbId verb = form == VERB_PRESENT ? table_get_string(&resolver->verbs, key) : NONE;
    if (verb != NONE)
        return verb;
    StringVec bases = verb_bases(resolver->arena, key, form);
    for (int32_t i = 0; i < bases.count && verb == NONE; i++)
        verb = table_get_string(&resolver->verbs, bases.items[i]);
    return verb;
}

static void add_verb(Resolver *resolver, const Statement *statement, const char *base)
{
    Arena *arena = resolver->arena;
    *table_string_entry(&resolver->verbs, text_key(arena, base)) = resolver->ontology->verbs.count;
    Verb verb = {.name = base,
                 .singular = verb_singular(arena, base),
                 .plural = verb_plural(arena, base),
                 .gerund = verb_gerund(arena, base),
                 .symmetry = NONE,
                 .chance = 0.5,
                 .sentence = statement->sentence};
    VEC_PUSH(arena, resolver->ontology->verbs, verb);
}

static const char *likeliest_base(Resolver *resolver, const char *text, VerbForm form)
{
    StringVec bases = verb_bases(resolver->arena, text, form);
    return bases.count ? bases.items[0] : NULL;
}

/* ---- In clauses ---- */

static const char *active_text(Resolver *resolver, const Statement *statement, Words words)
{
    return format_string(resolver->arena, "%s%s", statement->mood & MOOD_BE ? "be " : "",
                         quote(resolver, words));
}

static const char *participle_text(Resolver *resolver, Words words)
{
    return quote(resolver, words_slice(words, 0, words.count - 1));
}

bool is_passive(Resolver *resolver, const Statement *statement, Words words)
{
    return statement->mood & MOOD_BE && words.count > 1 && strcmp(VEC_LAST(words).key, "by") == 0 &&
           likeliest_base(resolver, participle_text(resolver, words), VERB_PARTICIPLE);
}

VerbUse find_clause_verb(Resolver *resolver, const Statement *statement, Words words)
{
    if (is_passive(resolver, statement, words))
        return (VerbUse){find_form(resolver, participle_text(resolver, words), VERB_PARTICIPLE), true};
    VerbId verb = find_form(resolver, active_text(resolver, statement, words), VERB_PRESENT);
    if (verb == NONE && statement->mood & MOOD_BE) /* "Billy is following Clover." */
        verb = find_form(resolver, quote(resolver, words), VERB_GERUND);
    return (VerbUse){verb, false};
}

/* From the form that says most about the verb's base form to the one that says least. */
typedef enum { AFTER_MODAL, PRESENT, AFTER_BE, PASSIVE, WORDING_COUNT } Wording;

static Wording wording_of(Resolver *resolver, const Statement *statement)
{
    if (statement->mood & MOOD_BE)
        return is_passive(resolver, statement, statement->verb) ? PASSIVE : AFTER_BE;
    int before = statement->verb.items[-1].keyword;
    return before == T_CAN || before == T_CANNOT || before == T_MUST ? AFTER_MODAL : PRESENT;
}

static const char *base_of(Resolver *resolver, const Statement *statement, Wording wording)
{
    if (wording == PASSIVE)
        return likeliest_base(resolver, participle_text(resolver, statement->verb), VERB_PARTICIPLE);
    const char *text = active_text(resolver, statement, statement->verb);
    const char *base = wording == PRESENT ? likeliest_base(resolver, text, VERB_PRESENT) : NULL;
    return base ? base : text;
}

static bool has_bare_verb(const Statement *statement)
{
    return is_clause(statement) && statement->subjects.count &&
           (statement->form != T_RELATION_FORM || statement->objects.count);
}

void declare_clause_verbs(Resolver *resolver)
{
    for (Wording wording = AFTER_MODAL; wording < WORDING_COUNT; wording++)
        VEC_EACH (statement, resolver->statements)
            if (has_bare_verb(statement) && wording_of(resolver, statement) == wording &&
                find_clause_verb(resolver, statement, statement->verb).verb == NONE)
                add_verb(resolver, statement, base_of(resolver, statement, wording));
}

/* ---- In sentences about verbs ---- */

VerbId find_named_verb(Resolver *resolver, Words words)
{
    VerbId verb = find_form(resolver, quote(resolver, words), VERB_GERUND);
    return verb != NONE ? verb : find_form(resolver, quote(resolver, words), VERB_PRESENT);
}

static void declare_named_verbs(Resolver *resolver, const Statement *statement, const Items *items,
                                bool only_be)
{
    VEC_EACH (item, *items) {
        if ((only_be && item->words.items->keyword != T_BEING) ||
            find_named_verb(resolver, item->words) != NONE)
            continue;
        const char *text = quote(resolver, item->words);
        if (item->words.items->opens)
            text = lower_first(resolver->arena, text);
        const char *base = likeliest_base(resolver, text, VERB_GERUND);
        if (!base)
            base = likeliest_base(resolver, text, VERB_PRESENT);
        add_verb(resolver, statement, base ? base : text);
    }
}

void declare_linked_verbs(Resolver *resolver, bool only_be)
{
    VEC_EACH (statement, resolver->statements) {
        if (statement->form == T_WAY_FORM || statement->form == T_IMPLIES_FORM ||
            statement->form == T_EXCLUSIVE_FORM) {
            declare_named_verbs(resolver, statement, &statement->subjects, only_be);
            declare_named_verbs(resolver, statement, &statement->objects, only_be);
        }
    }
}
