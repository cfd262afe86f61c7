/* Where a command's result goes, which is --output or else standard output, and in what format. */
#ifndef FIGMENT_CLI_CALL_RESULT_H
#define FIGMENT_CLI_CALL_RESULT_H

#include "cli/call/command.h"
#include "support/system/output.h"

/* `extension` includes the dot. */
bool result_has_extension(const Call *call, const char *extension);
/* The choice that was made for `flag`, or else the one that the extension of --output stands for, or else the
 * first. `extensions` lists them for each choice, as in "txt|json,jsonl"; NULL if they are the choices. */
uint64_t result_format(const Call *call, const Flag *flag, const char *extensions);

/* Call it before long work, so that a mistyped folder comes to light at once. NULL after reporting that. */
Output *result_open(Call *call);
/* Adds `rest`, unless it is NULL, and commits. */
Status result_commit(Call *call, Output *output, const Text *rest);
/* Both at once. */
Status result_write(Call *call, const Text *text);

#endif
