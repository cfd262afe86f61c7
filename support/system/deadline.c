#include "support/system/deadline.h"

#include <math.h>
#include <time.h>

double clock_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

Deadline deadline_in(double seconds)
{
    return (Deadline){.at = seconds > 0 ? clock_seconds() + seconds : 0};
}

bool deadline_passed(Deadline deadline)
{
    return (deadline.cancelled && atomic_load(deadline.cancelled)) ||
           (deadline.at > 0 && clock_seconds() > deadline.at);
}

double deadline_seconds_left(Deadline deadline)
{
    return deadline.at > 0 ? fmax(0, deadline.at - clock_seconds()) : INFINITY;
}
