/* Reads whole files, and says why one cannot be read. */
#ifndef FIGMENT_SUPPORT_SYSTEM_INPUT_H
#define FIGMENT_SUPPORT_SYSTEM_INPUT_H

#include "support/diag.h"
#include "support/slice.h"

/* Appends a file of at most `limit` bytes to `out`; standard input if `path` is NULL. On failure
 * reports at `cause`, the place that named the file, and returns false. */
bool read_bytes(const char *path, size_t limit, Span cause, Text *out, Diags *diags);

/* read_bytes for a large file that is only looked at: an ordinary file is mapped rather than copied.
 * `bytes` are aligned for any type, and last as long as `arena`. */
bool map_bytes(Arena *arena, const char *path, size_t limit, Slice *bytes, Diags *diags);

/* read_bytes, then decode_text. */
char *read_text(Arena *arena, const char *path, size_t limit, Span cause, Diags *diags);

#endif
