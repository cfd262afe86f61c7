/* Splits a network into components that share no open variable, and lines up each one's choices.
 * Components are drawn one after another, so a dead end in one never disturbs the rest. */
#ifndef FIGMENT_RUNTIME_NETWORK_SCHEDULE_H
#define FIGMENT_RUNTIME_NETWORK_SCHEDULE_H

#include "runtime/network/trail.h"

typedef struct {
    const Network *network;
    Trail start;     /* What follows from the rules alone. */
    bool consistent; /* False if that is already a contradiction; nothing below is filled in. */
    int32_t components;
    Buckets variables, quotas,
        graphs; /* By component: the open variables, and the rules that can still bind. */
    /* By component, in stage order: the picks that start a turn. A round is a run with one stage. */
    Buckets turns;
    int32_t *round_end; /* For each place in `turns.items`. */
    /* For each variable: its component, or NONE. Only schedule_coarse gives a settled one a component. */
    const int32_t *component_of;
} Schedule;

Schedule *schedule_build(Arena *arena, const Network *network);
/* The same with larger components: a rule ties its variables even if it is settled from the start, and so
 * does each of `sets`, which has a place for each variable and for 0, and is joined further. */
Schedule *schedule_coarse(Arena *arena, const Network *network, int32_t *sets);

/* Sorts `items`, one for each of the picks, by the picks' stages, and otherwise leaves their order. */
int32_t *sort_picks_by_stage(Arena *arena, const Network *network, const int32_t *picks, const int32_t *items,
                             int32_t count);

#endif
