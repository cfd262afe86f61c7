/* A partial assignment that draws its own consequences and can be taken back. */
#ifndef FIGMENT_RUNTIME_NETWORK_TRAIL_H
#define FIGMENT_RUNTIME_NETWORK_TRAIL_H

#include "runtime/network/network.h"

typedef struct GraphWatch GraphWatch;

typedef struct {
    const Network *network;
    Value *values; /* Indexed by literal, of either sign; so it is also a model. */
    int32_t *room; /* For each quota, how many more members may hold. */
    Lit *lits;     /* In the order assigned. */
    int32_t count;
    Lit *queue; /* Those of `lits` that have consequences. Most pairs that are ruled out have none. */
    int32_t queued, propagated;
    int64_t undone;     /* How many literals have been taken back: a measure of wasted work. */
    GraphWatch *graphs; /* NULL if there are none. */
} Trail;

/* Values for every literal of the network, all open. */
Value *values_new(Arena *arena, const Network *network);

/* Nothing is assigned. */
Trail trail_new(Arena *arena, const Network *network);
/* Takes on the assignment of `start` as given: it cannot be undone, and `lits` does not list it. */
void trail_reset(Trail *trail, const Trail *start);

/* Makes `lit` true and propagates. After false, the trail must be undone to before the call. */
bool trail_assume(Trail *trail, Lit lit);
bool trail_assume_all(Trail *trail, const Lit *lits, int32_t count);
/* Keeps only the first `count` literals. */
void trail_undo(Trail *trail, int32_t count);

static inline void values_set(Value *values, Lit lit)
{
    values[lit] = VALUE_TRUE;
    values[-lit] = VALUE_FALSE;
}

static inline void values_clear(Value *values, Lit lit)
{
    values[lit] = values[-lit] = VALUE_OPEN;
}

/* Makes `lit` true without propagating yet. False if it is already false. */
static inline bool trail_assign(Trail *trail, Lit lit)
{
    if (trail->values[lit] != VALUE_OPEN)
        return trail->values[lit] == VALUE_TRUE;
    values_set(trail->values, lit);
    trail->lits[trail->count++] = lit;
    trail->queue[trail->queued] = lit;
    trail->queued += trail->network->has_consequences[lit];
    return true;
}

#endif
