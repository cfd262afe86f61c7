/* Turns statements into an ontology.
 *
 * The order of sentences must not change their meaning, so each pass sees every statement before the
 * next starts, and words are declared from the surest evidence to the least sure. */
#ifndef FIGMENT_FRONTEND_PASSES_H
#define FIGMENT_FRONTEND_PASSES_H

#include "frontend/generator.h"
#include "frontend/read/files.h"
#include "frontend/syntax/tree.h"

void resolve_statements(Arena *arena, StatementVec statements, const Files *files, Generator *generator,
                        Diags *diags);

#endif
