/* All the inventions of a problem at once: a decision diagram for each independent component. */
#ifndef FIGMENT_RUNTIME_CIRCUIT_CIRCUIT_H
#define FIGMENT_RUNTIME_CIRCUIT_CIRCUIT_H

#include "runtime/circuit/diagram.h"
#include "runtime/network/schedule.h"
#include "support/rng.h"

enum { DEFAULT_CIRCUIT_MEGABYTES = 1024 };

typedef struct {
    const Schedule *schedule;
    VEC(const Diagram *) diagrams; /* Components with the same constraints share one. */
    int32_t *diagram_of;           /* For each component; NONE if it did not fit the limits. */
    bool is_whole;                 /* Every component has a diagram. */
    bool is_impossible;            /* Proved. */
} Circuit;

Circuit *circuit_compile(Arena *arena, const Layout *layout, const Schedule *schedule, CircuitLimits limits);

/* The number of inventions, in decimal. The circuit must be whole or impossible. */
const char *circuit_count(Arena *arena, const Circuit *circuit);

/* A circuit under some weights. The circuit must not be impossible; components without a diagram
 * are left out. */
typedef struct {
    const Circuit *circuit;
    const double **chances; /* For each component, as from diagram_weigh. */
    double log_total;       /* Of the weights of all inventions. */
} Weighing;

/* `log_weights` is indexed by literal, of either sign, like network_log_weights. */
Weighing circuit_weigh(Arena *arena, const Circuit *circuit, const double *log_weights);
/* For each variable, the chance that it is true; NAN in a component without a diagram. */
double *weighing_marginals(Arena *arena, const Weighing *weighing);
/* Sets the component's variables in `values`, which is indexed by literal. */
void weighing_draw(const Weighing *weighing, int32_t component, Rng *rng, Value *values);

/* The same steps for one diagram, whose puzzle had these variables. */
double *level_weights(Arena *arena, const Diagram *diagram, IntVec variables, const double *log_weights);
void diagram_draw(const Diagram *diagram, const double *chances, IntVec variables, Rng *rng, Value *values);

#endif
