/* From a model to what people and programs read. */
#ifndef FIGMENT_RUNTIME_RENDER_RENDER_H
#define FIGMENT_RUNTIME_RENDER_RENDER_H

#include "runtime/decode/invention.h"
#include "support/status.h"
#include "support/terminal.h"

typedef enum { RENDER_TEXT, RENDER_JSON, RENDER_DOT, RENDER_SVG } RenderFormat;

/* Keeps caches and working space, so each thread needs its own. It borrows its arguments. */
typedef struct Renderer Renderer;

Renderer *renderer_new(Arena *arena, const Ontology *ontology, const Layout *layout);
/* For maps as text, which otherwise have none. */
void renderer_use_colors(Renderer *renderer, ColorDepth depth);

/* Appends one invention, ending in a line end, in memory that does not grow with the number of calls.
 * STATUS_GAVE_UP, with a diagnostic, if a picture cannot be laid out. */
Status render_invention(Renderer *renderer, const Outcome *outcome, RenderFormat format, Text *out,
                        Diags *diags);

#endif
