/* The front end's whole interface: English in, ontology and requests out. */
#ifndef FIGMENT_FRONTEND_GENERATOR_H
#define FIGMENT_FRONTEND_GENERATOR_H

#include "ir/request.h"

typedef struct {
    const char *label, *command;
} Button;

typedef struct {
    const char *title, *text; /* "Author", "Description" or "Instructions", and what follows it. */
} Note;

typedef struct {
    Ontology ontology;
    TestVec tests;
    VEC(Button) buttons;
    VEC(Note) notes;
    StringVec files_read;    /* Every generator file and list, as it was opened. */
    StringVec folders_used;  /* Those that "Use" sentences named. */
    struct Lexicon *lexicon; /* The words, kept for reading requests. */
} Generator;

/* A file or folder; or, if `text` is set, that text as if it were saved at `path`. */
typedef struct {
    const char *path;
    const char *text;
} Source;

/* Where a generator's files and lists may come from. A zeroed one is the whole disk. */
typedef struct {
    const char *folder;    /* Nothing outside it is read, by whatever path or link. */
    VEC(Source) stand_ins; /* Texts that count as saved. Unlike sources, they are read only if called for. */
    bool hides_disk;       /* The folder holds nothing but the stand-ins. */
} Confinement;

/* Reads the sources as one generator, in `arena`. NULL if it has errors, all of which are reported. */
Generator *generator_load(Arena *arena, const Source *sources, int32_t count, Diags *diags);
Generator *generator_load_confined(Arena *arena, const Source *sources, int32_t count,
                                   Confinement confinement, Diags *diags);

/* Reads `text`, or finds the generator's default request if it is NULL. False after reporting why not. */
bool generator_request(Arena *arena, const Generator *generator, const char *text, Request *request,
                       Diags *diags);

#endif
