/* Turns sentences about one thing into sentences about another. */
#ifndef FIGMENT_WORLD_DESCRIBE_REWORD_H
#define FIGMENT_WORLD_DESCRIBE_REWORD_H

#include "world/words/phrase.h"

/* Each begins with a capital and ends with a stop. */
StringVec split_sentences(Arena *arena, const char *text);

typedef struct {
    const char *text; /* NULL if the sentence does not suit the new thing. */
    bool names_it;    /* The new name took the place of the old. */
    bool leans_back;  /* It makes sense only after the sentence before it. */
} Reworded;

/* Once `introduced`, the new thing goes by its noun alone: "the sword", not "the old sword of kings". */
Reworded reword(Arena *arena, const char *sentence, const NounPhrase *old, const NounPhrase *new,
                bool introduced);

#endif
