/* "Tame Boers should exist": one Test for each verdict. */
#include "frontend/resolve/rules/rules.h"
#include "ir/limits.h"

static void add_test(Resolver *resolver, const Statement *statement, const char *subject, Phrase phrase,
                     const char *fault)
{
    bool should_exist = !(statement->mood & MOOD_NOT);
    const char *title =
        format_string(resolver->arena, "%s should %sexist", subject, should_exist ? "" : "not ");
    VEC_PUSH(resolver->arena, *resolver->tests,
             (Test){statement->sentence, title, phrase, should_exist, fault});
}

static void add_phrase_test(Resolver *resolver, const Statement *statement, Phrase phrase)
{
    Text subject = {.arena = resolver->arena};
    phrase_describe(resolver->ontology, &phrase, true, &subject);
    add_test(resolver, statement, text_string(&subject), phrase, NULL);
}

static const char *describe_fault(Resolver *resolver, const Item *item)
{
    Arena *arena = resolver->arena;
    Words unknown = first_unknown(arena, resolver->lexicon, item->words);
    if (!unknown.count)
        return format_string(arena, "\"%s\" does not end in a noun", quote(resolver, item->words));
    const char *word = quote(resolver, unknown);
    const char *nearest = can_afford_suggestion(resolver) ? suggest_term(resolver->lexicon, word) : NULL;
    resolver->faulty_tests++;
    const char *fault = format_string(arena, "the generator never uses the word \"%s\"", word);
    return nearest ? format_string(arena, "%s (did you mean \"%s\"?)", fault, nearest) : fault;
}

/* In the order in which they are listed, each once however many paths lead to it. */
static IntVec leaves_below(Resolver *resolver, TermId kind)
{
    IntVec leaves = {0}, pending = {0};
    Table seen = {.arena = resolver->arena};
    VEC_PUSH(resolver->arena, pending, kind);
    while (pending.count) {
        TermId next = pending.items[--pending.count];
        int32_t *visited = table_entry(&seen, &next, sizeof next);
        if (*visited != NONE)
            continue;
        *visited = 1;
        const IntVec *down = &resolver->taxonomy.down[next];
        if (!down->count)
            VEC_PUSH(resolver->arena, leaves, next);
        for (int32_t i = down->count - 1; i >= 0; i--)
            VEC_PUSH(resolver->arena, pending, resolver->ontology->subkinds.items[down->items[i]].child);
    }
    return leaves;
}

static void add_leaf_tests(Resolver *resolver, const Statement *statement, Mentions mentions)
{
    IntVec leaves = leaves_below(resolver, VEC_LAST(mentions).trait.term);
    VEC_EACH (leaf, leaves) {
        VEC_LAST(mentions).trait.term = *leaf;
        add_phrase_test(resolver, statement, phrase_of(resolver->arena, mentions));
    }
}

void resolve_test(Resolver *resolver, Statement *statement)
{
    Items subjects = group_phrases(resolver->arena, resolver->lexicon, statement->subjects);
    const TestVec *tests = resolver->tests;
    if (tests->count > MAX_TESTS)
        return;
    VEC_EACH (item, subjects) {
        Mentions mentions = read_noun_phrase(resolver->arena, resolver->lexicon, item);
        if (!mentions.count)
            add_test(resolver, statement, quote(resolver, item_with_determiner(item)), (Phrase){0},
                     describe_fault(resolver, item));
        else if (statement->form == T_KIND_TEST_FORM)
            add_leaf_tests(resolver, statement, mentions);
        else
            add_phrase_test(resolver, statement, phrase_of(resolver->arena, mentions));
        if (tests->count > MAX_TESTS) {
            reject(resolver, statement, WHOLE, "too-large", "this makes more than %d tests", MAX_TESTS);
            hint(resolver, "\"Every kind of\" makes a test for each kind. Use it on a narrower kind.");
            return;
        }
    }
}
