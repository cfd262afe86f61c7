/* The one place where a text's encoding and line ends are settled. */
#ifndef FIGMENT_SUPPORT_CHARSET_H
#define FIGMENT_SUPPORT_CHARSET_H

#include "support/diag.h"

/* Converts UTF-8 (with or without a byte-order mark), UTF-16 or Windows-1252, with any line ends,
 * to composed UTF-8 with LF. NULL, with a diagnostic that names `name`, if it is not text. */
char *decode_text(Arena *arena, const char *bytes, size_t length, const char *name, Diags *diags);

/* Adds `lines` (UTF-8, each ending in LF) to a text file's `bytes`, in the file's own encoding and line ends.
 * False if that encoding cannot hold them, and then `bytes` are of no use. */
bool append_lines(Text *bytes, const char *lines);

#endif
