/* A map in the JSON format of the Tiled editor, with its tileset in the same file. */
#ifndef FIGMENT_RUNTIME_RENDER_MAP_TILED_H
#define FIGMENT_RUNTIME_RENDER_MAP_TILED_H

#include "runtime/decode/invention.h"

/* Tiled reads a tileset's picture only from a file, which the caller writes beside the map. */
typedef struct {
    const char *name;
    Text png;
} TilesetFile;

/* Without a `file`, the picture goes in as a data: URI, which suits web game engines. False, with a
 * diagnostic and nothing appended, if the picture cannot be made. */
bool write_map_tiled(Arena *scratch, const Invention *invention, TilesetFile *file, Text *out, Diags *diags);

#endif
