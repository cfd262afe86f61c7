/* A race of solvers over compiled files: its runs, and what came of each. */
#ifndef FIGMENT_RUNTIME_BENCH_RACE_H
#define FIGMENT_RUNTIME_BENCH_RACE_H

#include "runtime/solve/solver.h"

typedef enum {
    RUN_SAT, /* With a model that passed the check. */
    RUN_UNSAT,
    RUN_TIMEOUT,
    RUN_MEMOUT,
    RUN_UNKNOWN,
    RUN_CRASH,
    RUN_WRONG,
    RUN_STATUS_COUNT,
} RunStatus;

/* Ends with NULL. */
extern const char *const run_status_names[];

typedef struct {
    double timeout;
    int32_t megabytes;
    uint64_t seed;
} RaceTerms;

/* Runs with equal keys are the same run, whatever their files are called. */
typedef struct {
    uint64_t checksum; /* Of the file. */
    const char *solver;
    uint64_t command; /* The solver's fingerprint. */
    RaceTerms terms;
} RunKey;

typedef struct {
    RunStatus status;
    double seconds, cpu_seconds, megabytes;
    const char *detail; /* What went wrong, or "". */
} RunResult;

typedef struct {
    const char *path;
    ProblemFormat format;
    const Solver *solver;
    RunKey key;
    RunResult result;
} Run;

typedef VEC(Solver) SolverVec;

typedef struct {
    RaceTerms terms;
    SolverVec solvers;
    VEC(Run) runs; /* Those of one file are together. */
} Race;

/* Adds a run for each solver that takes the file's format; with `installed_only`, for those that can be
 * started here. False after reporting that the file cannot be used. */
bool race_add_file(Arena *arena, Race *race, const char *path, bool installed_only, Diags *diags);
/* Keeps one of `count` shares of the runs; `index` counts from 0. A run's share depends on its key alone. */
void race_keep_shard(Arena *arena, Race *race, uint64_t index, uint64_t count);

/* Equal exactly when the keys are. */
const char *run_key_text(Arena *arena, const RunKey *key);

static inline bool run_is_solved(const Run *run)
{
    return run->result.status == RUN_SAT || run->result.status == RUN_UNSAT;
}

#endif
