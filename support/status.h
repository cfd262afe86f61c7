/* The outcomes that the library and the command line share. */
#ifndef FIGMENT_SUPPORT_STATUS_H
#define FIGMENT_SUPPORT_STATUS_H

/* How a piece of work ended. The values are the program's exit codes. */
typedef enum {
    STATUS_OK = 0,
    STATUS_INVALID = 1,    /* The input has errors, or a test failed. */
    STATUS_USAGE = 2,      /* The command line is wrong. */
    STATUS_IMPOSSIBLE = 3, /* Proved: no such invention exists. */
    STATUS_GAVE_UP = 4,    /* Out of time or room, or another program failed. */
} Status;

#endif
