/* How a generator's maps are drawn: the same for every invention and every size.
 *
 * As text, a plain map is `height` lines of `width` characters, one glyph for each cell. A maze, which is any
 * map whose legend has passages, is 2 * height + 1 lines of 2 * width + 1 characters. Counting all from 0,
 * the cell in row r and column c is character 2c + 1 of line 2r + 1, and between two cells stands MAZE_WALL
 * or a passage's glyph. The frame and the corners are always MAZE_WALL:
 *
 *     #######
 *     #. .#~#
 *     ### # #
 *     #. . ~#
 *     #######
 *
 * A cell shows its last layer that has a glyph, or else its tile. In a maze with `blank_cells`, a space
 * stands for the tile. The grid ends at an empty line. What follows it (the legend, then English) is for
 * people.
 *
 * Default glyphs are all different, and none is "?" or a space. An author may give one glyph to several
 * kinds. */
#ifndef FIGMENT_RUNTIME_DECODE_LEGEND_H
#define FIGMENT_RUNTIME_DECODE_LEGEND_H

#include "ir/layout.h"
#include "runtime/decode/looks.h"

#define MAZE_WALL "#"
enum { MAZE_WALL_COLOR = 0x3A3845 };

typedef struct {
    int32_t id; /* A TermId; for a passage, a VerbId. */
    const char *name;
    const char *glyph; /* One character, in UTF-8; "" for a layer that only has a colour. */
    Color color;
    Motif motif;
} Symbol;

typedef VEC(Symbol) SymbolVec;

typedef struct {
    SymbolVec tiles;  /* The cells' kind and those below it that have no subkinds, in order of id. */
    SymbolVec layers; /* The adjectives and other kinds that have a glyph or colour of their own. */
    SymbolVec
        passages;     /* The verbs between neighbours that have no ways. The first one's glyph is a space. */
    bool blank_cells; /* It is a maze with one tile, for which the author chose no glyph. */

    int32_t *tile_of, *layer_of; /* For each term, its place in that list, or NONE. */
    int32_t *passage_of;         /* Likewise for each verb. */
} Legend;

/* The layout must have a map. */
const Legend *legend_new(Arena *arena, const Ontology *ontology, const Layout *layout);

#endif
