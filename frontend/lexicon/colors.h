/* The colours that a sentence may name. */
#ifndef FIGMENT_FRONTEND_LEXICON_COLORS_H
#define FIGMENT_FRONTEND_LEXICON_COLORS_H

#include "support/arena.h"

/* "#rrggbb", or NULL if the text is not a colour. */
const char *read_color(Arena *arena, const char *text);
/* The name that is nearest in spelling, or NULL. */
const char *suggest_color(const char *typed);

#endif
