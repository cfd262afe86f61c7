/* What the builder's files share. */
#ifndef FIGMENT_WORLD_BUILD_BUILDER_H
#define FIGMENT_WORLD_BUILD_BUILDER_H

#include "support/rng.h"
#include "world/build/build.h"
#include "world/build/palette.h"

enum { FILLER_PERCENT = 15 };

struct WorldBuilder {
    Palette *palette;
    int32_t size;
    int32_t start;               /* An entry, or NONE. */
    World base;                  /* The kept sites that have a spot, joined up by unnamed ones. */
    SiteVec awaited;             /* Named locations that need a spot. */
    IntVec required[SORT_COUNT]; /* Characters and objects that the kept world lacks. */
    IntVec stock, fillers;       /* The locations that may be drawn. */
};

/* Makes the sites one piece with new exits and unnamed sites. False if that passes WORLD_MAX_SIZE. */
bool join_sites(Arena *arena, World *world);
/* Gives a site its entry, and the entry's name and text where it has none. */
void name_site(const Palette *palette, Site *site, int32_t entry);
/* Adds characters and objects to sites that all have entries. */
void furnish_world(Arena *arena, const WorldBuilder *builder, Rng *rng, World *world);

#endif
