#include "runtime/render/english/article.h"

#include <strings.h>
#include <utf8proc.h>

/* The start of a phrase, in ASCII, without accents or opening marks. */
typedef struct {
    char letters[24];
    size_t length; /* Of its first run of letters, or of digits. */
} Opening;

/* Beginnings that do not sound as their first letter suggests. The longest match decides, and a final
 * space stands for the end of the word. */
static const char *const VOWEL_SOUNDS[] = {
    "heir", "honest", "honor", "honour", "hors ", "hour", "euler", "unide", "unidi", "unill", "unim", "unin",
    "unir", "uniss",  "uber",  "upon",   "yt",    "yv",   "ygg",   "nth ",  "sos ",  "xbox",  "xmas",
};
static const char *const CONSONANT_SOUNDS[] = {
    "eu",    "ew",  "once ", "one ",   "oneness", "oneself", "onesie", "onetime", "ouija", "unanim",
    "unary", "uni", "ukr",   "unimod", "unidir",  "upas ",   "mr ",    "mrs ",    "ms ",
};
/* How English words can begin, where the first letter's name starts with a vowel and the second is not one.
 */
static const char *const CLUSTERS[] = {"FL", "FR", "FY", "HY", "LY", "MY", "NY", "RH", "SC", "SH",
                                       "SK", "SL", "SM", "SN", "SP", "SQ", "ST", "SW", "SY"};

static bool is_one_of(char character, const char *set)
{
    return character && strchr(set, character);
}

static bool is_digit(char character)
{
    return character >= '0' && character <= '9';
}

static bool is_capital(char character)
{
    return character >= 'A' && character <= 'Z';
}

static bool is_letter(char character)
{
    return is_capital(character) || (character >= 'a' && character <= 'z');
}

static bool is_vowel(char character)
{
    return is_one_of(character, "aeiouAEIOU");
}

/* A character's ASCII base; '?' for a letter that has none, and a space for anything else. */
static char plain_character(utf8proc_int32_t point)
{
    if (point == 0xC6 || point == 0xE6 || point == 0xD8 || point == 0xF8 || point == 0x152 || point == 0x153)
        return 'e'; /* The vowels that Unicode does not take apart: ash, slashed o and ethel. */
    utf8proc_int32_t parts[4] = {point};
    if (point >= 0x80 && utf8proc_decompose_char(point, parts, COUNT_OF(parts), UTF8PROC_DECOMPOSE, NULL) < 1)
        return ' ';
    if (parts[0] < 0x80)
        return (char)(is_letter((char)parts[0]) || is_digit((char)parts[0]) ? parts[0] : ' ');
    utf8proc_category_t category = utf8proc_category(point);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO ? '?' : ' ';
}

static Opening read_opening(Slice phrase)
{
    Opening opening = {0};
    size_t count = 0;
    for (size_t at = 0; at < phrase.length && count < sizeof opening.letters - 2;) {
        utf8proc_int32_t point;
        utf8proc_ssize_t size = utf8proc_iterate((const uint8_t *)phrase.bytes + at,
                                                 (utf8proc_ssize_t)(phrase.length - at), &point);
        if (size < 1)
            break;
        at += (size_t)size;
        char character = plain_character(point);
        if (count && (character == ' ' || is_digit(character) != is_digit(opening.letters[0])))
            break;
        if (character != ' ')
            opening.letters[count++] = character;
    }
    opening.letters[count] = ' ';
    opening.length = count;
    return opening;
}

/* Eight, eleven and eighteen, alone or as thousands; four digits are read as a year. */
static bool number_starts_with_vowel(const Opening *number)
{
    const char *digits = number->letters;
    return digits[0] == '8' || (digits[0] == '1' && is_one_of(digits[1], "18") &&
                                (number->length % 3 == 2 || number->length == 4));
}

static size_t longest_match(const char *word, const char *const *beginnings, size_t count)
{
    size_t longest = 0;
    for (size_t i = 0; i < count; i++) {
        if ((word[0] | ' ') != (beginnings[i][0] | ' '))
            continue;
        size_t length = strlen(beginnings[i]);
        if (length > longest && strncasecmp(word, beginnings[i], length) == 0)
            longest = length;
    }
    return longest;
}

/* Whether it is read letter by letter, as "FBI", "X" and "mp" are, and "NASA" and "HUGE" are not. */
static bool is_spelled_out(const Opening *word)
{
    size_t capitals = 0, vowels = 0;
    for (size_t i = 0; i < word->length; i++) {
        capitals += is_capital(word->letters[i]);
        vowels += is_one_of(word->letters[i], "aeiouyAEIOUY?");
    }
    if (word->length == 1 || !vowels)
        return true;
    if (capitals < word->length)
        return false;
    if (word->letters[0] == 'U')
        return word->length <= 3;
    if (is_vowel(word->letters[1]))
        return word->length == 2;
    return word->length <= 3 ? word->letters[2] != 'Y'
                             : !longest_match(word->letters, CLUSTERS, COUNT_OF(CLUSTERS));
}

/* "U" says its name before one consonant and a vowel ("user", "utopia"), except in the prefix "un". */
static bool starts_with_long_u(const char *word)
{
    return is_one_of(word[0], "uU") && is_letter(word[1]) && !is_one_of(word[1], "nNpP") && is_vowel(word[2]);
}

bool starts_with_vowel_sound(Slice phrase)
{
    Opening word = read_opening(phrase);
    if (is_digit(word.letters[0]))
        return number_starts_with_vowel(&word);
    size_t vowel = longest_match(word.letters, VOWEL_SOUNDS, COUNT_OF(VOWEL_SOUNDS));
    size_t consonant = longest_match(word.letters, CONSONANT_SOUNDS, COUNT_OF(CONSONANT_SOUNDS));
    if (vowel || consonant)
        return vowel > consonant;
    if (is_spelled_out(&word))
        return is_one_of(word.letters[0], "aefhilmnorsxAEFHILMNORSX");
    return is_vowel(word.letters[0]) && !starts_with_long_u(word.letters);
}

size_t leading_article(Slice phrase)
{
    static const char *const articles[] = {"a ", "an ", "the "};
    for (size_t i = 0; i < COUNT_OF(articles); i++) {
        size_t length = strlen(articles[i]);
        if (phrase.length > length && strncasecmp(phrase.bytes, articles[i], length) == 0)
            return length;
    }
    return 0;
}

/* Whether the word that ends at `end` ends in 's or s'. */
static bool is_possessive(const char *end)
{
    return (end[-2] == '\'' && end[-1] == 's') || (end[-2] == 's' && end[-1] == '\'');
}

bool has_determiner(Slice phrase)
{
    if (leading_article(phrase))
        return true;
    const char *word = phrase.bytes, *end = word + phrase.length;
    for (const char *space;
         word < end && is_capital(*word) && (space = memchr(word, ' ', (size_t)(end - word)));
         word = space + 1)
        if (space - word > 2 && is_possessive(space))
            return true;
    return false;
}
