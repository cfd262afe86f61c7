/* The words that can mean something to the grammar. None of them is reserved. */
#include "frontend/syntax/grammar.tab.h"
#include "support/table.h"

#include <stdlib.h>

typedef struct {
    const char *key;
    int token;
} Keyword;

/* In the order of strcmp. */
static const Keyword keywords[] = {
    {"&", T_AND},
    {"a", T_A},
    {"adjacent", T_ADJACENT},
    {"all", T_EVERY},
    {"also", T_DO},
    {"always", T_ALWAYS},
    {"an", T_A},
    {"and", T_AND},
    {"another", T_ANOTHER},
    {"any", T_ANY},
    {"are", T_BE},
    {"aren't", T_BE_NOT},
    {"as", T_AS},
    {"at", T_AT},
    {"be", T_BE},
    {"being", T_BEING},
    {"beside", T_BESIDE},
    {"between", T_BETWEEN},
    {"both", T_EITHER},
    {"by", T_BY},
    {"called", T_CALLED},
    {"can", T_CAN},
    {"can't", T_CANNOT},
    {"cannot", T_CANNOT},
    {"cell", T_SPACES},
    {"cells", T_SPACES},
    {"colored", T_COLORED},
    {"coloured", T_COLORED},
    {"connected", T_CONNECTED},
    {"cycles", T_LOOPS},
    {"described", T_DESCRIBED},
    {"do", T_DO},
    {"does", T_DO},
    {"doesn't", T_DONT},
    {"don't", T_DONT},
    {"drawn", T_DRAWN},
    {"each", T_EACH},
    {"either", T_EITHER},
    {"every", T_EVERY},
    {"exactly", T_EXACTLY},
    {"exclusive", T_EXCLUSIVE},
    {"exist", T_EXIST},
    {"exists", T_EXIST},
    {"fewer", T_FEWER},
    {"from", T_FROM},
    {"half", T_HALF},
    {"has", T_HAVE},
    {"have", T_HAVE},
    {"her", T_ITS},
    {"herself", T_THEMSELVES},
    {"himself", T_THEMSELVES},
    {"his", T_ITS},
    {"identified", T_IDENTIFIED},
    {"imagine", T_IMAGINE},
    {"implies", T_IMPLIES},
    {"imply", T_IMPLIES},
    {"is", T_BE},
    {"isn't", T_BE_NOT},
    {"it", T_IT},
    {"it's", T_IT},
    {"its", T_ITS},
    {"itself", T_THEMSELVES},
    {"kind", T_KIND},
    {"kinds", T_KIND},
    {"least", T_LEAST},
    {"less", T_FEWER},
    {"likely", T_LIKELY},
    {"loops", T_LOOPS},
    {"many", T_SOME},
    {"map", T_MAP},
    {"maps", T_MAP},
    {"may", T_CAN},
    {"means", T_MEANS},
    {"mention", T_MENTION},
    {"might", T_CAN},
    {"more", T_MORE},
    {"most", T_MOST},
    {"must", T_MUST},
    {"mustn't", T_DONT},
    {"mutually", T_MUTUALLY},
    {"neither", T_NOT},
    {"never", T_NEVER},
    {"next", T_ADJACENT},
    {"no", T_NO},
    {"nor", T_OR},
    {"normally", T_USUALLY},
    {"not", T_NOT},
    {"number", T_COUNT},
    {"of", T_OF},
    {"often", T_USUALLY},
    {"only", T_ONLY},
    {"or", T_OR},
    {"other", T_OTHER},
    {"plural", T_PLURAL},
    {"pressing", T_PRESSING},
    {"print", T_PRINT},
    {"rarely", T_RARELY},
    {"seldom", T_RARELY},
    {"several", T_SOME},
    {"should", T_SHOULD},
    {"shouldn't", T_DONT},
    {"singular", T_SINGULAR},
    {"some", T_SOME},
    {"sometimes", T_CAN},
    {"sort", T_KIND},
    {"sorts", T_KIND},
    {"space", T_SPACES},
    {"spaces", T_SPACES},
    {"square", T_SPACES},
    {"squares", T_SPACES},
    {"than", T_THAN},
    {"that", T_THAT},
    {"the", T_THE},
    {"their", T_ITS},
    {"themself", T_THEMSELVES},
    {"themselves", T_THEMSELVES},
    {"there", T_THERE},
    {"tile", T_TILE},
    {"tiles", T_TILE},
    {"times", T_TIMES},
    {"to", T_TO},
    {"twice", T_TWICE},
    {"type", T_KIND},
    {"types", T_KIND},
    {"typically", T_USUALLY},
    {"up", T_UP},
    {"use", T_USE},
    {"usually", T_USUALLY},
    {"way", T_WAY},
    {"ways", T_WAY},
    {"with", T_WITH},
    {"within", T_WITHIN},
};

/* These are also plain words, as in "thieves' cant" and "a door that won't open". In the same order. */
static const Keyword loose_modals[] = {
    {"arent", T_BE_NOT}, {"cant", T_CANNOT}, {"could", T_CAN},   {"couldn't", T_CANNOT}, {"doesnt", T_DONT},
    {"dont", T_DONT},    {"isnt", T_BE_NOT}, {"mustnt", T_DONT}, {"shouldnt", T_DONT},   {"won't", T_DONT},
};

static int compare_keyword(const void *key, const void *row)
{
    return strcmp(key, ((const Keyword *)row)->key);
}

static int keyword_of(const char *key, const Keyword *table, size_t count)
{
    const Keyword *keyword = bsearch(key, table, count, sizeof *table, compare_keyword);
    return keyword ? keyword->token : T_WORD;
}

bool is_preposition(const Word *word)
{
    static const char *const prepositions[] = {
        "about",  "above",   "across", "after",   "against", "along",   "alongside", "among",
        "around", "at",      "before", "behind",  "below",   "beneath", "beside",    "by",
        "for",    "from",    "in",     "inside",  "into",    "like",    "near",      "of",
        "off",    "on",      "onto",   "outside", "over",    "than",    "through",   "to",
        "toward", "towards", "under",  "upon",    "with",    "within"};
    for (size_t i = 0; i < COUNT_OF(prepositions); i++)
        if (strcmp(word->key, prepositions[i]) == 0)
            return true;
    return false;
}

/* Reads "-1,200.5" without strtod, whose decimal point depends on the locale. */
static bool read_digits(const char *text, const char *end, Word *word)
{
    double value = 0, scale = 1;
    int32_t digits = 0, decimals = NONE;
    for (const char *at = text + (*text == '-' || *text == '+'); at < end; at++) {
        if (*at >= '0' && *at <= '9') {
            value = value * 10 + (*at - '0');
            scale *= decimals == NONE ? 1 : 10;
            decimals += decimals != NONE;
            digits++;
        } else if (*at == '.' && decimals == NONE) {
            decimals = 0;
        } else if (*at != ',' || decimals != NONE || strspn(at + 1, "0123456789") != 3) {
            return false;
        }
    }
    if (!digits || !decimals)
        return false;
    word->number = *text == '-' && value > 0 ? -value / scale : value / scale;
    word->decimals = decimals == NONE ? 0 : decimals;
    return true;
}

static int32_t simple_number(const char *key, size_t length)
{
    static const char *const names[] = {
        "zero",     "one",     "two",     "three",     "four",     "five",     "six",
        "seven",    "eight",   "nine",    "ten",       "eleven",   "twelve",   "thirteen",
        "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen", "twenty",
        "thirty",   "forty",   "fifty",   "sixty",     "seventy",  "eighty",   "ninety",
    };
    for (int32_t i = 0; i < (int32_t)COUNT_OF(names); i++)
        if (*key == *names[i] && strncmp(key, names[i], length) == 0 && !names[i][length])
            return i <= 20 ? i : (i - 18) * 10;
    return NONE;
}

/* "zero" to "ninety-nine". */
static int32_t number_word(const char *key)
{
    size_t length = strcspn(key, "-");
    int32_t first = simple_number(key, length);
    if (!key[length])
        return first;
    int32_t units = simple_number(key + length + 1, strlen(key + length + 1));
    return first >= 20 && units > 0 && units < 10 ? first + units : NONE;
}

static int32_t multiplier(const char *key)
{
    static const struct {
        const char *key;
        int32_t value;
    } multipliers[] = {{"dozen", 12}, {"hundred", 100}, {"thousand", 1000}};
    for (size_t i = 0; i < COUNT_OF(multipliers); i++)
        if (strcmp(key, multipliers[i].key) == 0)
            return multipliers[i].value;
    return NONE;
}

static void classify(Word *word)
{
    const char *end = word->key + strlen(word->key);
    if (word->keyword == T_WEIGHT) {
        for (end--; end[-1] == ' ';)
            end--;
        read_digits(word->key + 1 + strspn(word->key + 1, " "), end, word);
    } else if (word->keyword == T_WORD) {
        int32_t value = number_word(word->key);
        word->number = value;
        bool is_number = value != NONE || read_digits(word->key, end, word);
        word->keyword = is_number ? T_NUMBER : keyword_of(word->key, keywords, COUNT_OF(keywords));
    }
}

/* The value of "twenty one", "a dozen" or "two hundred"; NONE if `next` does not go on from `first`. */
static double continued_number(const Word *first, const Word *next)
{
    double value = first->keyword == T_A ? 1 : first->number;
    if ((first->keyword != T_NUMBER && first->keyword != T_A) || value < 1 || value >= 1000)
        return NONE;
    int32_t times = multiplier(next->key), more = number_word(next->key);
    if (times > value)
        return value * times;
    int32_t room = more < 10 ? 10 : 100;
    bool in_words = *first->key > '9';
    return in_words && more > 0 && value >= 20 && (int32_t)value % room == 0 ? value + more : NONE;
}

static bool starts_a_clause(const Word *word)
{
    return word->keyword == T_THAT || strcmp(word->key, "who") == 0 || strcmp(word->key, "which") == 0;
}

/* "Be" and "have" are left out, since they may follow a modal. */
static bool is_finite_verb(const Word *word)
{
    int keyword = word->keyword;
    return keyword == T_CAN || keyword == T_CANNOT || keyword == T_MUST || keyword == T_SHOULD ||
           keyword == T_BE_NOT || (keyword == T_BE && strcmp(word->key, "be") != 0) ||
           (keyword == T_HAVE && strcmp(word->key, "have") != 0);
}

/* A loose modal counts only where it ends a plain subject, in a sentence that has no other verb to turn on.
 */
static void find_loose_modal(WordVec *words)
{
    VEC_EACH (word, *words)
        if (is_finite_verb(word))
            return;
    for (int32_t i = 1; i < words->count; i++) {
        Word *word = &words->items[i];
        if (starts_a_clause(word) || word->keyword == T_HAVE || word->keyword == T_SOME ||
            word->keyword == T_NUMBER || word->keyword == T_A)
            return;
        int modal = keyword_of(word->key, loose_modals, COUNT_OF(loose_modals));
        if (modal != T_WORD && word[-1].keyword != T_A) {
            word->keyword = modal;
            return;
        }
    }
}

void classify_words(Arena *arena, WordVec *words)
{
    int32_t kept = 0;
    VEC_EACH (word, *words) {
        classify(word);
        Word *last = kept ? &words->items[kept - 1] : NULL;
        double value = last ? continued_number(last, word) : NONE;
        if (!last || value < 0) {
            words->items[kept++] = *word;
            continue;
        }
        last->text = format_string(arena, "%s %s", last->text, word->text);
        last->key = format_string(arena, "%s %s", last->key, word->key);
        last->end = word->end;
        last->keyword = T_NUMBER;
        last->number = value;
    }
    words->count = kept;
    find_loose_modal(words);
}
