/* The cactus plot of a finished race: how many files each solver solves within a given time. */
#ifndef FIGMENT_RUNTIME_BENCH_CACTUS_H
#define FIGMENT_RUNTIME_BENCH_CACTUS_H

#include "runtime/bench/race.h"
#include "support/picture/drawing.h"

Drawing draw_cactus(Arena *arena, const Race *race);

#endif
