/* An invention as a picture: a box for each individual, and a line for each part and relation. */
#ifndef FIGMENT_RUNTIME_RENDER_GRAPH_H
#define FIGMENT_RUNTIME_RENDER_GRAPH_H

#include "runtime/render/english/narrator.h"
#include "support/status.h"

typedef struct {
    bool is_png;   /* Rather than SVG. */
    bool is_panel; /* Of a contact sheet, so it is small and its ids are its own. */
} GraphPicture;

void write_invention_dot(Narrator *narrator, Text *out);
/* Runs Graphviz. STATUS_GAVE_UP, with a diagnostic and nothing appended, if that cannot be done. */
Status write_graph_picture(Narrator *narrator, GraphPicture picture, Text *out, Diags *diags);

#endif
