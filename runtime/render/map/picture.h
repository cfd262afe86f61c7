/* Maps as a drawing, with a legend below. */
#ifndef FIGMENT_RUNTIME_RENDER_MAP_PICTURE_H
#define FIGMENT_RUNTIME_RENDER_MAP_PICTURE_H

#include "runtime/decode/tile_map.h"
#include "support/picture/drawing.h"

/* `maps->cells` holds `count` maps, one after another. Several make a contact sheet, numbered from `first`.
 */
Drawing draw_maps(Arena *arena, const TileMap *maps, int32_t count, uint64_t first);

typedef struct {
    int32_t left, top, width, height; /* In pixels. */
} Frame;

/* Where the cells lie in the drawing of one map. */
Frame map_frame(const Legend *legend, int32_t width, int32_t height);

#endif
