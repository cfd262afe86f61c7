/* Builds worlds from a model, after Algorithm 1 of Fan et al., "Generating Interactive Worlds with Text". */
#ifndef FIGMENT_WORLD_BUILD_BUILD_H
#define FIGMENT_WORLD_BUILD_BUILD_H

#include "world/build/world.h"
#include "world/model.h"

/* Every part is optional. A name that begins with its sort, as "character:Old Meg" does, may be new. */
typedef struct {
    int32_t size; /* Up to WORLD_MAX_SIZE; 0 for one that suits the catalog and the other wishes. */
    const char *start;
    StringVec required, forbidden;
    const World *kept;
} WorldWishes;

/* It remembers the model's scores as it goes, in its own arena, so only one thread may use it. */
typedef struct WorldBuilder WorldBuilder;

/* NULL after reporting why the wishes cannot be met. It borrows the model and the kept world. */
WorldBuilder *world_builder_new(Arena *arena, const WorldModel *model, const WorldWishes *wishes,
                                Diags *diags);
/* World `index` of `seed`, whatever was built before it. It borrows text from the builder. */
World *world_build(Arena *arena, WorldBuilder *builder, uint64_t seed, uint64_t index);

#endif
