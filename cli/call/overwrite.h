/* Keeps --output from replacing what a command reads. Each check is false after reporting a clash. */
#ifndef FIGMENT_CLI_CALL_OVERWRITE_H
#define FIGMENT_CLI_CALL_OVERWRITE_H

#include "cli/call/command.h"

/* Whether --output is another file than `input`, however either is spelled or linked. `input` may be NULL, or
 * "-" for whatever standard input comes from. */
bool output_spares(Call *call, const char *input);
bool output_spares_all(Call *call, StringVec inputs);
/* What can be told before anything is read: it is no generator, and no half of a compiled operand. */
bool output_spares_operands(Call *call);

/* Whether two names lead to one file, which need not exist yet. False if either is NULL. */
bool is_same_place(Arena *arena, const char *first, const char *second);
/* False for NULL, and for a pipe or a device, which has no folder of its own to put a second file in. */
bool is_ordinary_file(const char *path);

#endif
