#include "frontend/syntax/landmarks.h"

int keyword_at(const Line *line, int32_t at)
{
    return at >= 0 && at < line->words.count ? line->words.items[at].keyword : 0;
}

static bool word_is(const Line *line, int32_t at, const char *key)
{
    return keyword_at(line, at) && strcmp(line->words.items[at].key, key) == 0;
}

bool is_determiner(int keyword)
{
    return keyword == T_A || keyword == T_THE || keyword == T_EVERY || keyword == T_EACH ||
           keyword == T_ANY || keyword == T_SOME || keyword == T_NO || keyword == T_MOST;
}

/* ---- Modals ---- */

static bool is_auxiliary(int keyword)
{
    return keyword == T_CAN || keyword == T_CANNOT || keyword == T_MUST || keyword == T_SHOULD ||
           keyword == T_DONT;
}

static bool is_adverb(int keyword)
{
    return keyword == T_ALWAYS || keyword == T_NEVER || keyword == T_USUALLY || keyword == T_RARELY;
}

static bool is_copula(int keyword)
{
    return keyword == T_BE || keyword == T_BE_NOT;
}

static bool is_modal(const Line *line, int32_t at)
{
    int keyword = keyword_at(line, at);
    if (keyword == T_DO)
        return keyword_at(line, at + 1) == T_NOT || word_is(line, at, "to") || word_is(line, at, "also");
    if (keyword == T_NOT) /* In "can be not tame" it belongs to the adjective. */
        return !word_is(line, at - 1, "be") || keyword_at(line, at - 2) != T_CAN ||
               word_is(line, at, "neither");
    if ((keyword == T_USUALLY || keyword == T_RARELY) && is_auxiliary(keyword_at(line, at - 1)))
        return is_copula(keyword_at(line, at + 1)); /* Else it starts a verb: "can often visit". */
    if (keyword == T_ONLY)
        return !is_copula(keyword_at(line, at - 1));
    return is_auxiliary(keyword) || is_adverb(keyword) || is_copula(keyword);
}

int32_t skip_modals(const Line *line, int32_t at)
{
    while (at + 1 < line->words.count && is_modal(line, at))
        at++;
    return at;
}

/* The "can" of "a tin can is shiny", but not of "a cat can is near many cats". */
static bool ends_a_noun(const Line *line, int32_t at, bool relates)
{
    int next = keyword_at(line, at + 1);
    if (word_is(line, at + 1, "sometimes") || word_is(line, at, "sometimes"))
        return false;
    return is_auxiliary(next) || word_is(line, at + 1, "has") ||
           (is_copula(next) && !word_is(line, at + 1, "be") && !relates);
}

static int32_t find_pivot(const Line *line, bool relates)
{
    for (int32_t at = 1; at + 1 < line->words.count; at++) {
        int keyword = keyword_at(line, at);
        if (is_auxiliary(keyword) && !ends_a_noun(line, at, relates))
            return at;
        if ((is_copula(keyword) && !word_is(line, at, "be")) || keyword == T_HAVE)
            return at;
        if ((is_adverb(keyword) && !is_determiner(keyword_at(line, at - 1))) ||
            (keyword == T_DO && is_modal(line, at)))
            return at;
    }
    return NONE;
}

/* ---- Quantities ---- */

/* In "look up to one goat", "up to" belongs to the verb. */
static bool verb_takes_up_to(const Line *line, int32_t at)
{
    static const char *const verbs[] = {"look", "looks", "stand", "stands", "live", "lives", "suck", "sucks"};
    for (size_t i = 0; i < COUNT_OF(verbs); i++)
        if (word_is(line, at, verbs[i]))
            return true;
    return false;
}

int32_t skip_amount(const Line *line, int32_t at)
{
    /* Longer ones come before those that they start with. */
    static const int amounts[][8] = {
        {T_AT, T_LEAST, T_NUMBER, T_AND, T_AT, T_MOST, T_NUMBER},
        {T_AT, T_LEAST, T_NUMBER},
        {T_AT, T_MOST, T_NUMBER},
        {T_UP, T_TO, T_NUMBER},
        {T_BETWEEN, T_NUMBER, T_AND, T_NUMBER},
        {T_NO, T_MORE, T_THAN, T_NUMBER},
        {T_NO, T_FEWER, T_THAN, T_NUMBER},
        {T_MORE, T_THAN, T_NUMBER},
        {T_FEWER, T_THAN, T_NUMBER},
        {T_EXACTLY, T_NUMBER},
        {T_ONLY, T_NUMBER},
        {T_ANY, T_NUMBER},
        {T_ANY, T_COUNT, T_OF},
        {T_NUMBER, T_TO, T_NUMBER},
        {T_NUMBER, T_OR, T_NUMBER},
        {T_NUMBER, T_OR, T_MORE},
        {T_NUMBER, T_OR, T_FEWER},
        {T_NUMBER},
        {T_SOME},
        {T_ANY},
        {T_EVERY},
        {T_NO},
        {T_A},
    };
    if (keyword_at(line, at) == T_UP && verb_takes_up_to(line, at - 1))
        return at;

    for (size_t i = 0; i < COUNT_OF(amounts); i++) {
        int32_t length = 0;
        while (amounts[i][length] && amounts[i][length] == keyword_at(line, at + length))
            length++;
        if (!amounts[i][length])
            return at + length;
    }
    return at;
}

static int32_t skip_quantity(const Line *line, int32_t at)
{
    int32_t end = skip_amount(line, at);
    return end + (keyword_at(line, end) == T_OTHER || (end == at && keyword_at(line, at) == T_ANOTHER));
}

/* How sure it is that a quantity starts here, rather than more of a verb or a noun. */
typedef enum { NO_QUANTITY, ARTICLE, LONE_WORD, CLEAR } Certainty;

static Certainty certainty_at(const Line *line, int32_t at)
{
    int32_t end = skip_quantity(line, at);
    int keyword = keyword_at(line, at);
    if (end == at || end == line->words.count ||
        (keyword == T_A && line->pivot == NONE && keyword_at(line, end) == T_KIND))
        return NO_QUANTITY;
    if (end > at + 1 || keyword == T_SOME || keyword == T_OTHER || keyword == T_ANOTHER)
        return CLEAR;
    return keyword == T_A ? ARTICLE : LONE_WORD;
}

static bool has_clear_quantity(const Line *line)
{
    for (int32_t at = 1; at < line->words.count; at++)
        if (certainty_at(line, at) == CLEAR || keyword_at(line, at) == T_OTHER ||
            keyword_at(line, at) == T_THEMSELVES)
            return true;
    return false;
}

/* After "be", words lead to an object only as in "near 2 goats" or "chasing a goat", and not as in
 * "level 2 fighters" or "shy or a bit dim". */
static bool could_end_verb(const Line *line, int32_t at, Certainty certainty)
{
    const Word *word = &line->words.items[at];
    return !line->copula || certainty == CLEAR || is_preposition(word) || ends_with(word->key, "ing");
}

static bool lists_options(const Line *line, int32_t end)
{
    for (int32_t at = line->verb; at < end; at++)
        if (keyword_at(line, at) == T_OR && skip_amount(line, at - 1) <= at)
            return true;
    return false;
}

/* "Goats are red or some other color", "Goats are in a hurry". */
static bool reads_as_adjectives(const Line *line, Certainty certainty)
{
    if (certainty == ARTICLE && !is_auxiliary(keyword_at(line, line->pivot)))
        return true;
    return lists_options(line, certainty == CLEAR ? line->quantity : line->words.count) ||
           keyword_at(line, line->quantity - 1) == T_COMMA;
}

/* The first of the surest, except that of two articles the first is in the verb: "be in a band with a goat".
 */
static void find_quantity(Line *line)
{
    Certainty best = NO_QUANTITY;
    int32_t first = line->pivot == NONE ? 2 : line->verb + 1;
    if (line->copula && skip_amount(line, line->verb) > first)
        first = skip_amount(line, line->verb) + 1;
    for (int32_t at = first; at < line->words.count; at++) {
        Certainty certainty = certainty_at(line, at);
        if ((certainty > best || (certainty == ARTICLE && best == ARTICLE)) &&
            could_end_verb(line, at - 1, certainty)) {
            best = certainty;
            line->quantity = at;
            line->quantity_end = skip_quantity(line, at);
        }
    }
    if (line->copula && reads_as_adjectives(line, best))
        line->quantity = NONE;
}

Line find_landmarks(WordVec words)
{
    Line line = {.words = words, .quantity = NONE};
    line.pivot = find_pivot(&line, has_clear_quantity(&line));
    if (keyword_at(&line, line.pivot) == T_HAVE && keyword_at(&line, line.pivot + 1) == T_TO) {
        words.items[line.pivot].keyword = T_MUST;
        words.items[line.pivot + 1].keyword = T_DO;
    }
    if (line.pivot != NONE)
        line.verb = skip_modals(&line, line.pivot);
    for (int32_t at = line.pivot; at < line.verb; at++)
        line.copula |= is_copula(keyword_at(&line, at));
    find_quantity(&line);
    return line;
}
