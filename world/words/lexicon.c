#include "world/words/lexicon.h"

#include "support/text.h"

#include <math.h>
#include <utf8proc.h>

enum { MAX_WORD_BYTES = 48, MIN_STEM = 3 };

typedef struct {
    char letters[MAX_WORD_BYTES + 1];
    size_t length;
} Word;

/* ---- Words ---- */

/* Reads one character. Returns it in lower case, or 0 if it is no part of a word. */
static int32_t next_letter(const char **text)
{
    int32_t code = (unsigned char)**text;
    if (code < 0x80) {
        ++*text;
        if (code >= '0' && code <= '9')
            return code;
        code |= 'a' - 'A';
        return code >= 'a' && code <= 'z' ? code : 0;
    }
    utf8proc_ssize_t length =
        utf8proc_iterate((const uint8_t *)*text, (utf8proc_ssize_t)strnlen(*text, 4), &code);
    *text += length > 0 ? length : 1;
    utf8proc_category_t category = length > 0 ? utf8proc_category(code) : UTF8PROC_CATEGORY_CN;
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO ? utf8proc_tolower(code) : 0;
}

/* False at the end of the text. A very long word is cut short. */
static bool next_word(const char **text, Word *word)
{
    word->length = 0;
    while (**text) {
        int32_t letter = next_letter(text);
        if (!letter && word->length)
            break;
        if (letter && letter < 0x80 && word->length < MAX_WORD_BYTES)
            word->letters[word->length++] = (char)letter;
        else if (letter && word->length + 4 <= MAX_WORD_BYTES)
            word->length += (size_t)utf8proc_encode_char(letter, (uint8_t *)word->letters + word->length);
    }
    word->letters[word->length] = '\0';
    return word->length > 0;
}

static bool is_among(const Word *word, const char *const *list)
{
    for (; *list; list++)
        if (**list == word->letters[0] && !strcmp(*list, word->letters))
            return true;
    return false;
}

static bool is_preposition(const Word *word)
{
    static const char *const list[] = {"of", "in", "on", "to", "at", "for", "from", "with", "by", NULL};
    return word->length <= 4 && is_among(word, list);
}

static bool is_empty_word(const Word *word)
{
    static const char *const list[] = {"the", "a", "an", "and", "s", "is", "are", "it", "that", "some", NULL};
    return word->length <= 4 && is_among(word, list);
}

static inline bool replace_ending(Word *word, const char *ending, const char *replacement)
{
    size_t length = strlen(ending);
    if (word->length < length || word->length - length + strlen(replacement) < MIN_STEM ||
        memcmp(word->letters + word->length - length, ending, length) != 0)
        return false;
    word->length -= length;
    memcpy(word->letters + word->length, replacement, strlen(replacement) + 1);
    word->length += strlen(replacement);
    return true;
}

/* A stem need not be a word: it is enough that "wolves" and "wolf", or "mining" and "mines", agree. */
static void stem(Word *word)
{
    (void)(replace_ending(word, "ies", "y") || replace_ending(word, "lves", "lf") ||
           replace_ending(word, "men", "man") || replace_ending(word, "ss", "ss") ||
           replace_ending(word, "us", "us") || replace_ending(word, "s", ""));
    (void)(replace_ending(word, "ing", "") || replace_ending(word, "ed", "") ||
           replace_ending(word, "e", ""));
}

const char *word_stem(Arena *arena, const char *word)
{
    Word read;
    size_t length = strlen(word);
    if (!next_word(&word, &read) || read.length != length || is_preposition(&read) || is_empty_word(&read))
        return NULL;
    stem(&read);
    return arena_string(arena, read.letters);
}

/* ---- Terms ---- */

static int32_t first_own(const Lexicon *lexicon)
{
    return lexicon->base ? lexicon->base->stems.count : 0;
}

int32_t lexicon_size(const Lexicon *lexicon)
{
    return first_own(lexicon) + lexicon->stems.count;
}

int32_t lexicon_add(Lexicon *lexicon, const char *stem)
{
    int32_t *term = table_string_entry(&lexicon->numbers, stem);
    if (*term == NONE) {
        *term = lexicon_size(lexicon);
        VEC_PUSH(lexicon->numbers.arena, lexicon->stems, stem);
        VEC_PUSH(lexicon->numbers.arena, lexicon->rarities, 1);
    }
    return *term;
}

static int32_t term_of(Lexicon *lexicon, const Word *word)
{
    int32_t term = lexicon->base ? table_get(&lexicon->base->numbers, word->letters, word->length) : NONE;
    if (term == NONE)
        term = table_get(&lexicon->numbers, word->letters, word->length);
    return term != NONE ? term : lexicon_add(lexicon, arena_string(lexicon->numbers.arena, word->letters));
}

int32_t lexicon_read(Arena *arena, Lexicon *lexicon, const char *text, IntVec *terms)
{
    int32_t head = NONE;
    bool is_past_head = false;
    for (Word word; next_word(&text, &word);) {
        if (is_preposition(&word)) {
            is_past_head = head != NONE;
        } else if (!is_empty_word(&word)) {
            stem(&word);
            VEC_PUSH(arena, *terms, term_of(lexicon, &word));
            head = is_past_head ? head : VEC_LAST(*terms);
        }
    }
    return head;
}

Bag lexicon_weigh(Arena *arena, const Lexicon *lexicon, IntVec terms)
{
    const FloatVec *rarities = lexicon->base ? &lexicon->base->rarities : &lexicon->rarities;
    Bag bag = {.items = NEW_ARRAY(arena, Token, terms.count)};
    float squares = 0;
    ints_sort(terms.items, terms.count);
    for (int32_t start = 0, end = 0; start < terms.count; start = end) {
        int32_t term = terms.items[start];
        while (end < terms.count && terms.items[end] == term)
            end++;
        float weight = sqrtf((float)(end - start)) * (term < rarities->count ? rarities->items[term] : 1);
        bag.items[bag.count++] = (Token){term, weight};
        squares += weight * weight;
    }
    VEC_EACH (token, bag)
        token->weight /= sqrtf(squares);
    return bag;
}
