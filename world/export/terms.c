#include "world/export/terms.h"

#include "support/spelling.h"
#include "support/unicode.h"
#include "world/catalog.h"

#include <ctype.h>
#include <stdlib.h>
#include <strings.h>
#include <utf8proc.h>

enum { SHORTEST_SUSPECT = 7 };

/* Words that can change how a sentence is read. The tests try every keyword of the language against it. */
static const char GRAMMAR[] =
    " a adjacent all also always an and another any are aren't arent as at be because being beside between"
    " both but by called can can't cannot cant colored coloured connected could couldn't described do does"
    " doesn't doesnt don't dont drawn each either every exactly exclusive exist exists fewer from half has"
    " have herself himself identified if imagine implies imply is isn't isnt it it's itself kind kinds least"
    " less likely many may means mention might more most must mustn't mustnt mutually neither never next no"
    " non nor normally not often only or other plural pressing print rarely seldom several should shouldn't"
    " shouldnt singular some sometimes sort sorts than that themself themselves there twice type types"
    " typically unless up use usually way ways when within won't"
    " zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen"
    " seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety ";

/* Whether the first `length` bytes of `word` are in `list`, in any case. */
static bool is_listed(Arena *arena, const char *list, const char *word, size_t length)
{
    return strcasestr(list, format_string(arena, " %.*s ", (int)length, word));
}

/* "twenty-one" is a number too. */
static bool is_grammar(Arena *arena, const char *word)
{
    const char *rest = strchr(word, '-');
    if (!word[strspn(word, "0123456789-")])
        return true;
    return is_listed(arena, GRAMMAR, word, rest ? (size_t)(rest - word) : strlen(word)) &&
           (!rest || is_listed(arena, GRAMMAR, rest + 1, strlen(rest + 1)));
}

/* The length of a space or mark outside ASCII that the language would read as one inside it, or 0. */
static size_t typographic_length(const char *text)
{
    if (starts_with(text, "\xC2\xA0") || starts_with(text, "\xC2\xAD"))
        return 2;
    bool is_mark = starts_with(text, "\xE2\x80") || starts_with(text, "\xE3\x80\x80") ||
                   starts_with(text, "\xEF\xBB\xBF");
    return is_mark && text[2] ? 3 : 0;
}

/* Keeps letters, digits and the `marks`; the rest become spaces. */
static char *keep_only(Arena *arena, const char *name, const char *marks)
{
    Text text = {.arena = arena};
    for (const char *at = name; *at; at++) {
        size_t length = typographic_length(at);
        if (length) {
            text_add(&text, starts_with(at, "’") ? "'" : " ");
            at += length - 1;
        } else if ((unsigned char)*at > INT8_MAX || isalnum((unsigned char)*at) || strchr(marks, *at)) {
            text_add_char(&text, *at);
        } else {
            text_add(&text, *at == '&' ? " and " : " ");
        }
    }
    return tidy_spaces(text_string(&text));
}

static StringVec split_words(Arena *arena, char *text)
{
    StringVec words = {0};
    char *rest;
    for (char *word = strtok_r(text, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
        if (word[strspn(word, "'-")] && (words.count || !is_listed(arena, " a an the ", word, strlen(word))))
            VEC_PUSH(arena, words, word + strspn(word, "'-"));
    return words;
}

const char *term_for(Arena *arena, const char *name)
{
    StringVec words = split_words(arena, keep_only(arena, name, "'-"));
    Text term = {.arena = arena};
    for (int32_t i = 0; i < words.count; i++) {
        if (i)
            text_add(&term,
                     is_grammar(arena, words.items[i - 1]) || is_grammar(arena, words.items[i]) ? "-" : " ");
        text_add(&term, words.items[i]);
    }
    if (term.length && is_grammar(arena, text_string(&term)))
        return format_string(arena, "so-called-%s", text_string(&term));
    return text_string(&term);
}

/* Cuts a word back to what its singular and plural share. It errs toward cutting too much. */
static void add_stem(const char *word, Text *out)
{
    static const char *const endings[][2] = {{"men", "man"},       {"children", "child"},
                                             {"people", "person"}, {"feet", "foot"},
                                             {"teeth", "tooth"},   {"geese", "goose"},
                                             {"mice", "mouse"},    {"lice", "louse"},
                                             {"dice", "die"},      {"oxen", "ox"},
                                             {"ices", "x"},        {"ex", "x"},
                                             {"ix", "x"},          {"ves", "f"},
                                             {"ve", "f"},          {"ff", "f"},
                                             {"um", ""},           {"im", ""},
                                             {"on", ""},           {"ons", ""},
                                             {"ums", ""}};
    size_t start = out->length;
    text_add(out, word);
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        if (ends_with(word, endings[i][0])) {
            out->length -= strlen(endings[i][0]);
            text_add(out, endings[i][1]);
            break;
        }
    }
    while (out->length > start + 1 && strchr("aeisuy", out->data[out->length - 1]))
        out->length--;
    text_add_char(out, ' ');
}

const char *term_stem(Arena *arena, const char *term)
{
    Text stem = {.arena = arena};
    VEC_EACH_OF (word, split_words(arena, keep_only(arena, fold_case(arena, term), "'")))
        add_stem(*word, &stem);
    return text_string(&stem);
}

const char *term_letters(Arena *arena, const char *term)
{
    utf8proc_uint8_t *plain = NULL;
    if (utf8proc_map((const utf8proc_uint8_t *)term, 0, &plain,
                     UTF8PROC_NULLTERM | UTF8PROC_COMPOSE | UTF8PROC_CASEFOLD | UTF8PROC_STRIPMARK) < 0)
        return term;
    arena_defer(arena, free, plain);
    Text letters = {.arena = arena};
    for (const char *at = (const char *)plain; *at; at++) {
        if ((unsigned char)*at > INT8_MAX) /* In other scripts, marks tell words apart. */
            return fold_case(arena, term);
        if (!strchr(" -'", *at))
            text_add_char(&letters, *at);
    }
    letters.length -= ends_with(text_string(&letters), "s") && !ends_with(text_string(&letters), "ss");
    return text_string(&letters);
}

/* Short words are too often one letter apart to be suspected, and slips seldom touch the first letter. */
bool terms_look_alike(const char *a, const char *b)
{
    return strncasecmp(a, b, 1) == 0 && (strlen(a) >= SHORTEST_SUSPECT || strlen(b) >= SHORTEST_SUSPECT) &&
           edit_distance(a, b, 1) == 1;
}

const char *template_text(Arena *arena, const char *name)
{
    return keep_only(arena, name, "'-,.:;!?&#()/");
}
