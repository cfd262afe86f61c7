/* Checks what the headers in ir/ promise, beyond the types, ranges and indexes that the map's field
 * tables check. Each function returns NULL, or the first promise that is broken. */
#ifndef FIGMENT_RUNTIME_MAP_PROMISES_H
#define FIGMENT_RUNTIME_MAP_PROMISES_H

#include "backend/map/schema.h"

const char *ontology_fault(Arena *arena, const Ontology *ontology, const Request *request);
/* Places, looks, the rules of maps and the grid. The ontology must be sound. */
const char *grid_fault(const SymbolMap *map);
/* The ontology and the grid must be sound. Also derives the index of each verb's pairs, in `arena`. */
const char *layout_fault(Arena *arena, SymbolMap *map);

#endif
