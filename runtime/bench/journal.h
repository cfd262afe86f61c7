/* The results so far, kept in files that only grow. docs/solver-benchmarks.md gives their form. */
#ifndef FIGMENT_RUNTIME_BENCH_JOURNAL_H
#define FIGMENT_RUNTIME_BENCH_JOURNAL_H

#include "runtime/bench/race.h"

typedef struct Journal Journal;

/* Empty, and on no disk until journal_continue. */
Journal *journal_new(Arena *arena);
/* Of several results for one key, the first is kept. False after reporting that this is no journal. */
bool journal_read(Journal *journal, const char *path, Diags *diags);
/* Sends later results to the end of `path`, which is made if need be. */
bool journal_continue(Journal *journal, const char *path, Diags *diags);

/* NULL if there is none. Valid until the next result is added. */
const RunResult *journal_find(const Journal *journal, const RunKey *key);
/* Copies the run's result. False after reporting that it could not be written. */
bool journal_add(Journal *journal, const Run *run, Diags *diags);

#endif
