/* What each sentence adds to a compiled file, and how long each stage takes. */
#ifndef FIGMENT_RUNTIME_INSPECT_STATS_H
#define FIGMENT_RUNTIME_INSPECT_STATS_H

#include "backend/write/problem_file.h"

/* A primary variable belongs to the sentence that first uses its word. */
typedef struct {
    SentenceId origin;
    int64_t primary, helpers, constraints;
} Share;

typedef struct {
    double read, ground, write; /* In seconds. Writing includes encoding. */
} StageTimes;

typedef struct {
    const Problem *problem;
    Written written;
    VEC(Share) shares; /* Those that are not empty: sentences in order, and then each ORIGIN. */
    StageTimes times;
} Stats;

/* Compiles the problem without keeping the file, and sets all but the times of reading and grounding.
 * STATUS_GAVE_UP, with a diagnostic, if the file would be too large. */
Status stats_measure(Arena *arena, const Problem *problem, const WriteOptions *options, Stats *stats,
                     Diags *diags);

void stats_write_text(Arena *scratch, const Stats *stats, Text *out);
void stats_write_json(const Stats *stats, Text *out);

#endif
