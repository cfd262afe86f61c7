/* What compile, solve and decode have in common. */
#ifndef FIGMENT_CLI_STEPS_SOLVING_H
#define FIGMENT_CLI_STEPS_SOLVING_H

#include "cli/steps/display.h"
#include "runtime/compiled.h"

extern const Flag flag_encoding, flag_connectivity;

/* Reads --encoding and --connectivity, with a warning if the options' format has no use for one. */
void choose_encodings(Call *call, WriteOptions *options);

/* Ends a command with the `status` of solve_compiled or decode_answer: shows the model, if there is one. */
Status show_solution(Call *call, const Display *display, const Compiled *compiled, Status status,
                     const Value *model, uint64_t seed);

#endif
