/* Keeps one verb's "has no loops" as its pairs are added and taken back. */
#ifndef FIGMENT_RUNTIME_DRAW_PAIRS_LOOPS_H
#define FIGMENT_RUNTIME_DRAW_PAIRS_LOOPS_H

#include "ir/layout.h"

typedef struct LoopWatch LoopWatch;

LoopWatch *loop_watch_new(Arena *arena, int32_t individuals, bool symmetric);
/* False if the pair closes a loop; it must then be removed. `time` must rise with each pair. */
bool loop_watch_add(LoopWatch *watch, Pair pair, int32_t time);
/* Only the latest pair can be removed. */
void loop_watch_remove(LoopWatch *watch, Pair pair, int32_t time);

#endif
