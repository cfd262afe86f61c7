/* A catalog, and what was learned from it about what belongs where. It never changes once made. */
#ifndef FIGMENT_WORLD_MODEL_H
#define FIGMENT_WORLD_MODEL_H

#include "world/catalog.h"

typedef struct WorldModel WorldModel;

/* The built-in model if `path` is NULL. NULL after reporting what is wrong with the file. */
WorldModel *world_model_load(Arena *arena, const char *path, Diags *diags);
/* For the catalog that comes with Figment. */
WorldModel *world_model_builtin(Arena *arena);
const Catalog *world_model_catalog(const WorldModel *model);
/* What can be done with an object of that name: one bit for each, as in an Entry. */
uint32_t world_guess_affordances(Arena *scratch, const WorldModel *model, const char *name);

/* Something to ask about, known or new. A known name with no description is given the catalog's. */
typedef struct {
    const char *name;
    const char *description; /* May be NULL. */
} Subject;

/* How well each entry of the tie's target sort goes with `subject`, as log-odds up to a constant. The
 * tie is one of the first four. For a known subject, the catalog's own ties score high. */
float *world_scores(Arena *arena, const WorldModel *model, Tie tie, Subject subject);
/* The same for any names, known or new. */
float *world_scores_among(Arena *arena, const WorldModel *model, Tie tie, Subject subject,
                          const StringVec *names);
/* How like `subject` each entry of its own sort is, from 0 to 1. */
float *world_likeness(Arena *arena, const WorldModel *model, Sort sort, Subject subject);

#endif
