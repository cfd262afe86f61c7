/* --weights. A command only lists the flag: cli/inputs.h applies it to each problem that it grounds. */
#ifndef FIGMENT_CLI_WEIGHTS_FLAG_H
#define FIGMENT_CLI_WEIGHTS_FLAG_H

#include "backend/ground/ground.h"
#include "cli/call/command.h"

extern const Flag flag_weights;

/* If the flag was given, its file replaces the problem's features. */
Status apply_weights(Call *call, Problem *problem);

#endif
