/* --depfile: tells Make and Ninja what a compiled file was made from. */
#ifndef FIGMENT_CLI_STEPS_DEPFILE_H
#define FIGMENT_CLI_STEPS_DEPFILE_H

#include "cli/call/command.h"
#include "frontend/generator.h"
#include "support/system/output.h"

extern const Flag flag_depfile;

/* Writes the rule for `target` to `*depfile`, which the caller commits once the target is in place.
 * Without the flag, does nothing. */
Status prepare_depfile(Call *call, const Generator *generator, const char *target, Output **depfile);

#endif
