/* One solver on one file, with its answer judged. */
#ifndef FIGMENT_RUNTIME_BENCH_ATTEMPT_H
#define FIGMENT_RUNTIME_BENCH_ATTEMPT_H

#include "runtime/bench/race.h"

/* Sets the run's result, with its detail in `arena`. Whatever the solver does is a result. False after
 * reporting that there is none: the solver could not be started, or the file has changed. */
bool attempt_run(Arena *arena, Run *run, const atomic_bool *cancelled, Diags *diags);

#endif
