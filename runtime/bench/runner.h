/* Does the runs of a race that a journal does not yet hold, several at a time. */
#ifndef FIGMENT_RUNTIME_BENCH_RUNNER_H
#define FIGMENT_RUNTIME_BENCH_RUNNER_H

#include "runtime/bench/journal.h"
#include "support/progress.h"

typedef struct {
    int32_t jobs;
    const char *journal_path; /* Where new results go, or NULL. It is not opened unless there are some. */
    Progress progress;        /* Told from the calling thread. */
} RunnerOptions;

/* On STATUS_OK every run has its result. */
Status race_run(Arena *arena, Race *race, Journal *journal, RunnerOptions options, Diags *diags);

#endif
