/* The exact chance of each variable. It is NAN in a component that is too hard, and it is 0 or 1 only if
 * that is certain, never by rounding. */
#ifndef FIGMENT_RUNTIME_ODDS_MARGINALS_H
#define FIGMENT_RUNTIME_ODDS_MARGINALS_H

#include "runtime/sampler.h"

#include <float.h>
#include <math.h>

/* The schedule must be consistent. NULL if it turns out that no invention exists. */
double *declared_marginals(Arena *arena, const Distribution *distribution, Deadline deadline);
double *posterior_marginals(Arena *arena, const Weighing *weighing);

/* For something that can go either way. */
static inline double short_of_certain(double chance)
{
    return fmin(fmax(chance, DBL_MIN), 1 - DBL_EPSILON);
}

#endif
