/* What ordinary English words for tiles look like, for the kinds whose authors did not say. */
#ifndef FIGMENT_RUNTIME_DECODE_LOOKS_H
#define FIGMENT_RUNTIME_DECODE_LOOKS_H

#include "support/color.h"

/* What a picture draws in a cell. */
typedef enum {
    MOTIF_LETTER, /* Its glyph. */
    MOTIF_PLAIN,
    MOTIF_TUFTS,
    MOTIF_WAVES,
    MOTIF_SPECKS,
    MOTIF_PAVING,
    MOTIF_PLANKS,
    MOTIF_FURROWS,
    MOTIF_BRICKS,
    MOTIF_ROAD,
    MOTIF_PEAK,
    MOTIF_TREE,
    /* The rest are things that stand on the ground. */
    MOTIF_HOUSE,
    MOTIF_CASTLE,
    MOTIF_TOWER,
    MOTIF_TEMPLE,
    MOTIF_STALL,
    MOTIF_DOOR,
    MOTIF_STAIRS,
    MOTIF_CHEST,
    MOTIF_POOL,
    MOTIF_BOAT,
    MOTIF_TOKEN, /* Its glyph on a disc. */
} Motif;

typedef struct {
    const char *words;  /* Each with a space on either side. */
    const char *glyphs; /* Best first. */
    Color color;
    Motif motif;
} Look;

/* Goes by the last word of `name` that it knows. NULL if there is none. */
const Look *look_for(Arena *arena, const char *name);
/* For names that suggest nothing: an endless series, in which colours near each other are unalike. */
Color fallback_color(int32_t index);

#endif
