/* A world: locations on a grid, the exits between them, and who and what is in each. */
#ifndef FIGMENT_WORLD_BUILD_WORLD_H
#define FIGMENT_WORLD_BUILD_WORLD_H

#include "support/format/json.h"
#include "world/catalog.h"

enum { WORLD_FORMAT = 1 }; /* Of a world as JSON. */

enum { WORLD_MAX_SIZE = 10000 };

typedef enum { NORTH, EAST, SOUTH, WEST, HEADING_COUNT } Heading;

typedef struct {
    int32_t row, column;
} Spot;

typedef VEC(struct Thing) ThingVec;

/* A character or an object. Text is never NULL. */
typedef struct Thing {
    const char *name, *description, *persona;
    uint32_t affordances;
    ThingVec held[TIE_COUNT]; /* From TIE_CONTENTS on. */
    const char *json;         /* As its author wrote it, or NULL. */
} Thing;

/* One location of a world. */
typedef struct {
    int32_t id;       /* What JSON calls it. */
    const char *name; /* NULL while the builder has yet to choose. */
    const char *description, *background, *category;
    int32_t entry; /* In the builder's catalog. */
    Spot spot;
    bool has_spot, is_filler;
    int32_t exits[HEADING_COUNT]; /* Indexes of sites, or NONE. */
    ThingVec things[SORT_COUNT];  /* Characters and objects. */
    bool is_settled[SORT_COUNT];  /* Its author gave that list, so the builder draws nothing for it. */
    const char *extras;           /* Its author's other members, each after a comma. */
} Site;

typedef VEC(Site) SiteVec;

typedef struct {
    SiteVec sites; /* The first is where a visitor starts. */
    const char *extras;
} World;

/* With no name, spot or exits. */
Site site_blank(void);
Spot spot_toward(Spot spot, Heading heading);
/* HEADING_COUNT unless they share a side. */
Heading heading_between(Spot from, Spot to);
/* Opens an exit each way between sites that share a side. */
void world_link(World *world, int32_t a, int32_t b);
/* TIE_CHARACTERS or TIE_OBJECTS. */
Tie tie_to_things(Sort sort);

/* ---- read.c ---- */

/* Reads the JSON form, of which any part may be missing. NULL after reporting what is wrong with `file`. */
World *world_from_json(Arena *arena, const cJSON *json, const char *file, Diags *diags);

/* ---- write.c and picture.c: these append a built world ---- */

void world_write_text(const World *world, Text *out);
void world_write_json(const World *world, Text *out); /* One line. */
void world_write_dot(const World *world, Text *out);
void world_write_svg(const World *world, Text *out);

#endif
