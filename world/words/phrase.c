#include "world/words/phrase.h"

#include "support/unicode.h"
#include "world/catalog.h"

#include <utf8proc.h>

static const char ARTICLES[] = " a an the ";
/* What follows one of these only qualifies the noun before it. */
static const char LINKS[] =
    " of in on at to for from with by near inside outside under behind above below beneath "
    "beside between within around that who which where made full filled ";
static const char OTHER_FUNCTION_WORDS[] = " and or but as is are was were be has have had it its this these "
                                           "those i my you your he his she her we our they their s not all ";

bool is_listed(const char *word, const char *list)
{
    size_t length = strlen(word);
    for (const char *at = list; length && (at = strstr(at + 1, word));)
        if (at[-1] == ' ' && at[length] == ' ')
            return true;
    return false;
}

bool is_function_word(const char *word)
{
    return is_listed(word, ARTICLES) || is_listed(word, LINKS) || is_listed(word, OTHER_FUNCTION_WORDS);
}

static const char *singular(Arena *arena, const char *word)
{
    /* The first ending that matches decides. */
    static const char *const endings[][2] = {
        {"ss", "ss"},       {"us", "us"},       {"is", "is"},          {"sses", "ss"},       {"shes", "sh"},
        {"ches", "ch"},     {"oxes", "ox"},     {"knives", "knife"},   {"wives", "wife"},    {"lves", "lf"},
        {"eaves", "eaf"},   {"oaves", "oaf"},   {"ieves", "ief"},      {"arves", "arf"},     {"ies", "y"},
        {"s", ""},          {"imen", "imen"},   {"women", "woman"},    {"omen", "omen"},     {"men", "man"},
        {"geese", "goose"}, {"teeth", "tooth"}, {"children", "child"}, {"people", "person"},
    };
    if (is_listed(word, " as s gas has was its "))
        return word;
    if (is_listed(word, " pies ties zombies cookies pixies "))
        return arena_substring(arena, word, strlen(word) - 1);
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (ends_with(word, endings[i][0]))
            return format_string(arena, "%.*s%s", (int)(strlen(word) - strlen(endings[i][0])), word,
                                 endings[i][1]);
    return word;
}

/* Moves past the characters that are, or are not, part of a word. */
static const char *skip(const char *at, bool in_word)
{
    while (*at) {
        utf8proc_int32_t code;
        utf8proc_ssize_t size = utf8proc_iterate((const utf8proc_uint8_t *)at, -1, &code);
        utf8proc_category_t category = size > 0 ? utf8proc_category(code) : UTF8PROC_CATEGORY_CN;
        if ((category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO) != in_word)
            break;
        at += size > 0 ? size : 1;
    }
    return at;
}

WordVec split_tokens(Arena *arena, const char *text)
{
    WordVec tokens = {0};
    for (const char *start = skip(text, false); *start; start = skip(VEC_LAST(tokens).end, false)) {
        const char *end = skip(start, true);
        const char *lower = fold_case(arena, arena_substring(arena, start, (size_t)(end - start)));
        VEC_PUSH(arena, tokens, (Word){start, end, lower, singular(arena, lower)});
    }
    return tokens;
}

bool tokens_have_stem(WordVec tokens, const char *stem)
{
    VEC_EACH (token, tokens)
        if (!strcmp(token->stem, stem))
            return true;
    return false;
}

bool token_is_plural(const Word *token)
{
    return strcmp(token->lower, token->stem) != 0;
}

NounPhrase parse_noun_phrase(Arena *arena, const char *name)
{
    NounPhrase phrase = {.text = tidy_spaces(arena_string(arena, name))};
    WordVec words = split_tokens(arena, phrase.text);
    if (words.count > 1 && is_listed(words.items[0].lower, ARTICLES) && *words.items[0].end == ' ')
        phrase.text = words.items[0].end + 1;
    phrase.tokens = split_tokens(arena, phrase.text);
    if (!phrase.tokens.count)
        VEC_PUSH(arena, phrase.tokens,
                 (Word){phrase.text, strchr(phrase.text, '\0'), phrase.text, phrase.text});
    for (int32_t i = 1; i < phrase.tokens.count && !is_listed(phrase.tokens.items[i].lower, LINKS); i++)
        if (!is_function_word(phrase.tokens.items[i].lower))
            phrase.head = i;
    return phrase;
}
