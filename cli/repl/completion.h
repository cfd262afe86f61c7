/* What the Tab key adds. It allocates nothing, because it runs inside libedit. */
#ifndef FIGMENT_CLI_REPL_COMPLETION_H
#define FIGMENT_CLI_REPL_COMPLETION_H

#include "support/vec.h"

enum { MAX_ADDITION_BYTES = 256 };

typedef struct {
    StringVec terms;   /* May come anywhere. */
    StringVec openers; /* May start a line: the terms, commands and buttons. */
} Vocabulary;

typedef struct {
    StringVec words; /* Those that were tried. */
    const char *typed;
    size_t typed_length;
    int32_t matches;
    char addition[MAX_ADDITION_BYTES]; /* What every match goes on with. */
} Completion;

/* Completes the longest run of words before `cursor` that starts something known. */
Completion complete(const Vocabulary *vocabulary, const char *line, const char *cursor);
bool completion_matches(const Completion *completion, const char *word);

#endif
