/* Shares one piece of work among threads. */
#ifndef FIGMENT_SUPPORT_THREADS_CREW_H
#define FIGMENT_SUPPORT_THREADS_CREW_H

#include "support/arena.h"

#include <stdint.h>

enum { CACHE_LINE = 128 }; /* What processors fetch at once, at most. */

/* Calls `work` on each of `count` workers, which lie `size` bytes apart, and waits for them all. The calling
 * thread takes the first. A worker whose thread cannot be started is left out, so they must take their tasks
 * from one queue. Returns how many took part. `work` must not allocate from `arena`. */
int32_t crew_run(Arena *arena, void *(*work)(void *worker), void *workers, int32_t count, size_t size);

#endif
