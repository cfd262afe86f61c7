/* Finds the files of a generator, follows their "Use" sentences, and parses every line. */
#ifndef FIGMENT_FRONTEND_READ_SOURCES_H
#define FIGMENT_FRONTEND_READ_SOURCES_H

#include "frontend/read/files.h"
#include "frontend/syntax/tree.h"

typedef struct {
    StatementVec statements; /* One for each of the ontology's sentences. */
    const char *suggested;   /* The request of the first "# Try: imagine ..." comment, or NULL. */
    StringVec files_read, folders_used;
} Script;

/* Also adds each statement's sentence to `ontology`. */
Script read_sources(Files *files, const Source *sources, int32_t count, Ontology *ontology);
/* The generator files that the file or folder at `path` comes to, in the order that they are read. */
StringVec source_files(Files *files, const char *path);

#endif
