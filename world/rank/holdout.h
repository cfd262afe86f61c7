/* Keeps part of a catalog back, to ask a model about what it has not seen. */
#ifndef FIGMENT_WORLD_RANK_HOLDOUT_H
#define FIGMENT_WORLD_RANK_HOLDOUT_H

#include "support/rng.h"
#include "world/catalog.h"

typedef struct {
    /* The catalog as if the held locations had never been written, nor whatever only they lead to.
     * One that another location names is left as a bare name. A held container is left empty. */
    Catalog *rest;
    IntVec held[SORT_COUNT]; /* Places in the whole catalog. */
} Holdout;

/* Deals the described locations into `folds` by id, or else in turn, and the objects with contents likewise,
 * and holds back fold number `fold`. */
Holdout holdout_make(Arena *arena, const Catalog *whole, int32_t fold, int32_t folds);

/* The names that a tie leads to anywhere in a catalog. Those that differ only in case are one. */
typedef struct {
    StringVec names;
    int32_t *places; /* For each entry of the target sort, its place in `names`, or NONE. */
} NamePool;

NamePool name_pool(Arena *arena, const Catalog *catalog, Tie tie);
/* The places in the pool of `targets`, each once and in order. */
IntVec name_pool_find(Arena *arena, const NamePool *pool, IntVec targets);
/* Appends `count` different names that are not among `right`, or as many as there are. */
void name_pool_draw(Arena *arena, const NamePool *pool, IntVec right, int32_t count, Rng *rng,
                    StringVec *names);

#endif
