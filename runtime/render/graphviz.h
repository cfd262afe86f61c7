/* Running Graphviz, and giving it text. */
#ifndef FIGMENT_RUNTIME_RENDER_GRAPHVIZ_H
#define FIGMENT_RUNTIME_RENDER_GRAPHVIZ_H

#include "support/diag.h"
#include "support/slice.h"
#include "support/status.h"

/* Appends content for an HTML label. */
void graphviz_add_html(Text *out, Slice text);
/* `arguments` start with "dot" and end with NULL. STATUS_GAVE_UP, with a diagnostic and nothing appended, if
 * it fails. */
Status graphviz_run(Arena *arena, const char *const *arguments, const Text *source, Text *out, Diags *diags);

#endif
