/* Flags of the commands that build a circuit. */
#ifndef FIGMENT_CLI_STEPS_CIRCUIT_FLAGS_H
#define FIGMENT_CLI_STEPS_CIRCUIT_FLAGS_H

#include "cli/call/command.h"
#include "runtime/sampler.h"

extern const Flag flag_memory, flag_distribution;

/* From --memory and --timeout, with a progress bar. The circuit gets `share` of the time. */
CircuitLimits choose_circuit_limits(const Call *call, double share);
/* Reports which limit a circuit passed, as an error or as the reason for approximating. */
void report_circuit_too_large(Call *call, const CircuitLimits *limits, Severity severity);

typedef enum { FOR_DRAWING, FOR_ODDS } DistributionUse;

/* Prepares --distribution or the problem's default, and says so if it is approximate. NULL after
 * reporting that the declared distribution cannot be used. */
const Distribution *choose_distribution(Call *call, const Problem *problem, DistributionUse use);

#endif
