/* Turns text into weighted bags of numbered terms. A term is the stem of a word, without case. */
#ifndef FIGMENT_WORLD_WORDS_LEXICON_H
#define FIGMENT_WORLD_WORDS_LEXICON_H

#include "support/table.h"
#include "support/vec.h"

typedef VEC(float) FloatVec;

/* Start one with `Lexicon lexicon = {.numbers.arena = arena}`. */
typedef struct Lexicon {
    /* Optional. Its terms keep their numbers, and new ones follow, so that a question may use words that
     * a model lacks without changing the model. */
    const struct Lexicon *base;
    Table numbers;
    StringVec stems;
    FloatVec rarities; /* Inverse document frequency, from 0 to 1. A new term has 1. */
} Lexicon;

typedef struct {
    int32_t term;
    float weight;
} Token;

/* Each term once, weighted by TF-IDF. The squares of the weights add up to 1. */
typedef VEC(Token) Bag;

int32_t lexicon_size(const Lexicon *lexicon);
/* The term's number. `stem` must last as long as the lexicon. */
int32_t lexicon_add(Lexicon *lexicon, const char *stem);
/* Appends the terms of `text` in order, adding those that are new. Words such as "the" have none.
 * Returns the term that the text is about if it is a name, like "sack" in "old sack of gold", or NONE. */
int32_t lexicon_read(Arena *arena, Lexicon *lexicon, const char *text, IntVec *terms);
/* Sorts `terms`. */
Bag lexicon_weigh(Arena *arena, const Lexicon *lexicon, IntVec terms);
/* NULL unless `word` makes exactly one term. */
const char *word_stem(Arena *arena, const char *word);

#endif
