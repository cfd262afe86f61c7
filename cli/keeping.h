/* The flags that hold part of an invention fixed. */
#ifndef FIGMENT_CLI_KEEPING_H
#define FIGMENT_CLI_KEEPING_H

#include "cli/command.h"
#include "runtime/keep/kept.h"

extern const Flag flag_keep, flag_redo;

/* Like load_problem, but the problem holds what --keep and --redo leave fixed. `*kept` is NULL without them.
 */
Status load_kept_problem(Call *call, const Problem **problem, const Kept **kept);

#endif
