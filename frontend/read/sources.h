/* Finds the files of a generator, follows their "Use" sentences, and parses every line. */
#ifndef FIGMENT_FRONTEND_READ_SOURCES_H
#define FIGMENT_FRONTEND_READ_SOURCES_H

#include "frontend/read/files.h"
#include "frontend/syntax/tree.h"

typedef struct {
    StatementVec statements; /* One for each of the ontology's sentences. */
    const char *suggested;   /* The request of the first "# Try: imagine ..." comment, or NULL. */
} Script;

/* Also fills in the generator's sentences and the files that it read. */
Script read_sources(Files *files, const Source *sources, int32_t count, Generator *generator);

#endif
