/* Draws and renders a run of inventions on several threads, and writes them in order. */
#ifndef FIGMENT_RUNTIME_BATCH_H
#define FIGMENT_RUNTIME_BATCH_H

#include "runtime/render/render.h"
#include "runtime/sampler.h"
#include "support/system/output.h"

typedef struct {
    const Problem *problem;
    const Distribution *distribution;
    const KeptValues *kept; /* May be NULL. */
    RenderFormat
        format; /* Several pictures make one contact sheet, and `count` must be within its capacity. */
    RenderSettings settings;
    uint64_t seed, first, count;
    int32_t jobs;
    double timeout;               /* For the whole run; if 0, each invention gets DEFAULT_DRAW_SECONDS. */
    const atomic_bool *cancelled; /* Optional: ends the run as a timeout does. */
    Output *output;               /* The caller commits it. */

    uint64_t inexact; /* Result: how many of the inventions departed from the distribution. */
} Batch;

enum { DEFAULT_DRAW_SECONDS = 60 };

/* Reports why it gave up, but leaves STATUS_IMPOSSIBLE and a failed output to the caller. */
Status batch_run(Arena *arena, Batch *batch, Diags *diags);
void report_timeout(Diags *diags, double seconds);

#endif
