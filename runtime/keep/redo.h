/* Reopens part of what is kept. */
#ifndef FIGMENT_RUNTIME_KEEP_REDO_H
#define FIGMENT_RUNTIME_KEEP_REDO_H

#include "runtime/keep/kept.h"

/* `what` is a place on the map, such as "rows 1 to 4, column 2", or an individual's id, name or label.
 * Its parts and its relations are reopened with it. False after reporting a mistake. */
bool kept_redo(Arena *arena, Kept *kept, const Problem *problem, const char *what, Diags *diags);

#endif
