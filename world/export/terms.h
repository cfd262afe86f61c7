/* Turns a catalog's raw names into words that a generator reads as one term. */
#ifndef FIGMENT_WORLD_EXPORT_TERMS_H
#define FIGMENT_WORLD_EXPORT_TERMS_H

#include "support/arena.h"

#include <stdbool.h>

/* Without punctuation or a leading article, and with words of the grammar tied to their neighbours by
 * hyphens: "bread-and-butter". Empty if nothing is left. */
const char *term_for(Arena *arena, const char *name);
/* The same for terms that a generator might take for each other's singular or plural. */
const char *term_stem(Arena *arena, const char *term);
/* The same for terms that differ only in case, accents, spacing, punctuation or a final s. */
const char *term_letters(Arena *arena, const char *term);
/* Whether "figment check" might take one for a slip of the other. */
bool terms_look_alike(const char *a, const char *b);
/* The name as it may stand in a quoted template. */
const char *template_text(Arena *arena, const char *name);

#endif
