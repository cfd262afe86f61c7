#include "cli/repl/completion.h"

#include <string.h>
#include <strings.h>

bool completion_matches(const Completion *completion, const char *word)
{
    return strncasecmp(word, completion->typed, completion->typed_length) == 0;
}

static bool is_inside_character(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

static Completion complete_from(StringVec words, const char *start, const char *cursor)
{
    Completion completion = {.words = words, .typed = start, .typed_length = (size_t)(cursor - start)};
    const char *first = "";
    size_t shared = MAX_ADDITION_BYTES - 2;
    VEC_EACH (word, words) {
        if (!completion_matches(&completion, *word))
            continue;
        const char *rest = *word + completion.typed_length;
        if (!completion.matches++)
            first = rest;
        size_t same = 0;
        while (same < shared && rest[same] && rest[same] == first[same])
            same++;
        shared = same;
    }
    if (!completion.matches)
        return completion;
    while (shared && is_inside_character(first[shared]))
        shared--;
    memcpy(completion.addition, first, shared);
    if (completion.matches == 1 && !first[shared])
        completion.addition[shared] = ' ';
    return completion;
}

Completion complete(const Vocabulary *vocabulary, const char *line, const char *cursor)
{
    Completion completion = complete_from(vocabulary->openers, line, cursor);
    for (const char *start = line; start < cursor && !completion.matches; start++)
        if (strchr(" ,-\"[", *start))
            completion = complete_from(vocabulary->terms, start + 1, cursor);
    return completion;
}
