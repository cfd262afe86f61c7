/* Reopens part of what is kept. */
#ifndef FIGMENT_RUNTIME_KEEP_REDO_H
#define FIGMENT_RUNTIME_KEEP_REDO_H

#include "runtime/keep/kept.h"

/* Parts and relations are reopened with those that they belong to. False after reporting a mistake. */

/* `what` is an individual's id, name or label. */
bool kept_redo_member(Arena *arena, Kept *kept, const Problem *problem, const char *what, Diags *diags);
/* `what` is how the area was worded. */
bool kept_redo_area(Arena *arena, Kept *kept, const Layout *layout, Area area, const char *what,
                    Diags *diags);

#endif
