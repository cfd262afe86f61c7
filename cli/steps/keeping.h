/* The flags that hold part of an invention fixed. */
#ifndef FIGMENT_CLI_STEPS_KEEPING_H
#define FIGMENT_CLI_STEPS_KEEPING_H

#include "cli/call/command.h"
#include "runtime/keep/kept.h"

extern const Flag flag_keep, flag_redo;

/* Like load_problem, but it holds what --keep and --redo leave fixed. `*kept` is NULL without them. */
Status load_kept_problem(Call *call, const Problem **problem, const Kept **kept);

/* ---- Its steps, for what is kept in memory ---- */

typedef struct {
    Span source;
    const char *text;
    const cJSON *json; /* NULL for a map as text. */
} KeptFile;

/* Without a request, a kept map asks for a map of its own size. NULL if it is no map. */
const char *kept_map_request(Arena *arena, const Ontology *ontology, const KeptFile *file);
/* Replaces `*problem` with one that holds `file` fixed, but for what --redo reopens. */
Status hold_kept(Call *call, const KeptFile *file, const Problem **problem, const Kept **kept);

#endif
