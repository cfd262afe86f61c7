/* What a generator is to be read from. */
#ifndef FIGMENT_FRONTEND_READ_INPUTS_H
#define FIGMENT_FRONTEND_READ_INPUTS_H

#include "support/vec.h"

/* A file or folder; or, if `text` is set, that text as if it were saved at `path`. */
typedef struct {
    const char *path;
    const char *text;
} Source;

/* Where a generator's files and lists may come from. A zeroed one is the whole disk. */
typedef struct {
    const char *folder;    /* Nothing outside it is read, by whatever path or link. */
    VEC(Source) stand_ins; /* Texts that count as saved. Unlike sources, they are read only if called for. */
    bool hides_disk;       /* The folder holds nothing but the stand-ins. */
} Confinement;

#endif
