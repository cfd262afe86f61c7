/* The one place where files are read and their encoding is settled. */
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

/* Converts UTF-8 (with or without a byte-order mark), UTF-16 or Windows-1252, with any line ends,
 * to composed UTF-8 with LF. NULL, with a diagnostic that names `name`, if it is not text. */
char *decode_text(Arena *arena, const char *bytes, size_t length, const char *name, Diags *diags);

/* Adds `lines` (UTF-8, each ending in LF) to a text file's `bytes`, in the file's own encoding and line ends.
 * False if that encoding cannot hold them, and then `bytes` are of no use. */
bool append_lines(Text *bytes, const char *lines);

/* read_bytes, then decode_text. */
char *read_text(Arena *arena, const char *path, size_t limit, Span cause, Diags *diags);

#endif
