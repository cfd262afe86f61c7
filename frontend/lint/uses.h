/* How much the rules say about each word. */
#ifndef FIGMENT_FRONTEND_LINT_USES_H
#define FIGMENT_FRONTEND_LINT_USES_H

#include "ir/ontology.h"

typedef struct {
    SentenceId sentence; /* The first one met, or NONE. */
    bool is_repeated;    /* Another sentence has it too. */
    bool is_listed;      /* It is a subkind, or one of several options. */
    bool is_linked;      /* A sentence ties this noun to another. */
} Use;

typedef struct {
    Use *terms, *verbs, *properties;
} Uses;

Uses find_uses(Arena *arena, const Ontology *ontology);

#endif
