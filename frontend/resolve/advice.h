/* Wordings that authors often try and the language lacks, each with what to write instead. */
#ifndef FIGMENT_FRONTEND_RESOLVE_ADVICE_H
#define FIGMENT_FRONTEND_RESOLVE_ADVICE_H

#include "support/arena.h"

/* Where in a sentence the words stand. */
typedef enum {
    AS_SENTENCE, /* The whole of a rule, with any full stop. */
    AS_NEW_NOUN, /* A noun or a name that already has a warning. */
    AS_OPTION,   /* Any item after "is". */
    AS_REQUIRED, /* Such an item that is no choice. */
    AS_PART,     /* After "has". */
    AS_VERB,
    AS_MAP_BAN,   /* A verb after "cannot", in a generator that has maps. */
    AS_LONE_VERB, /* A verb that lacks its object. */
} Position;

/* A hint in full sentences, or NULL if the text shows no such wording. */
const char *find_advice(Arena *scratch, Position position, const char *text);

#endif
