/* Checks a model against the problem file itself, trusting neither the solver nor the grounder. */
#ifndef FIGMENT_RUNTIME_SOLVE_CHECK_H
#define FIGMENT_RUNTIME_SOLVE_CHECK_H

#include "runtime/compiled.h"
#include "runtime/solve/answer.h"

/* False, with a diagnostic at the sentence of the first constraint that is broken.
 *
 * A model may leave out variables on which no constraint turns, and those stay VALUE_OPEN. It may also
 * leave out every helper, or every false variable. With `reopen`, the variables that are in no
 * constraint at all become VALUE_OPEN too, since a solver gives them the same value every time. */
bool check_model(Arena *arena, const Compiled *compiled, Answer *answer, bool reopen, Diags *diags);

#endif
