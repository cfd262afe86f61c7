/* Finds out which of the words after "is" are adjectives, and which name kinds. */
#include "frontend/resolve/declare/declare.h"

/* Surer declarations come first, because the later ones depend on what is known by then. */
typedef enum { LISTED, ONE_WORD, SEVERAL_WORDS, NEGATED, RANK_COUNT } Rank;

bool offers_choice(const Statement *statement)
{
    if (statement->form == T_SET_FORM)
        return true;
    return !(statement->mood & MOOD_NOT) &&
           (statement->mood & MOOD_CAN || statement->objects.conjunction == T_OR);
}

double chance_of_rarity(Resolver *resolver, Words words)
{
    static const struct {
        const char *key;
        double chance;
    } rarities[] = {{"very rare", 0.05}, {"rare", 0.15}, {"common", 0.85}, {"very common", 0.95}};
    for (size_t i = 0; words.count <= 2 && i < COUNT_OF(rarities); i++)
        if (strcmp(words_key(resolver->arena, words), rarities[i].key) == 0)
            return rarities[i].chance;
    return 0;
}

bool states_rarity(Resolver *resolver, const Statement *statement)
{
    if (statement->form != T_PREDICATE_FORM || statement->objects.count != 1 ||
        statement->mood & ~(unsigned)(MOOD_BE | MOOD_IS) || statement->objects.items->determiner ||
        chance_of_rarity(resolver, statement->objects.items->words) <= 0)
        return false;
    const Lexicon *lexicon = resolver->lexicon;
    Words subject = statement->subjects.items->words, words = statement->objects.items->words;
    if (find_named_verb(resolver, subject) != NONE && !is_likely_noun(resolver->arena, lexicon, subject))
        return true;
    return table_get_string(&lexicon->adjectives, words_key(resolver->arena, words)) == NONE &&
           table_get_string(&lexicon->adjectives, VEC_LAST(words).key) == NONE;
}

static void declare_adjective(Resolver *resolver, const Statement *statement, const char *text)
{
    if (table_get_string(&resolver->lexicon->adjectives, text_key(resolver->arena, text)) == NONE)
        add_term(resolver, statement, TERM_ADJECTIVE, text);
}

static bool is_listed(const Statement *statement)
{
    return statement->form == T_SET_FORM || statement->objects.conjunction == T_OR;
}

static Rank rank_of(Resolver *resolver, const Statement *statement, const Item *item)
{
    if (!item->determiner && negated_text(resolver->arena, item->words))
        return NEGATED;
    if (is_listed(statement))
        return LISTED;
    return item->words.count == 1 ? ONE_WORD : SEVERAL_WORDS;
}

/* "Angoras are pets", "Tiles on the border are tall grass". */
static bool reads_as_noun_phrase(Resolver *resolver, const Statement *statement, Words words)
{
    Arena *arena = resolver->arena;
    const Lexicon *lexicon = resolver->lexicon;
    if (table_get_string(&lexicon->adjectives, words_key(arena, words)) != NONE)
        return false;
    if (!(statement->mood & MOOD_IS) && is_plural_noun(arena, lexicon, words))
        return true;
    return words.count > 1 && !offers_choice(statement) &&
           is_likely_noun(arena, lexicon, words_from(words, words.count - 1)) &&
           read_modifiers(arena, lexicon, words_slice(words, 0, words.count - 1)).count;
}

static bool names_kind(Resolver *resolver, const Statement *statement, const Item *item)
{
    if (item->determiner || is_likely_noun(resolver->arena, resolver->lexicon, item->words))
        return true;
    if (is_listed(statement)) /* "a fighter, mage, or thief" */
        return statement->objects.items->determiner != NULL;
    return reads_as_noun_phrase(resolver, statement, item->words);
}

/* "not tame" declares "tame", but "non-toxic" is a word of its own unless "toxic" is known. */
static void declare_negated(Resolver *resolver, const Statement *statement, const Item *item)
{
    Arena *arena = resolver->arena;
    const char *rest = negated_text(arena, item->words), *key = text_key(arena, rest);
    if (find_modifier(arena, resolver->lexicon, key) == NONE &&
        find_inflected(arena, resolver->lexicon, &resolver->lexicon->likely_nouns, key) == NONE)
        declare_adjective(resolver, statement,
                          item->words.items->keyword == T_NOT ? rest : quote(resolver, item->words));
}

static void declare_item(Resolver *resolver, const Statement *statement, Item *item, Rank rank)
{
    if (rank == NEGATED)
        declare_negated(resolver, statement, item);
    else if (names_kind(resolver, statement, item))
        item->names_kind = true;
    else
        declare_adjective(resolver, statement, quote(resolver, item->words));
}

static void declare_rank(Resolver *resolver, Rank rank)
{
    VEC_EACH (statement, resolver->statements) {
        if (statement->form != T_PREDICATE_FORM && statement->form != T_SET_FORM)
            continue;
        VEC_EACH (item, statement->objects)
            if (rank_of(resolver, statement, item) == rank && !states_rarity(resolver, statement))
                declare_item(resolver, statement, item, rank);
    }
}

/* "Rare goats are prized" makes an adjective of the word in "Pygmies are rare". */
static void declare_rarity_as_modifier(Resolver *resolver, const char *word)
{
    const Statement *states = NULL;
    bool modifies = false;
    VEC_EACH (statement, resolver->statements) {
        if (states_rarity(resolver, statement) && strcmp(VEC_LAST(statement->words).key, word) == 0)
            states = statement;
        VEC_EACH (item, statement->subjects)
            modifies |= item->words.count > 1 && strcmp(item->words.items->key, word) == 0 &&
                        find_noun(resolver->arena, resolver->lexicon,
                                  words_key(resolver->arena, item->words)) == NONE &&
                        statement->form != T_TEST_FORM && statement->form != T_KIND_TEST_FORM;
    }
    if (states && modifies)
        declare_adjective(resolver, states, word);
}

void declare_adjectives(Resolver *resolver)
{
    declare_rarity_as_modifier(resolver, "rare");
    declare_rarity_as_modifier(resolver, "common");
    for (Rank rank = LISTED; rank < RANK_COUNT; rank++)
        declare_rank(resolver, rank);
    VEC_EACH (statement, resolver->statements)
        if (states_rarity(resolver, statement))
            statement->form = T_RARITY_FORM;
}
