/* Warnings about a whole generator that are worth a look, but not worth repeating on every draw. */
#ifndef FIGMENT_FRONTEND_LINT_LINT_H
#define FIGMENT_FRONTEND_LINT_LINT_H

#include "frontend/generator.h"

/* Adds "similar-terms" and "unconnected". It passes over the lines that `diags` already speaks of. */
void lint_generator(Arena *arena, const Generator *generator, Diags *diags);

#endif
