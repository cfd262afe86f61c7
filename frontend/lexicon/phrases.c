/* Splits runs of words into known terms. */
#include "frontend/lexicon/lexicon.h"

#include "frontend/syntax/grammar.tab.h"

/* A longer run is only looked up whole, because splitting tries every stretch of it. */
enum { MAX_SPLIT_WORDS = 48 };

static TermId find_term(Arena *arena, const Lexicon *lexicon, const char *key, bool is_head)
{
    if (!is_head)
        return find_modifier(arena, lexicon, key);
    TermId name = table_get_string(&lexicon->names, key);
    return name != NONE ? name : find_noun(arena, lexicon, key);
}

/* Its term is NONE unless the words are one term, or a negated modifier. */
static Mention read_term(Arena *arena, const Lexicon *lexicon, Words words, bool is_head)
{
    TermId term = find_term(arena, lexicon, words_key(arena, words), is_head);
    if (term != NONE)
        return (Mention){{term, false}, words_text(arena, words), words.items->opens};
    const char *rest = is_head ? NULL : negated_text(arena, words);
    if (rest)
        term = find_modifier(arena, lexicon, text_key(arena, rest));
    return (Mention){{term, true}, rest, false};
}

static int32_t skip_separators(Words words, int32_t at)
{
    while (at + 1 < words.count && (words.items[at].keyword == T_COMMA || words.items[at].keyword == T_AND))
        at++;
    return at;
}

/* For each word, the end of the longest term that starts there and leaves a rest that splits too; or 0. */
static void plan_split(Arena *arena, const Lexicon *lexicon, Words words, bool needs_head, int32_t *ends)
{
    Arena *scratch = arena_child(arena);
    for (int32_t from = words.count - 1; from >= 0; from--) {
        for (int32_t to = words.count; to > from && !ends[from]; to--) {
            bool is_last = to == words.count;
            if ((is_last || ends[skip_separators(words, to)]) &&
                read_term(scratch, lexicon, words_slice(words, from, to), is_last && needs_head).trait.term !=
                    NONE)
                ends[from] = to;
        }
    }
    arena_free(scratch);
}

static Mentions split(Arena *arena, const Lexicon *lexicon, Words words, bool needs_head)
{
    Mentions mentions = {0};
    Mention whole = read_term(arena, lexicon, words, needs_head);
    if (whole.trait.term != NONE)
        VEC_PUSH(arena, mentions, whole);
    if (mentions.count || words.count == 1 || words.count > MAX_SPLIT_WORDS)
        return mentions;
    int32_t ends[MAX_SPLIT_WORDS] = {0};
    plan_split(arena, lexicon, words, needs_head, ends);
    for (int32_t at = 0; at < words.count && ends[at]; at = skip_separators(words, ends[at])) {
        bool is_head = needs_head && ends[at] == words.count;
        Mention mention = read_term(arena, lexicon, words_slice(words, at, ends[at]), is_head);
        VEC_PUSH(arena, mentions, mention);
    }
    return mentions;
}

bool absorbs_determiner(Arena *arena, const Lexicon *lexicon, const Item *item)
{
    Words all = item_with_determiner(item);
    if (!item->determiner)
        return false;
    return read_term(arena, lexicon, all, true).trait.term != NONE ||
           (!split(arena, lexicon, item->words, true).count && split(arena, lexicon, all, true).count);
}

Mentions with_place(Arena *arena, Mentions mentions, const Item *item)
{
    if (!mentions.count || !item->place.count)
        return mentions;
    Mentions placed = {0};
    VEC_PUSH(arena, placed, (Mention){{item->place_term, false}, words_text(arena, item->place), true});
    VEC_EACH (mention, mentions)
        VEC_PUSH(arena, placed, *mention);
    return placed;
}

Mentions read_noun_phrase(Arena *arena, const Lexicon *lexicon, const Item *item)
{
    Words words = absorbs_determiner(arena, lexicon, item) ? item_with_determiner(item) : item->words;
    return with_place(arena, split(arena, lexicon, words, true), item);
}

Mentions read_modifiers(Arena *arena, const Lexicon *lexicon, Words words)
{
    return split(arena, lexicon, words, false);
}

Words first_unknown(Arena *arena, const Lexicon *lexicon, Words words)
{
    int32_t from = 0, last = words.count < MAX_SPLIT_WORDS ? words.count : MAX_SPLIT_WORDS;
    while (from < last) {
        int32_t to = last;
        while (to > from &&
               read_term(arena, lexicon, words_slice(words, from, to), false).trait.term == NONE &&
               read_term(arena, lexicon, words_slice(words, from, to), true).trait.term == NONE)
            to--;
        if (to == from) {
            from += from + 1 < last && words.items[from].keyword == T_NOT;
            return words_slice(words, from, from + 1);
        }
        from = skip_separators(words, to);
    }
    return words_slice(words, 0, 0);
}

static bool could_end_phrase(Arena *arena, const Lexicon *lexicon, const Item *item)
{
    if (read_noun_phrase(arena, lexicon, item).count)
        return true;
    if (read_modifiers(arena, lexicon, item->words).count)
        return false;
    Words last = words_from(item->words, item->words.count - 1);
    return is_likely_noun(arena, lexicon, item->words) || is_likely_noun(arena, lexicon, last) ||
           is_plural_noun(arena, lexicon, item->words) || is_invariant(arena, lexicon, item->words) ||
           table_get_string(&lexicon->likely_names, words_key(arena, item->words)) != NONE;
}

static bool continues(Arena *arena, const Lexicon *lexicon, const Items *items, const Item *first,
                      const Item *next)
{
    Words both = words_through(first->words, next->words);
    if (next->determiner || (first->place.count && first->place.items != next->place.items) ||
        both.count > MAX_SPLIT_WORDS)
        return false;
    if (read_term(arena, lexicon, both, true).trait.term != NONE)
        return true;
    if (!items->conjunction)
        return !is_plural_noun(arena, lexicon, first->words);
    return next->words.items[-1].keyword != T_OR && !could_end_phrase(arena, lexicon, first);
}

Items group_phrases(Arena *arena, const Lexicon *lexicon, Items items)
{
    if (items.count < 2)
        return items;
    Items groups = {.conjunction = items.conjunction};
    VEC_EACH (item, items) {
        if (groups.count && continues(arena, lexicon, &items, &VEC_LAST(groups), item)) {
            Item *group = &VEC_LAST(groups);
            group->words = words_through(group->words, item->words);
            group->place = item->place;
            group->place_term = item->place_term;
        } else {
            VEC_PUSH(arena, groups, *item);
        }
    }
    return groups;
}

Phrase phrase_of(Arena *arena, Mentions mentions)
{
    Phrase phrase = {0};
    for (int32_t i = 0; i < mentions.count; i++) {
        Trait trait = mentions.items[i].trait;
        bool repeated = false;
        for (int32_t later = i + 1; later < mentions.count; later++)
            repeated |= mentions.items[later].trait.term == trait.term &&
                        mentions.items[later].trait.negated == trait.negated;
        if (!repeated)
            VEC_PUSH(arena, phrase.traits, trait);
    }
    return phrase;
}
