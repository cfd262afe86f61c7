/* Draws a large map so that it looks designed.
 *
 * Drawn cell by cell, a region must cover about half the map before it can join up. So the painter
 * works as a person would: it grows regions and places what the counts ask for, and then fills in the
 * rest, steering each tile towards its share. It is not a complete search: if it fails, the caller
 * falls back on one. */
#ifndef FIGMENT_RUNTIME_DRAW_PAINT_PAINTER_H
#define FIGMENT_RUNTIME_DRAW_PAINT_PAINTER_H

#include "runtime/draw/paint/atlas.h"
#include "support/rng.h"
#include "support/system/deadline.h"

typedef struct Painter Painter;

/* It works on `trail` and draws from `rng`. */
Painter *painter_new(Arena *arena, const Atlas *atlas, Trail *trail, Rng *rng);
/* Assigns all the component's variables; or returns false and leaves the trail as it was. */
bool paint_component(Painter *painter, int32_t component, Deadline deadline);

#endif
