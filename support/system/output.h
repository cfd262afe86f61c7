/* Buffered output that replaces a file in one step, or not at all. */
#ifndef FIGMENT_SUPPORT_SYSTEM_OUTPUT_H
#define FIGMENT_SUPPORT_SYSTEM_OUTPUT_H

#include "support/diag.h"

typedef struct Output Output;

/* Standard output if `path` is NULL. NULL, with a diagnostic, if the file cannot be made.
 * Freeing `arena` before output_commit leaves an earlier file as it was. */
Output *output_open(Arena *arena, const char *path, Diags *diags);

/* A file with no name on any disk, which lasts as long as `arena`. Once it is flushed, this process
 * can open it as `*path`. */
Output *output_open_unnamed(Arena *arena, const char **path, Diags *diags);

/* After a failed write, later ones do nothing, and output_flush or output_commit reports it. */
void output_write(Output *output, const void *bytes, size_t length);
bool output_failed(const Output *output);
/* Lets a program that writes several files learn of a full disk before it replaces any. */
bool output_flush(Output *output, Diags *diags);
bool output_commit(Output *output, Diags *diags);

/* Opens, writes and commits. */
bool write_whole_file(Arena *arena, const char *path, const Text *contents, Diags *diags);

#endif
