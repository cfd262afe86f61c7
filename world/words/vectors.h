/* Word vectors from elsewhere, for training to start from. */
#ifndef FIGMENT_WORLD_WORDS_VECTORS_H
#define FIGMENT_WORLD_WORDS_VECTORS_H

#include "world/catalog.h"
#include "world/words/lexicon.h"

enum { MAX_DIMENSIONS = 1024 };

typedef struct {
    Lexicon lexicon;
    int32_t common; /* The terms before this one are worth keeping even if no catalog uses them. */
    int32_t dimensions;
    FloatVec values; /* A row for each term. Their mean is 0. */
} WordVectors;

/* Reads the text format of GloVe, word2vec and fastText, which lists the commonest words first. Keeps
 * those and the words of `catalog`. NULL after reporting what is wrong. */
WordVectors *word_vectors_read(Arena *arena, const char *path, const Catalog *catalog, Diags *diags);

#endif
