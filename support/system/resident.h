/* How much memory another process is using, according to /proc. */
#ifndef FIGMENT_SUPPORT_SYSTEM_RESIDENT_H
#define FIGMENT_SUPPORT_SYSTEM_RESIDENT_H

#include <sys/types.h>

/* The sum of the peak resident bytes of a running process and of its running descendants, each counted
 * since its last exec. 0 if it has ended. */
size_t resident_peak(pid_t process);

#endif
