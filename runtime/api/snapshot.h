/* An invention as the host holds it. It is complete when it is made and never changes, so that queries
 * neither allocate nor lock. Names of terms, verbs and properties are borrowed from the generator. */
#ifndef FIGMENT_RUNTIME_API_SNAPSHOT_H
#define FIGMENT_RUNTIME_API_SNAPSHOT_H

#include "runtime/figment.h"
#include "runtime/render/render.h"

typedef struct {
    const char *name, *text;
    double number; /* NAN for a list entry. */
} HeldProperty;

typedef struct {
    const char *verb;
    FigmentId subject, object;
    bool symmetric;
} HeldRelation;

/* An individual or a cell. */
typedef struct {
    const char *name, *description, *part, *tile;
    FigmentId owner;
    StringVec kinds, adjectives;
    VEC(HeldProperty) properties;
    int32_t first_relation, relation_count; /* Those that it is the subject of. */
} Entity;

struct FigmentInvention {
    Arena *arena;
    FigmentGenerator *generator;
    const char *text, *json;
    bool exact;
    int32_t individuals, width, height;
    VEC(Entity) entities; /* By id: the individuals, then the cells row by row. */
    VEC(HeldRelation) relations;
};

/* Leaves `generator` for the caller to set. */
FigmentInvention *take_snapshot(Arena *arena, Renderer *renderer, const Outcome *outcome);

#endif
