/* The little pictures in a map's cells. Each is drawn on a square that is as wide as the drawing. */
#ifndef FIGMENT_RUNTIME_RENDER_MAP_MOTIFS_H
#define FIGMENT_RUNTIME_RENDER_MAP_MOTIFS_H

#include "runtime/decode/tile_map.h"
#include "support/picture/drawing.h"

/* Sets of a cell's sides. */
enum { SIDE_NORTH = 1, SIDE_WEST = 2, SIDE_EAST = 4, SIDE_SOUTH = 8, ALL_SIDES = 15 };

/* What the things in a map stand on, and what its boats float on. Each is a place among the tiles, or NONE.
 */
typedef struct {
    int32_t land, water;
} Backdrop;

/* The commonest that suit. The cells may be those of several maps. */
Backdrop choose_backdrop(Arena *scratch, const Legend *legend, const MapCell *cells, size_t count);
/* The colour behind a tile's motif. */
Color ground_color(const Legend *legend, Backdrop backdrop, int32_t tile);

/* Draws `symbol` as if its colour were `color`, without its ground. */
void draw_motif(Drawing *square, const Symbol *symbol, Color color);
/* Whether such ground looks better with a motif in only some of its cells. */
bool motif_is_scattered(Motif motif);

bool motif_has_rim(Motif motif);
/* Whether no rim is drawn in a cell of the one on the side of the other. */
bool motifs_join(Motif motif, Motif neighbor);
/* A shore, a kerb or the face of a wall. */
void draw_rim(Drawing *square, Motif motif, Color color, int sides);
/* Bands along the inside of the square. */
void draw_sides(Drawing *square, int sides, int32_t thickness, Color color);

#endif
