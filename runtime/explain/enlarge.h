/* Looks for a larger request that is possible. */
#ifndef FIGMENT_RUNTIME_EXPLAIN_ENLARGE_H
#define FIGMENT_RUNTIME_EXPLAIN_ENLARGE_H

#include "backend/ground/ground.h"
#include "support/system/deadline.h"

typedef struct {
    const Request *request; /* NULL if none was found. */
    bool is_odd;            /* It adds one to an odd number, and one fewer is possible too. */
} Enlargement;

/* Adds individuals that some rule of `culprits` wants, so that the request is possible under `rules`. */
Enlargement supply_individuals(Arena *arena, const Problem *problem, const Ontology *culprits,
                               const Ontology *rules, Deadline deadline);
/* The same request with a map that is as little larger as could be found; NULL if none was. */
const Request *enlarge_map(Arena *arena, const Problem *problem, Deadline deadline);

#endif
