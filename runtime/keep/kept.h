/* Reads an invention, or part of one, back into facts about a problem. */
#ifndef FIGMENT_RUNTIME_KEEP_KEPT_H
#define FIGMENT_RUNTIME_KEEP_KEPT_H

#include "backend/ground/ground.h"
#include "runtime/decode/invention.h"
#include "runtime/keep/fact.h"
#include "support/format/json.h"

/* One of the file's `individuals`. */
typedef struct {
    IndividualId individual;
    int64_t id;
    const char *name; /* May be NULL. */
} KeptMember;

typedef struct {
    FactVec facts;
    KeptValues values;
    VEC(KeptMember) members;
    int32_t missing;  /* How many of the requested and named individuals its `individuals` leave out. */
    Span source;      /* The file. */
    Span *cell_spans; /* For a map that was text, where each cell is; else NULL. */
} Kept;

/* Where the fact was read, as nearly as is known. */
Span kept_span(const Kept *kept, const Layout *layout, Fact fact);

/* Holds a problem's words, for reading any number of inventions. It borrows the problem. */
typedef struct KeptReader KeptReader;

KeptReader *kept_reader_new(Arena *arena, const Problem *problem);

/* These return NULL after reporting why, at `source`. The result does not borrow `json` or `text`. */
Kept *kept_from_json(Arena *arena, const KeptReader *reader, const cJSON *json, Span source, Diags *diags);
Kept *kept_from_map_text(Arena *arena, const KeptReader *reader, const char *text, Span source, Diags *diags);

/* The size of the map, for choosing a request before there is a problem. 0 by 0 if there is none. */
Grid json_map_size(const cJSON *json);
Grid text_map_size(Arena *arena, const Ontology *ontology, const char *text);

/* Tells the two forms apart by how they start. */
bool looks_like_json(const char *text);

#endif
