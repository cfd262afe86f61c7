/* What compile, solve and decode have in common. */
#ifndef FIGMENT_CLI_SOLVING_H
#define FIGMENT_CLI_SOLVING_H

#include "cli/command.h"
#include "runtime/compiled.h"

extern const Flag flag_encoding;

/* --encoding, with a warning if `format` has no use for it. */
Encoding choose_encoding(Call *call, ProblemFormat format);

/* Ends a command with the `status` of solve_compiled or decode_answer: shows the model, if there is one. */
Status show_solution(Call *call, const Compiled *compiled, Status status, const Value *model, uint64_t seed);

#endif
