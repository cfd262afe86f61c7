#include "frontend/lexicon/lexicon.h"

#include "frontend/inflect/inflect.h"
#include "frontend/syntax/grammar.tab.h"
#include "support/spelling.h"

Lexicon *lexicon_new(Arena *arena, const Ontology *ontology)
{
    Lexicon *lexicon = NEW(arena, Lexicon);
    Table empty = {.arena = arena};
    lexicon->ontology = ontology;
    lexicon->tile = NONE;
    lexicon->nouns = lexicon->adjectives = lexicon->names = lexicon->guesses = empty;
    lexicon->overrides = lexicon->likely_nouns = lexicon->likely_names = empty;
    return lexicon;
}

static Inflection inflect_afresh(Arena *arena, const char *key)
{
    StringVec singulars = noun_singulars(arena, key);
    return (Inflection){singulars, singulars.count && strcmp(key, noun_singular(arena, key)) != 0};
}

Inflection inflect_key(Arena *arena, const Lexicon *lexicon, const char *key)
{
    InflectionCache *cache = lexicon->cache;
    if (!cache)
        return inflect_afresh(arena, key);
    int32_t *place = table_string_entry(&cache->places, key);
    if (*place == NONE) {
        Arena *lasting = cache->places.arena, *scratch = arena_child(arena);
        Inflection fresh = inflect_afresh(scratch, key), kept = {.is_plural = fresh.is_plural};
        VEC_EACH (singular, fresh.singulars)
            VEC_PUSH(lasting, kept.singulars, arena_string(lasting, *singular));
        arena_free(scratch);
        *place = cache->inflections.count;
        VEC_PUSH(lasting, cache->inflections, kept);
    }
    return cache->inflections.items[*place];
}

int32_t find_inflected(Arena *arena, const Lexicon *lexicon, const Table *table, const char *key)
{
    int32_t value = table_get_string(table, key);
    if (value != NONE || !table->count)
        return value;
    StringVec singulars = inflect_key(arena, lexicon, key).singulars;
    for (int32_t i = 0; i < singulars.count && value == NONE; i++)
        value = table_get_string(table, singulars.items[i]);
    return value;
}

TermId find_noun(Arena *arena, const Lexicon *lexicon, const char *key)
{
    if (table_get_string(&lexicon->overrides, key) != NONE)
        return table_get_string(&lexicon->nouns, key);
    TermId noun = find_inflected(arena, lexicon, &lexicon->nouns, key);
    return noun != NONE ? noun : find_inflected(arena, lexicon, &lexicon->guesses, key);
}

TermId find_modifier(Arena *arena, const Lexicon *lexicon, const char *key)
{
    TermId adjective = table_get_string(&lexicon->adjectives, key);
    return adjective != NONE ? adjective : find_noun(arena, lexicon, key);
}

bool is_likely_noun(Arena *arena, const Lexicon *lexicon, Words words)
{
    const char *key = words_key(arena, words);
    return find_noun(arena, lexicon, key) != NONE ||
           find_inflected(arena, lexicon, &lexicon->likely_nouns, key) != NONE;
}

bool is_plural_noun(Arena *arena, const Lexicon *lexicon, Words words)
{
    const char *key = words_key(arena, words);
    int32_t forms = table_get_string(&lexicon->overrides, key);
    if (forms != NONE)
        return strcmp(key, text_key(arena, lexicon->forms.items[forms].singular)) != 0;
    return inflect_key(arena, lexicon, key).is_plural;
}

bool is_invariant(Arena *arena, const Lexicon *lexicon, Words words)
{
    const char *key = words_key(arena, words);
    int32_t forms = table_get_string(&lexicon->overrides, key);
    const char *plural = forms == NONE ? noun_plural(arena, key) : lexicon->forms.items[forms].plural;
    return strcmp(key, text_key(arena, plural)) == 0 && !is_plural_noun(arena, lexicon, words);
}

const char *negated_text(Arena *arena, Words words)
{
    const char *first = words.items->key;
    if (strcmp(first, "not") == 0 || strcmp(first, "non") == 0 || strcmp(first, "non-") == 0)
        return words.count > 1 ? words_text(arena, words_from(words, 1)) : NULL;
    return starts_with(first, "non-") ? words_text(arena, words) + strlen("non-") : NULL;
}

Words item_with_determiner(const Item *item)
{
    return item->determiner ? (Words){item->determiner, item->words.count + 1} : item->words;
}

const char *suggest_term(const Lexicon *lexicon, const char *typed)
{
    Suggestion suggestion = {.typed = typed};
    VEC_EACH (term, lexicon->ontology->terms) {
        if (term->class == TERM_PLACE)
            continue;
        suggestion_offer(&suggestion, term->name);
        suggestion_offer(&suggestion, term->plural);
    }
    /* Among so many short words, two changes lead from almost any to some other. */
    return suggestion.distance > 1 && strlen(typed) < 6 ? NULL : suggestion.best;
}
