/* Writes a problem file together with the symbol map that explains it. */
#ifndef FIGMENT_BACKEND_MAP_SYMBOL_MAP_H
#define FIGMENT_BACKEND_MAP_SYMBOL_MAP_H

#include "backend/write/problem_file.h"

/* The format that the extension of `path` names. False if it names none. */
bool problem_format_of(const char *path, ProblemFormat *format);
const char *problem_format_name(ProblemFormat format); /* "CNF" or "OPB". */

/* Writes `path` and `path`.map.json, filling in the options' fingerprint. Neither file is replaced
 * until both are written in full. */
Status write_compiled_pair(Arena *arena, const Problem *problem, WriteOptions options, const char *path,
                           Diags *diags);
/* The same to `file`, which the caller commits, and to `map_text`. */
Status write_compiled(Arena *arena, const Problem *problem, WriteOptions options, Output *file,
                      Text *map_text, Diags *diags);

#endif
