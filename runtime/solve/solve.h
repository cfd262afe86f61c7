/* From an external solver, or what one printed, to a model that can be trusted. */
#ifndef FIGMENT_RUNTIME_SOLVE_SOLVE_H
#define FIGMENT_RUNTIME_SOLVE_SOLVE_H

#include "runtime/compiled.h"
#include "runtime/solve/solver.h"

/* Like a compiled pair, but on no disk: its path is good in this process, while `arena` lasts. */
Status compile_unnamed(Arena *arena, const Problem *problem, const WriteOptions *options, Compiled *compiled,
                       Diags *diags);

/* In both of these, a model has been checked against the problem file, and primary variables that
 * could go either way are drawn from `seed`. STATUS_IMPOSSIBLE comes without a diagnostic. */

/* The solver must take the problem's format. Whatever it does wrong is STATUS_GAVE_UP. */
Status solve_compiled(Arena *arena, const Compiled *compiled, const Solver *solver, uint64_t seed,
                      Deadline deadline, const Value **model, Diags *diags);
/* `name` is where `text` came from. A wrong answer is STATUS_INVALID. */
Status decode_answer(Arena *arena, const Compiled *compiled, const Text *text, const char *name,
                     uint64_t seed, const Value **model, Diags *diags);

#endif
