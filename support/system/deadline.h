/* When long work must stop. A zeroed Deadline never does. */
#ifndef FIGMENT_SUPPORT_SYSTEM_DEADLINE_H
#define FIGMENT_SUPPORT_SYSTEM_DEADLINE_H

#include <stdatomic.h>
#include <stdbool.h>

typedef struct {
    double at;                    /* On clock_seconds, or 0 for no limit. */
    const atomic_bool *cancelled; /* Optional: set by a signal handler or another thread. */
} Deadline;

/* A clock that only moves forward. */
double clock_seconds(void);
/* No limit if `seconds` is 0. */
Deadline deadline_in(double seconds);
bool deadline_passed(Deadline deadline);
/* Never below 0; INFINITY if there is no limit. */
double deadline_seconds_left(Deadline deadline);

#endif
