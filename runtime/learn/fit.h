/* Finds the most probable weights, given examples and a Gaussian prior on the weights' logarithms. */
#ifndef FIGMENT_RUNTIME_LEARN_FIT_H
#define FIGMENT_RUNTIME_LEARN_FIT_H

#include "runtime/circuit/circuit.h"

typedef struct {
    const Circuit *circuit; /* Whole and possible, of a network in which every feature's factor is 1. */
    int32_t features, examples;
    const double *observed; /* For each feature, how often it holds in an example, on average. */
    double prior;           /* One over the prior's variance. */
    Deadline deadline;
    Progress progress;
} Lesson;

/* What became of one feature. */
typedef struct {
    double factor;
    int32_t places;       /* How many literals it weighs. */
    double before, after; /* How many of them hold, on average. */
} Fitted;

/* One for each feature. NULL at the deadline. */
Fitted *fit_weights(Arena *arena, const Lesson *lesson);

#endif
