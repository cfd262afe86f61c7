/* A map as lines of glyphs, in the form that runtime/decode/legend.h describes. */
#ifndef FIGMENT_RUNTIME_RENDER_MAP_TEXT_H
#define FIGMENT_RUNTIME_RENDER_MAP_TEXT_H

#include "runtime/decode/tile_map.h"
#include "support/system/terminal.h"

/* Appends the grid and, after an empty line, its legend. */
void write_map_text(Arena *scratch, const TileMap *map, ColorDepth depth, Text *out);

#endif
