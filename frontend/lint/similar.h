/* Finds words that are nearly the same, in time that grows with their number and not its square. */
#ifndef FIGMENT_FRONTEND_LINT_SIMILAR_H
#define FIGMENT_FRONTEND_LINT_SIMILAR_H

#include "frontend/lint/uses.h"

typedef struct {
    const char *name;
    Use use;
} Entry;

typedef VEC(Entry) Entries;

typedef struct {
    const Entry *slip, *meant;
} Likeness;

typedef VEC(Likeness) Likenesses;

/* Pairs that differ only in spaces, punctuation and accents, or by what looks like one slip of the hand. */
Likenesses find_likenesses(Arena *arena, Entries entries);

#endif
