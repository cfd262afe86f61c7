/* The files that the studio shows: those of the current folder, and those of the shipped examples. */
#ifndef FIGMENT_CLI_STUDIO_API_FOLDER_H
#define FIGMENT_CLI_STUDIO_API_FOLDER_H

#include "cli/studio/api/exchange.h"
#include "frontend/generator.h"

/* A relative path to a .gen or .txt file, with no part that is hidden, empty or "..". */
bool is_editable_name(const char *name);
/* The same, but refuses the exchange if it is not. */
bool check_editable_name(Exchange *exchange, const char *name);
/* A hash of a file's bytes. */
const char *content_version(Arena *arena, Slice bytes);
/* Puts a file's "text", as the front end would read it, and its "version". */
void put_contents(Text *out, const char *text, Slice bytes);

StringVec example_names(Arena *arena);
/* Makes a folder that holds the example's files and nothing else. False if there is no such example. */
bool open_example(Arena *arena, const char *name, Confinement *folder);

#endif
