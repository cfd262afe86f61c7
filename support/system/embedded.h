/* A file that is built into the program by embed_folder, in cmake/Data.cmake. */
#ifndef FIGMENT_SUPPORT_SYSTEM_EMBEDDED_H
#define FIGMENT_SUPPORT_SYSTEM_EMBEDDED_H

#include <stddef.h>

/* A folder is an array of these, sorted by name and ended by one whose name is NULL. */
typedef struct {
    const char *name;  /* Relative to the folder. */
    const char *bytes; /* Followed by a NUL, which `length` does not count. */
    size_t length;
} EmbeddedFile;

#endif
