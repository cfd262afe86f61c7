/* Just enough English to find a name's noun, and to find that noun again in a sentence. */
#ifndef FIGMENT_WORLD_WORDS_PHRASE_H
#define FIGMENT_WORLD_WORDS_PHRASE_H

#include "support/text.h"
#include "support/vec.h"

typedef struct {
    const char *start, *end; /* In the text that was split. */
    const char *lower;
    const char *stem; /* Lower-case and singular. */
} Word;

typedef VEC(Word) WordVec;

/* The runs of letters and digits, so "king's" is two. */
WordVec split_tokens(Arena *arena, const char *text);
bool tokens_have_stem(WordVec tokens, const char *stem);
bool token_is_plural(const Word *token);
/* Whether `word` is in a list that is written " like this ". */
bool is_listed(const char *word, const char *list);
/* Such as "the", "of" and "is". */
bool is_function_word(const char *word);

typedef struct {
    const char *text; /* With no leading article. */
    WordVec tokens;   /* At least one. */
    int32_t head;     /* The token that says what it is: "sword" in "old sword of kings". */
} NounPhrase;

NounPhrase parse_noun_phrase(Arena *arena, const char *name);

static inline const Word *head_of(const NounPhrase *phrase)
{
    return &phrase->tokens.items[phrase->head];
}

#endif
