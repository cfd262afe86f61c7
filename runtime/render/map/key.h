/* The legend under a picture. */
#ifndef FIGMENT_RUNTIME_RENDER_MAP_KEY_H
#define FIGMENT_RUNTIME_RENDER_MAP_KEY_H

#include "runtime/render/map/motifs.h"

typedef struct {
    const Symbol *symbol; /* NULL for "and 12 more". */
    const char *label;
    int32_t tile; /* NONE for a layer or a passage. */
    int32_t x, y;
} KeyEntry;

typedef struct {
    const Legend *legend;
    VEC(KeyEntry) entries;
    int32_t width, height;
} Key;

/* Lays out the symbols in use. It is `width` wide, or wider if it has to be. */
Key key_plan(Arena *arena, const Legend *legend, SymbolUse used, int32_t width);
/* Without a backdrop, it shows colours alone. */
void draw_key(Drawing *drawing, const Key *key, const Backdrop *backdrop, int32_t top);

#endif
