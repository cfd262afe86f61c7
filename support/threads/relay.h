/* Hands blocks of bytes to a second thread, so that one is consumed while the next is made. */
#ifndef FIGMENT_SUPPORT_THREADS_RELAY_H
#define FIGMENT_SUPPORT_THREADS_RELAY_H

#include "support/arena.h"

typedef struct Relay Relay;
/* Must not allocate from the relay's arena. Returns false to say that the rest is not wanted. */
typedef bool (*Consumer)(void *context, const char *bytes, size_t length);

/* The thread ends with `arena`. If it cannot be started, blocks are consumed as they are passed. */
Relay *relay_new(Arena *arena, Consumer consume, void *context);
/* Waits until the block before is consumed, and returns what the consumer said of it. `bytes` must
 * stay as they are until the next call. */
bool relay_pass(Relay *relay, const char *bytes, size_t length);
void relay_wait(Relay *relay);

#endif
