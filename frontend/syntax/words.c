#include "frontend/syntax/words.h"

#include "support/table.h"
#include "support/unicode.h"

Words words_slice(Words words, int32_t from, int32_t to)
{
    return (Words){words.items + from, to - from};
}

Words words_from(Words words, int32_t from)
{
    return words_slice(words, from, words.count);
}

Words words_through(Words first, Words last)
{
    return (Words){first.items, (int32_t)(last.items - first.items) + last.count};
}

int32_t words_find(Words words, int keyword)
{
    for (int32_t i = 0; i < words.count; i++)
        if (words.items[i].keyword == keyword)
            return i;
    return NONE;
}

static const char *join(Arena *arena, Words words, bool as_key)
{
    if (words.count == 1)
        return as_key ? words.items->key : words.items->text;
    Text text = {.arena = arena};
    if (words.count)
        text_reserve(&text, (size_t)(VEC_LAST(words).end - words.items->start));
    VEC_EACH (word, words) {
        if (word != words.items && word[-1].end < word->start)
            text_add_char(&text, ' ');
        text_add(&text, as_key ? word->key : word->text);
    }
    return text_string(&text);
}

const char *words_text(Arena *arena, Words words)
{
    return join(arena, words, false);
}

const char *words_key(Arena *arena, Words words)
{
    return join(arena, words, true);
}

Span words_span(Span line, Words words)
{
    if (words.count) {
        line.start = words.items->start;
        line.end = VEC_LAST(words).end;
    }
    return line;
}

typedef struct {
    const char *typographic, *plain;
} Substitute;

static const Substitute *find_substitute(const char *text)
{
    static const Substitute substitutes[] = {
        {"\t", " "},      {"\u00A0", " "}, {"\u2007", " "}, {"\u2009", " "},  {"\u202F", " "},
        {"\u2018", "'"},  {"\u2019", "'"}, {"\u02BC", "'"}, {"\u201C", "\""}, {"\u201D", "\""},
        {"\u201E", "\""}, {"\u2010", "-"}, {"\u2011", "-"}, {"\u2012", "-"},  {"\u2013", "-"},
        {"\u2212", "-"},  {"\u00AD", ""},
    };
    for (size_t i = 0; i < COUNT_OF(substitutes); i++)
        if (*text == *substitutes[i].typographic && starts_with(text, substitutes[i].typographic))
            return &substitutes[i];
    return NULL;
}

const char *plain_text(Arena *arena, const char *text, size_t length)
{
    char *plain = arena_substring(arena, text, length), *out = plain;
    for (const char *in = plain; *in;) {
        const Substitute *substitute = find_substitute(in);
        if (!substitute) {
            *out++ = *in++;
            continue;
        }
        in += strlen(substitute->typographic);
        if (*substitute->plain)
            *out++ = *substitute->plain;
    }
    *out = '\0';
    return plain;
}

const char *text_key(Arena *arena, const char *text)
{
    return fold_case(arena, plain_text(arena, text, strlen(text)));
}
