/* Learned weights as a file. docs/learning.md describes it for users. */
#ifndef FIGMENT_RUNTIME_LEARN_WEIGHTS_FILE_H
#define FIGMENT_RUNTIME_LEARN_WEIGHTS_FILE_H

#include "backend/ground/ground.h"

void weights_write(const Features *features, Text *out);
/* Reads weights for `problem`, and warns of words that it does not have. False after reporting why not. */
bool weights_read(Arena *arena, const char *path, const Problem *problem, Features *features, Diags *diags);

#endif
