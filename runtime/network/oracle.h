/* Asks the SAT solver whether some choices can be completed.
 *
 * The solver gets only what is left of one component once a stretch of the trail is taken as
 * given. Dead ends tend to come late, when that is a small part of the whole. */
#ifndef FIGMENT_RUNTIME_NETWORK_ORACLE_H
#define FIGMENT_RUNTIME_NETWORK_ORACLE_H

#include "runtime/network/sat.h"
#include "runtime/network/schedule.h"
#include "support/system/deadline.h"

typedef struct Oracle Oracle;

Oracle *oracle_new(Arena *arena, const Schedule *schedule);
/* Starts a fresh solver. `given` must be closed under propagation, as a trail is between choices. Past the
 * deadline, loading stops and every answer is SAT_UNKNOWN. */
void oracle_load(Oracle *oracle, int32_t component, const Lit *given, int32_t given_count, Deadline deadline);

typedef struct {
    SatAnswer answer;      /* Never SAT_OUT_OF_MEMORY. */
    int32_t failed_prefix; /* If unsatisfiable: this many of the assumptions already are. */
    int64_t effort;        /* Roughly in proportion to the time taken, but reproducible. */
} Reply;

/* The assumptions must be open under what is given. */
Reply oracle_ask(Oracle *oracle, const Lit *assumptions, int32_t count, uint64_t max_conflicts);
/* The component's values in the latest completion found, indexed by literal. */
const Value *oracle_witness(const Oracle *oracle);

#endif
