/* From a model to what people and programs read. */
#ifndef FIGMENT_RUNTIME_RENDER_RENDER_H
#define FIGMENT_RUNTIME_RENDER_RENDER_H

#include "runtime/render/map/tiled.h"
#include "support/status.h"
#include "support/system/terminal.h"

typedef enum { RENDER_TEXT, RENDER_JSON, RENDER_DOT, RENDER_SVG, RENDER_PNG, RENDER_TILED } RenderFormat;

typedef struct {
    ColorDepth colors;    /* For a map as text. */
    TilesetFile *tileset; /* Optional; filled in by RENDER_TILED. */
} RenderSettings;

/* Keeps caches and working space, so each thread needs its own. It borrows its arguments. */
typedef struct Renderer Renderer;

Renderer *renderer_new(Arena *arena, const Ontology *ontology, const Layout *layout);
/* The settings start as zeros. */
void renderer_configure(Renderer *renderer, RenderSettings settings);

/* Appends one invention, in memory that does not grow with the number of calls. All but PNG end in a line
 * end. RENDER_TILED needs a map, and RENDER_DOT none. STATUS_GAVE_UP, with a diagnostic, if a picture cannot
 * be made. */
Status render_invention(Renderer *renderer, const Outcome *outcome, RenderFormat format, Text *out,
                        Diags *diags);

/* It speaks of the invention that was rendered last. */
struct Narrator *renderer_narrator(Renderer *renderer);

/* ---- Contact sheets ---- */

static inline bool is_picture(RenderFormat format)
{
    return format == RENDER_SVG || format == RENDER_PNG;
}

/* The most inventions that one picture may hold. */
uint64_t sheet_capacity(const Layout *layout);
/* Appends what render_sheet needs to know of one invention, so that threads can share the work. */
Status render_panel(Renderer *renderer, const Outcome *outcome, RenderFormat format, Text *out, Diags *diags);

typedef struct {
    Slice *items; /* In the format that the sheet is to have. */
    int32_t count;
    uint64_t first; /* The first one's index. */
} Panels;

/* Appends one picture of them all. */
Status render_sheet(Arena *arena, const Ontology *ontology, const Layout *layout, const Panels *panels,
                    RenderFormat format, Text *out, Diags *diags);

#endif
