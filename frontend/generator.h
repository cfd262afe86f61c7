/* The front end's whole interface: English in, ontology and requests out. */
#ifndef FIGMENT_FRONTEND_GENERATOR_H
#define FIGMENT_FRONTEND_GENERATOR_H

#include "frontend/read/inputs.h"
#include "ir/request.h"

typedef struct {
    Ontology ontology;
    TestVec tests;
    ButtonVec buttons;
    NoteVec notes;
    StringVec files_read;    /* Every generator file and list, as it was opened. */
    StringVec folders_used;  /* Those that "Use" sentences named. */
    struct Lexicon *lexicon; /* The words, kept for reading requests. */
} Generator;

/* Reads the sources as one generator, in `arena`. NULL if it has errors, all of which are reported. */
Generator *generator_load(Arena *arena, const Source *sources, int32_t count, Diags *diags);
Generator *generator_load_confined(Arena *arena, const Source *sources, int32_t count,
                                   Confinement confinement, Diags *diags);

/* Reads `text`, or finds the generator's default request if it is NULL. False after reporting why not. */
bool generator_request(Arena *arena, const Generator *generator, const char *text, Request *request,
                       Diags *diags);

/* Whether `text` is just a place on a map, as a sentence would word it: "rows 1 to 8", "the top left tile".
 * If so, `fault` is NULL, or says why no map has that place. */
bool place_from_text(Arena *arena, const char *text, Area *area, const char **fault);

#endif
