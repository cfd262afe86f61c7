#include "frontend/syntax/pattern.h"

static void tag_as(Line *line, int32_t from, int32_t to, int token)
{
    for (int32_t at = from; at < to; at++)
        line->words.items[at].token = token;
}

static void tag_keywords(Line *line, int32_t from, int32_t to)
{
    for (int32_t at = from; at < to; at++)
        line->words.items[at].token = keyword_at(line, at);
}

/* ---- Lists ---- */

static int32_t find_last(const Line *line, int32_t from, int32_t to, int keyword)
{
    for (int32_t at = to - 1; at >= from; at--)
        if (keyword_at(line, at) == keyword)
            return at;
    return NONE;
}

/* An "and" before the last comma is part of an item: "salt and pepper, sage, and thyme". So is one in
 * a list of alternatives, and one in the only item of "Rock and roll is a kind of music". */
static void tag_separators(Line *line, int32_t from, int32_t to, int gap)
{
    int32_t last_comma = find_last(line, from, to, T_COMMA);
    int after_comma = last_comma == NONE ? 0 : keyword_at(line, last_comma + 1);
    bool has_or = find_last(line, from + 1, to - 1, T_OR) != NONE;
    bool has_and = find_last(line, from + 1, to - 1, T_AND) != NONE;
    bool alternatives = has_or && (gap == GAP_OPTIONS ? after_comma != T_AND : !has_and);
    int conjunction = alternatives ? T_OR : T_AND;
    bool only_after_comma = gap == GAP_NAMES && after_comma == conjunction;
    bool anywhere = gap == GAP_PHRASES || gap == GAP_COUNTED || (gap == GAP_OPTIONS && alternatives);
    if (gap == GAP_NAMES && last_comma == NONE && keyword_at(line, to + 1) == T_A &&
        strcmp(line->words.items[to].key, "is") == 0)
        return;
    for (int32_t at = from; at < to; at++) {
        bool separates =
            keyword_at(line, at - 1) == T_COMMA || (!only_after_comma && (anywhere || at > last_comma));
        if (keyword_at(line, at) == T_COMMA ||
            (keyword_at(line, at) == conjunction && at > from && separates))
            tag_keywords(line, at, at + 1);
    }
}

static bool takes_determiner(const Line *line, int32_t at, int gap)
{
    int keyword = keyword_at(line, at);
    const char *next = line->words.items[at + 1].key;
    switch (gap) {
    case GAP_OPTIONS:
        return keyword == T_A && strcmp(next, "bit") != 0 && strcmp(next, "tad") != 0;
    case GAP_NAMES:
        return keyword == T_A || (at == 0 && (keyword == T_EVERY || keyword == T_EACH || keyword == T_ANY));
    case GAP_COUNTED:
        return keyword == T_NUMBER || is_determiner(keyword);
    default:
        return is_determiner(keyword);
    }
}

static void tag_gap(Line *line, int32_t from, int32_t to, int gap)
{
    Word *words = line->words.items;
    tag_as(line, from, to, gap == GAP_VERB ? T_VERB_WORD : T_WORD);
    if (gap == GAP_KEYWORDS)
        tag_keywords(line, from, to);
    if (gap >= GAP_KEYWORDS)
        return;
    if (gap != GAP_PHRASE)
        tag_separators(line, from, to, gap);
    for (int32_t at = from; at < to; at++) {
        bool starts_item =
            at == from || (words[at - 1].token != T_WORD && words[at - 1].token != T_DETERMINER);
        if (words[at].keyword == T_WEIGHT && (gap == GAP_NAMES || gap == GAP_OPTIONS))
            words[at].token = T_WEIGHT;
        else if (starts_item && at + 1 < to && words[at + 1].token == T_WORD &&
                 words[at + 1].keyword != T_WEIGHT && takes_determiner(line, at, gap))
            words[at].token = T_DETERMINER;
    }
}

/* ---- Anchors ---- */

static int32_t skip_size(const Line *line, int32_t at)
{
    int32_t start = at + (keyword_at(line, at) == T_ANY && skip_amount(line, at + 1) > at + 1);
    int32_t end = keyword_at(line, start) == T_A ? start : skip_amount(line, start);
    end -= keyword_at(line, end - 1) == T_OF;
    return end > at ? end : NONE;
}

/* Where the line goes on after `element`, or NONE if that does not match at `at`. */
static int32_t skip_element(const Line *line, int element, int32_t at)
{
    switch (element) {
    case MODALS:
        return at == line->pivot || at == 0 ? skip_modals(line, at) : at;
    case COPULA:
        return at == line->pivot && line->copula ? line->verb : NONE;
    case SIZE:
        return skip_size(line, at);
    case AMOUNT:
        return skip_amount(line, at) > at ? skip_amount(line, at) : NONE;
    case QUANTITY:
        return at == line->quantity ? line->quantity_end : NONE;
    case SUBJECTS:
        return line->pivot;
    case CLAUSE:
        return line->verb;
    default:
        return keyword_at(line, at) == element ? at + 1 : NONE;
    }
}

static bool is_gap(int element)
{
    return element <= GAP_TEXT;
}

static void tag_element(Line *line, int element, int32_t from, int32_t to)
{
    tag_keywords(line, from, to);
    if ((element == SUBJECTS || element == CLAUSE) && line->pivot != NONE)
        tag_gap(line, from, line->pivot, GAP_PHRASES);
}

/* Matches up to the next gap, or to the end of both. Returns the place in the line, or NONE. */
static int32_t match_anchors(Line *line, const int **pattern, int32_t at)
{
    const int *element = *pattern;
    for (; *element && !is_gap(*element); element++) {
        bool optional = *element == MAYBE;
        element += optional;
        int32_t end = skip_element(line, *element, at);
        if (end == NONE && !optional)
            return NONE;
        if (end != NONE) {
            tag_element(line, *element, at, end);
            at = end;
        }
    }
    if ((at == line->words.count) != !*element)
        return NONE;
    *pattern = element;
    return at;
}

bool match_pattern(Line *line, const int *pattern)
{
    int32_t at = match_anchors(line, &pattern, 0);
    while (at != NONE && *pattern) {
        int gap = *pattern++;
        int32_t from = at, to = at;
        at = NONE;
        while (at == NONE && to < line->words.count)
            at = match_anchors(line, &pattern, ++to);
        if (at != NONE)
            tag_gap(line, from, to, gap);
    }
    return at != NONE;
}
