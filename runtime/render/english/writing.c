#include "runtime/render/english/writing.h"

#include "runtime/render/english/article.h"

#include <utf8proc.h>

void add_cardinal(Text *out, int32_t number)
{
    static const char *const words[] = {"no",    "one",   "two",  "three", "four",   "five",  "six",
                                        "seven", "eight", "nine", "ten",   "eleven", "twelve"};
    if ((size_t)number < COUNT_OF(words))
        text_add(out, words[number]);
    else
        text_add_int(out, number);
}

void add_ordinal(Text *out, int32_t number)
{
    static const char *const words[] = {"first",   "second", "third", "fourth", "fifth",    "sixth",
                                        "seventh", "eighth", "ninth", "tenth",  "eleventh", "twelfth"};
    static const char *const endings[] = {"th", "st", "nd", "rd"};
    if ((size_t)number - 1 < COUNT_OF(words)) {
        text_add(out, words[number - 1]);
        return;
    }
    text_add_int(out, number);
    text_add(out, endings[number % 10 > 3 || number % 100 / 10 == 1 ? 0 : number % 10]);
}

void add_list_separator(Text *out, int32_t place, int32_t count)
{
    if (place == 0)
        return;
    if (count > 2)
        text_add_char(out, ',');
    text_add(out, place == count - 1 ? " and " : " ");
}

void insert_article(Text *out, size_t start)
{
    Slice phrase = text_since(out, start);
    if (!has_determiner(phrase))
        replace_text(out, start, 0, slice_of(starts_with_vowel_sound(phrase) ? "an " : "a "));
}

void add_possessive_ending(Text *out, bool is_plural)
{
    text_add(out, is_plural && out->data[out->length - 1] == 's' ? "'" : "'s");
}

void replace_text(Text *out, size_t at, size_t length, Slice with)
{
    text_reserve(out, with.length);
    memmove(out->data + at + with.length, out->data + at + length, out->length - at - length);
    if (with.length)
        memcpy(out->data + at, with.bytes, with.length);
    out->length = out->length - length + with.length;
}

/* ---- Sentences ---- */

/* Reads the character at `at` and returns its size. */
static size_t read_character(const Text *text, size_t at, utf8proc_int32_t *point)
{
    *point = 0;
    utf8proc_ssize_t size =
        utf8proc_iterate((const uint8_t *)text->data + at, (utf8proc_ssize_t)(text->length - at), point);
    return size > 0 ? (size_t)size : 1;
}

/* Quotes and brackets, which may stand outside a sentence's capital and full stop. */
static bool is_enclosing(utf8proc_int32_t point)
{
    utf8proc_category_t category = utf8proc_category(point);
    return point == '"' || point == '\'' ||
           (category >= UTF8PROC_CATEGORY_PS && category <= UTF8PROC_CATEGORY_PF);
}

void capitalize_from(Text *out, size_t start)
{
    utf8proc_int32_t first, second = 0;
    size_t size = 0;
    do {
        start += size;
        if (start >= out->length)
            return;
        size = read_character(out, start, &first);
    } while (is_enclosing(first));

    if (start + size < out->length)
        read_character(out, start + size, &second);
    if (utf8proc_category(first) != UTF8PROC_CATEGORY_LL || utf8proc_category(second) == UTF8PROC_CATEGORY_LU)
        return;
    uint8_t capital[4];
    size_t length = (size_t)utf8proc_encode_char(utf8proc_totitle(first), capital);
    if (length == size)
        memcpy(out->data + start, capital, size);
    else
        replace_text(out, start, size, (Slice){(const char *)capital, length});
}

static bool is_final_mark(utf8proc_int32_t point)
{
    enum { ELLIPSIS = 0x2026, WIDE_STOP = 0x3002, WIDE_EXCLAMATION = 0xFF01, WIDE_QUESTION = 0xFF1F };
    return point == '.' || point == '!' || point == '?' || point == ':' || point == ELLIPSIS ||
           point == WIDE_STOP || point == WIDE_EXCLAMATION || point == WIDE_QUESTION;
}

static bool has_final_mark(const Text *text, size_t start)
{
    for (size_t at = text->length; at-- > start;) {
        if ((text->data[at] & 0xC0) == 0x80)
            continue;
        utf8proc_int32_t point;
        read_character(text, at, &point);
        if (!is_enclosing(point))
            return is_final_mark(point);
    }
    return false;
}

void finish_sentence(Text *out, size_t start)
{
    while (out->length > start && out->data[out->length - 1] == ' ')
        out->length--;
    capitalize_from(out, start);
    if (!has_final_mark(out, start))
        text_add_char(out, '.');
}

/* ---- Words ---- */

bool looks_plural(const char *phrase)
{
    return ends_with(phrase, "s") && !ends_with(phrase, "ss") && !ends_with(phrase, "us") &&
           !ends_with(phrase, "is") && !ends_with(phrase, "'s");
}

/* Longer phrases mostly have a preposition, as "afraid of bats" does. The endings rule out "hates dogs",
 * "wearing glasses" and "utterly bananas". */
bool names_a_feature(const char *adjective)
{
    static const char *const leads[] = {
        "very", "quite", "not", "no",   "too",     "all",  "a",    "in",    "on",     "at",      "of",
        "for",  "from",  "by",  "with", "without", "like", "near", "under", "behind", "between", "against"};
    const char *space = strchr(adjective, ' ');
    if (!space || strchr(space + 1, ' ') || !looks_plural(adjective))
        return false;
    size_t length = (size_t)(space - adjective);
    for (size_t i = 0; i < COUNT_OF(leads); i++)
        if (strlen(leads[i]) == length && starts_with(adjective, leads[i]))
            return false;
    return !strstr(adjective, "s ") && !strstr(adjective, "ing ") && !strstr(adjective, "ly ");
}

/* An ASCII letter or digit, or part of a longer character. */
static bool is_word_byte(char byte)
{
    return (byte & 0x80) || (byte >= '0' && byte <= '9') || ((byte | ' ') >= 'a' && (byte | ' ') <= 'z');
}

bool contains_words(const char *phrase, const char *words)
{
    size_t length = strlen(words);
    for (const char *at = phrase; length && (at = strcasestr(at, words)); at++)
        if ((at == phrase || !is_word_byte(at[-1])) && !is_word_byte(at[length]))
            return true;
    return false;
}
