/* The lists of names and other entries that sit beside a generator's files. */
#ifndef FIGMENT_FRONTEND_READ_LISTS_H
#define FIGMENT_FRONTEND_READ_LISTS_H

#include "frontend/read/files.h"
#include "ir/ontology.h"

/* Start one by giving the first four members, and both tables their arena. */
typedef struct {
    Arena *arena;
    Ontology *ontology;
    StringVec *files_read; /* Gains the path of each list. */
    const Files *store;
    Table folders;        /* From a folder to its place in `files`. */
    VEC(StringVec) files; /* The names of each folder's lists. */
    Table lists;          /* From a path to its list. */
} ListReader;

/* The list called `name` beside the file of `cause`, read only once. NONE after reporting why not. */
ListId read_list(ListReader *reader, const char *name, Span cause);

#endif
