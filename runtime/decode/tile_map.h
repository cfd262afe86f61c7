/* What there is to see in each cell of a map: all that its text and its pictures need. */
#ifndef FIGMENT_RUNTIME_DECODE_TILE_MAP_H
#define FIGMENT_RUNTIME_DECODE_TILE_MAP_H

#include "runtime/decode/legend.h"

/* Places in the legend's lists. All but `tile` may be NONE. */
typedef struct {
    int32_t tile;
    int32_t tint, mark;  /* Its last layer without a glyph, and its last with one. */
    int32_t east, south; /* The last passage to each neighbour. */
} MapCell;

typedef struct {
    const Legend *legend; /* NULL if the request has no map. */
    int32_t width, height;
    MapCell *cells; /* Row by row. */
} TileMap;

/* For each of the legend's symbols, whether some cell shows it. */
typedef struct {
    bool *tiles, *layers, *passages;
} SymbolUse;

/* The cells may be those of several maps. */
SymbolUse symbols_used(Arena *arena, const Legend *legend, const MapCell *cells, size_t count);

/* How much of a tint's colour shows. */
#define TINT_STRENGTH 0.55

/* `tint` may be NONE. */
static inline Color tinted(const Legend *legend, Color color, int32_t tint)
{
    return tint == NONE ? color : color_mix(color, legend->layers.items[tint].color, TINT_STRENGTH);
}

static inline Color cell_color(const Legend *legend, const MapCell *cell)
{
    return tinted(legend, legend->tiles.items[cell->tile].color, cell->tint);
}

struct Invention;
/* Fills the cells of `invention->map` from its members and relations. */
void read_tile_map(struct Invention *invention);

#endif
