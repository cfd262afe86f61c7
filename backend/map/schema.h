/* What a symbol map holds. docs/formats.md describes it for users. */
#ifndef FIGMENT_BACKEND_MAP_SCHEMA_H
#define FIGMENT_BACKEND_MAP_SCHEMA_H

#include "backend/write/problem_file.h"
#include "support/format/record.h"

/* Raise it when a field changes its meaning. A new field or list needs only a row in schema.c. */
enum { MAP_FORMAT = 1 };

#define MAP_SUFFIX ".map.json"

typedef struct {
    int32_t format;
    Ontology ontology;
    Request request;
    Layout layout;
    Written written;
    Features features;
} SymbolMap;

const Record *symbol_map_record(void);
/* The part of a SymbolMap that the author decides: its ontology, request and weights. */
const Record *symbol_map_source_record(void);
/* Features, which are also a file of their own. */
const Record *weights_record(void);

#endif
