/* An invention as a picture: a box for each individual, and a line for each part and relation. */
#ifndef FIGMENT_RUNTIME_RENDER_GRAPH_H
#define FIGMENT_RUNTIME_RENDER_GRAPH_H

#include "runtime/render/narrator.h"
#include "support/status.h"

void write_invention_dot(Narrator *narrator, Text *out);
/* Runs Graphviz. STATUS_GAVE_UP, with a diagnostic and nothing appended, if that cannot be done. */
Status write_invention_svg(Narrator *narrator, Text *out, Diags *diags);

#endif
