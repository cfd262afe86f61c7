/* The "map" of an invention in JSON. Positions are [row, column], from 1.
 *
 *     "width", "height"
 *     "rows"       [["road", "house"]]: each cell's most specific kind of tile
 *     "links"      [{"verb", "from": position, "to": position}]: every relation between two cells
 *
 * These follow unless they are empty:
 *
 *     "layers"     {"lit": [position, ...]}: where each adjective holds
 *     "kinds"      {"trap": [position, ...]}: where each other most specific kind holds
 *     "cells"      [{"at": position, "name", "text", "properties"}]: the cells that have properties or
 * templates "relations"  [{"verb", "subject", "object"}]: one of the two is a position, and the other an id
 *
 * A cell's part is one of the "individuals", with a null "owner" and its owner's position as "cell". */
#ifndef FIGMENT_RUNTIME_RENDER_MAP_JSON_H
#define FIGMENT_RUNTIME_RENDER_MAP_JSON_H

#include "runtime/render/narrator.h"

/* Appends the object. `scratch` is working space. */
void write_map_json(Narrator *narrator, Text *scratch, Text *out);

#endif
