/* A compiled pair, read back: the symbol map, and the problem file that it describes. */
#ifndef FIGMENT_RUNTIME_COMPILED_H
#define FIGMENT_RUNTIME_COMPILED_H

#include "backend/map/schema.h"
#include "support/slice.h"

typedef struct {
    const char *path; /* Of the problem file. */
    Ontology ontology;
    Request request;
    Layout layout;
    Written written;
    Features features;
} Compiled;

/* Whether `path` names a problem file rather than a generator, going by its extension. */
bool is_compiled_path(const char *path);

/* Reads `path`.map.json and checks that it belongs to `path`. NULL after reporting why not. */
Compiled *compiled_load(Arena *arena, const char *path, Diags *diags);
/* The same from the two files' contents, for drawing only: its `path` names no file. */
Compiled *compiled_from_bytes(Arena *arena, Slice problem, Slice map_json, Diags *diags);
/* The part of that which needs no file. `map` starts as zeros. False after reporting why not, in `name`. */
bool symbol_map_read(Arena *arena, const cJSON *json, const char *name, SymbolMap *map, Diags *diags);

#endif
