/* The entries that a world may draw on, and how well they go together. */
#ifndef FIGMENT_WORLD_BUILD_PALETTE_H
#define FIGMENT_WORLD_BUILD_PALETTE_H

#include "world/model.h"

enum { SHORTLIST = 24 };

typedef struct {
    int32_t count;
    int32_t entries[SHORTLIST]; /* Best first. */
    double weights[SHORTLIST];  /* The first is 1. */
} Shortlist;

/* What goes with one entry by one tie. */
typedef struct {
    float *fit;     /* For each target, the log of its chance. */
    Shortlist best; /* Of those that may be drawn, fillers aside. */
    Shortlist fillers;
} Taste;

typedef struct {
    Arena *arena;
    const WorldModel *model;
    Catalog *catalog;           /* The model's entries, then borrowed fillers and new names. */
    int32_t *first[SORT_COUNT]; /* For each entry, the first with its name, which stands for them all. */
    bool *drawable[SORT_COUNT]; /* Whether it may come up by chance. */
    Taste **tastes[RANKED_TIES];
    float *demand; /* Taken off each neighbour's fit, so that all come up about as often. */
} Palette;

/* Add any new names to its catalog, call palette_close, and then clear `drawable` for what is unwanted. */
Palette *palette_new(Arena *arena, const WorldModel *model);
void palette_close(Palette *palette);
const Entry *palette_entry(const Palette *palette, Sort sort, int32_t index);
/* Worked out once. The tie is one of the first four. */
const Taste *palette_taste(Palette *palette, Tie tie, int32_t source);

#endif
