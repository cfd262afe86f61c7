/* Finds what a name that the catalog lacks may have meant. */
#ifndef FIGMENT_WORLD_NAMES_H
#define FIGMENT_WORLD_NAMES_H

#include "world/catalog.h"

/* The name of that sort that `typed` is a slip for, or NULL. SORT_COUNT stands for any sort. */
const char *misspelt_name(Arena *arena, const Catalog *catalog, Sort sort, const char *typed);
/* The same, or else the shortest name that contains `typed`. */
const char *nearest_name(Arena *arena, const Catalog *catalog, Sort sort, const char *typed);

#endif
