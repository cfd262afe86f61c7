/* The boundary between a host program and the runtime. */
#ifndef FIGMENT_RUNTIME_API_GUARD_H
#define FIGMENT_RUNTIME_API_GUARD_H

#include "runtime/figment.h"
#include "support/diag.h"

/* Runs `work` under arena_run, in the "C" locale whatever the host's is. False if memory ran out, or if
 * `arena` is NULL because it had. */
bool run_guarded(Arena *arena, void (*work)(void *context), void *context);

/* These set `*error` unless `error` is NULL, and return NULL for the entry point to return. */
void *fail_with(FigmentError **error, FigmentStatus status, const char *message);
void *fail_for_memory(FigmentError **error);

/* The first error's place, message and hint, on one line. There must be one. */
const char *first_error_message(const Diags *diags);

#endif
