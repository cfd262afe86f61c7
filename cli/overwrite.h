/* Keeps --output from replacing what a command reads. Each check is false after reporting a clash. */
#ifndef FIGMENT_CLI_OVERWRITE_H
#define FIGMENT_CLI_OVERWRITE_H

#include "cli/command.h"

/* Whether --output is another file than `input`, however either is spelled or linked. */
bool output_spares(Call *call, const char *input);
bool output_spares_all(Call *call, StringVec inputs);
/* What can be told before anything is read: it is no generator, and no half of a compiled operand. */
bool output_spares_operands(Call *call);

#endif
