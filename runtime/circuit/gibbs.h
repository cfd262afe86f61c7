/* Approximates the posterior where the circuit is too large: starting from a valid invention, it
 * redraws a few individuals or a small window of cells at a time, exactly, given all the rest. */
#ifndef FIGMENT_RUNTIME_CIRCUIT_GIBBS_H
#define FIGMENT_RUNTIME_CIRCUIT_GIBBS_H

#include "runtime/circuit/circuit.h"

typedef struct Gibbs Gibbs;

Gibbs *gibbs_new(Arena *arena, const Layout *layout, const Schedule *schedule, const double *log_weights);
/* `values`, indexed by literal, satisfies the component before and after. False at the deadline. */
bool gibbs_wander(Gibbs *gibbs, int32_t component, Rng *rng, Deadline deadline, Value *values);

#endif
