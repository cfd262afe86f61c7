/* The words of one line, and runs of them. */
#ifndef FIGMENT_FRONTEND_SYNTAX_WORDS_H
#define FIGMENT_FRONTEND_SYNTAX_WORDS_H

#include "support/diag.h"

typedef struct {
    const char *text;   /* With plain quotes and hyphens. */
    const char *key;    /* The same without case. */
    int32_t start, end; /* Byte offsets into the line. */
    bool opens;         /* It is the first of its line, so a capital says nothing. */
    int keyword;        /* The token that it could be; T_WORD if none. */
    int token;          /* The token that it is in this sentence. */
    double number;      /* Of a number or a weight. A weight that is not a number is 0. */
    int32_t decimals;
} Word;

typedef struct {
    const Word *items;
    int32_t count;
} Words;

typedef VEC(Word) WordVec;

/* Splits a line into words, without its final full stop. `comment` is set to the text of its comment,
 * or NULL. */
WordVec scan_line(Arena *arena, const char *line, const char **comment);
/* Sets the keywords and numbers of newly scanned words. A number in several words becomes one. */
void classify_words(Arena *arena, WordVec *words);
/* Whether a verb could end in this word: "with", "near". */
bool is_preposition(const Word *word);

Words words_slice(Words words, int32_t from, int32_t to);
Words words_from(Words words, int32_t from);
/* From the start of `first` to the end of `last`, which are in one line. */
Words words_through(Words first, Words last);
/* The place of the first word that could be `keyword`, or NONE. */
int32_t words_find(Words words, int keyword);
const char *words_text(Arena *arena, Words words);
const char *words_key(Arena *arena, Words words);
Span words_span(Span line, Words words);

/* Replaces typographic quotes, hyphens and spaces with the ones on a keyboard. */
const char *plain_text(Arena *arena, const char *text, size_t length);
/* Plain and without case: equal for texts that mean the same. */
const char *text_key(Arena *arena, const char *text);

#endif
