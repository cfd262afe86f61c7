/* What noun and verb inflection share: finding words in a phrase, and changing their endings. */
#ifndef FIGMENT_FRONTEND_INFLECT_WORD_H
#define FIGMENT_FRONTEND_INFLECT_WORD_H

#include "support/text.h"
#include "support/vec.h"

/* A run of letters, digits and apostrophes. */
typedef struct {
    const char *phrase;
    size_t start, end;
    const char *lower; /* The word with its ASCII letters lowered, so of the same length. */
} PhraseWord;

typedef VEC(PhraseWord) PhraseWords;

PhraseWords inflect_split(Arena *arena, const char *phrase);
/* The whole phrase with `word` changed to `form`, which is given in lower case. */
const char *inflect_replace(Arena *arena, const PhraseWord *word, const char *form);
/* inflect_replace for each of `forms`, without repeats. */
StringVec inflect_replace_each(Arena *arena, const PhraseWord *word, StringVec forms);

/* `word` without its last `drop` bytes, then `ending`. */
const char *inflect_ending(Arena *arena, const char *word, size_t drop, const char *ending);
/* Entries are separated by spaces and have two letters or more. "-wolf" matches any word that ends so. */
bool inflect_listed(const char *list, const char *word);
bool inflect_is_vowel(char letter);

/* The regular -s of nouns and verbs alike: "goats", "boxes", "flies". */
const char *inflect_add_s(Arena *arena, const char *word);
/* Appends each word that could give `word` by taking -s or -es, likeliest first. */
void inflect_remove_s(Arena *arena, const char *word, StringVec *stems);

#endif
