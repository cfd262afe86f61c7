/* Makes a problem ready for drawing, by choosing a method for each part of it. */
#ifndef FIGMENT_RUNTIME_DISTRIBUTION_H
#define FIGMENT_RUNTIME_DISTRIBUTION_H

#include "runtime/circuit/circuit.h"
#include "runtime/draw/paint/atlas.h"
#include "runtime/draw/pairs/fallback.h"
#include "runtime/draw/pairs/family.h"
#include "runtime/draw/repertoire.h"

/* Threads share it: only the fallback ever changes, and that has a lock. */
typedef struct {
    const Layout *layout;
    const Schedule *schedule;
    bool is_impossible;             /* It is already proved that no invention exists. */
    const Repertoire **repertoires; /* NULL unless it is the declared distribution. */
    const Atlas *atlas;             /* NULL unless a map may have to be painted. */
    const Weighing *weighing;       /* NULL unless it is the posterior, and some invention exists. */
    const double *log_weights;      /* Likewise. */

    /* Only distribution_for_drawing takes these short cuts. */
    int32_t copies; /* If above 0, the above describes one individual, which is drawn this many times. */
    const Problem *unpaired; /* If set, the above leaves out the pairs, which the matchmaker adds to this. */
    Families families;
    Fallback *fallback;
} Distribution;

Distribution *distribution_declared(Arena *arena, const Problem *problem);
/* Components whose circuit passes the limits are drawn approximately. */
Distribution *distribution_posterior(Arena *arena, const Problem *problem, CircuitLimits limits);

/* The declared distribution, fit only for a Sampler. */
Distribution *distribution_for_drawing(Arena *arena, const Problem *problem);
/* What that gives when the families beat a network. There must be some. */
Distribution *distribution_by_matchmaker(Arena *arena, const Problem *problem, Families families);
/* Like `ground`, for distribution_for_drawing alone. It allows any number of pairs if few of them can hold.
 */
Problem *ground_for_drawing(Arena *arena, const Ontology *ontology, const Request *request, Diags *diags);

bool distribution_is_approximate(const Distribution *distribution);
/* Whether a declared draw of the component is painted, rather than made pick by pick. */
bool distribution_paints(const Distribution *distribution, int32_t component);

#endif
