/* What a world may be made of, and what its authors put together. Entries refer to each other by index. */
#ifndef FIGMENT_WORLD_CATALOG_H
#define FIGMENT_WORLD_CATALOG_H

#include "support/diag.h"
#include "support/table.h"

typedef enum { SORT_LOCATION, SORT_CHARACTER, SORT_OBJECT, SORT_COUNT } Sort;

typedef enum {
    AFFORD_GETTABLE,
    AFFORD_WEARABLE,
    AFFORD_WEAPON,
    AFFORD_FOOD,
    AFFORD_DRINK,
    AFFORD_CONTAINER,
    AFFORD_SURFACE,
    AFFORDANCE_COUNT,
} Affordance;

/* Each leads from one sort of entry to another. */
typedef enum {
    TIE_NEIGHBORS,  /* Location to location. */
    TIE_CHARACTERS, /* Location to character. */
    TIE_OBJECTS,    /* Location to object. */
    TIE_CONTENTS,   /* Object to object. */
    TIE_CARRYING,   /* Character to object, like the next two. */
    TIE_WEARING,
    TIE_WIELDING,
    TIE_COUNT,
    RANKED_TIES = TIE_CONTENTS + 1, /* A model ranks the first four. */
} Tie;

typedef struct {
    const char *name;
    const char *description; /* Text is never NULL, but may be empty. */
    const char *background;  /* A location's past, or a character's persona. */
    const char *category;
    bool is_filler;       /* A plain location, such as a passage, that a world may have many times. */
    bool is_name_only;    /* Something names it, but nothing describes it. */
    uint32_t affordances; /* One bit for each. */
    uint32_t id; /* Its key in a file of LIGHT's, or 0. It decides its fold; models do not keep it. */
    IntVec ties[TIE_COUNT];
} Entry;

typedef VEC(Entry) EntryVec;

typedef struct {
    EntryVec entries[SORT_COUNT];
    Table by_name[SORT_COUNT]; /* From name_key to the first entry with that name. */
} Catalog;

static inline bool affords(const Entry *entry, Affordance affordance)
{
    return entry->affordances >> affordance & 1U;
}

/* As catalogs and commands spell them: "location", "gettable", "neighbors". */
const char *sort_name(Sort sort);
const char *affordance_name(Affordance affordance);
const char *tie_name(Tie tie);
StringVec affordance_names(Arena *arena, uint32_t bits);

Sort tie_source(Tie tie);
Sort tie_target(Tie tie);

/* Leaves one space between words and none at the ends, in place. */
char *tidy_spaces(char *text);
/* The same for names that differ only in case, spacing or a leading article. */
const char *name_key(Arena *arena, const char *name);
/* NONE if it is unknown. */
int32_t catalog_find(Arena *scratch, const Catalog *catalog, Sort sort, const char *name);

Catalog *catalog_new(Arena *arena);
/* Returns the entry's index. Its strings are not copied, and any that are NULL become empty. */
int32_t catalog_add(Arena *arena, Catalog *catalog, Sort sort, Entry entry);

/* Reads files in LIGHT's form or the authors' form as one catalog. NULL after reporting what is wrong. */
Catalog *catalog_load(Arena *arena, const char *const *paths, int32_t count, Diags *diags);
/* The catalog that comes with Figment. */
Catalog *catalog_builtin(Arena *arena);

#endif
