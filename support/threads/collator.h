/* Writes numbered chunks of text in order, while threads finish them in any order. Each thread may run a few
 * chunks ahead, so one that is held up for a moment does not stall the rest. */
#ifndef FIGMENT_SUPPORT_THREADS_COLLATOR_H
#define FIGMENT_SUPPORT_THREADS_COLLATOR_H

#include "support/system/output.h"

#include <stdatomic.h>

typedef struct Collator Collator;

Collator *collator_new(Arena *arena, Output *output, int32_t threads);

/* An empty text in `arena`, which must be the thread's own, and last until all the threads end. Waits while
 * all the thread's texts are unwritten, so call it before taking a chunk's number. NULL once the collator has
 * stopped. */
Text *collator_borrow(Collator *collator, int32_t thread, Arena *arena);
/* Gives the borrowed text back as chunk `number`, counted from 0. If it `is_last`, the collator stops after
 * writing it, as it does when the output fails. */
void collator_hand_in(Collator *collator, int32_t thread, uint64_t number, bool is_last);
/* Stops at once. */
void collator_stop(Collator *collator, int32_t thread);

const atomic_bool *collator_stopped(const Collator *collator);
/* Once the threads have ended: the one that stopped it, or NONE. */
int32_t collator_stopped_by(const Collator *collator);

#endif
