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

/* Appends what there is to say of the node that the DOT source calls `node`. */
typedef void NodeDescriber(void *context, const char *node, Text *out);
/* Appends an SVG that Graphviz made. Browsers show titles on pointing, and Graphviz fills them with the
 * source's names, so each node's becomes its description and the others are dropped. It spoils `svg`. */
void graphviz_retitle(Text *svg, NodeDescriber *describe, void *context, Text *out);

#endif
