/* The results of a finished race, for people and for programs. */
#ifndef FIGMENT_RUNTIME_BENCH_REPORT_H
#define FIGMENT_RUNTIME_BENCH_REPORT_H

#include "runtime/bench/race.h"

typedef enum { RACE_TEXT, RACE_CSV, RACE_JSON } RaceFormat;

/* The runs, then each solver's totals; with `summary`, only those. CSV holds one table, so it has the
 * totals only with `summary`. */
void race_report(Arena *arena, const Race *race, RaceFormat format, bool summary, Text *out);

#endif
