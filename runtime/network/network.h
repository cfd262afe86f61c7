/* The ground problem, stored for unit propagation. It never changes, so threads share it. */
#ifndef FIGMENT_RUNTIME_NETWORK_NETWORK_H
#define FIGMENT_RUNTIME_NETWORK_NETWORK_H

#include "backend/ground/ground.h"
#include "runtime/network/graph.h"
#include "support/graph/groups.h"

/* If `guard` holds, at most `most` of the members do. Longer clauses and lower bounds take this
 * form too, with their literals negated, so one counter serves every constraint. */
typedef struct {
    Lit guard; /* Never a constant: Network.always stands for true. */
    int32_t first, count, most;
    bool is_tally; /* As in Cardinality. */
    bool is_need;  /* It is a tally's lower bound. */
} Quota;

/* What choices of one origin share. */
typedef struct {
    int32_t stage, count, min, max;
    bool is_set, follows;
    bool is_coin; /* One literal, taken or not, with `chance`. */
    double chance;
    const double *weights;
} Menu;

/* A choice. Taking no option is an option of its own here, with a helper for its literal. */
typedef struct {
    Lit guard;
    int32_t menu;
    int32_t first; /* Into `options`; a coin's literal itself. */
} Pick;

typedef enum { NODE_HOLDS, NODE_FAILS, EDGE_HOLDS, EDGE_FAILS } GraphEventType;

typedef struct {
    GraphEventType type;
    int32_t graph, element;
} GraphEvent;

typedef struct {
    int32_t variables, primary;
    Lit always; /* A variable that is true from the start. */
    LitVec units;
    /* Both keyed by network_slot: what a literal implies, and the quotas that it counts towards
     * or, complemented, guards. */
    Buckets implied, watchers;
    bool *has_consequences; /* Indexed by literal: whether it is in either. */
    VEC(Quota) quotas;
    LitVec members;
    VEC(Pick) picks;
    VEC(Menu) menus;
    LitVec options;
    VEC(Graph) graphs;
    VEC(GraphEvent) graph_events;
    Buckets graph_watchers; /* The events of each literal, if there are any graphs. */
    VEC(Weight) weights;    /* Empty unless it was built weighted. */
} Network;

Network *network_build(Arena *arena, const Problem *problem, bool weighted);
/* The log of each literal's weight, indexed by literal, of either sign. */
double *network_log_weights(Arena *arena, const Network *network);

static inline int32_t network_slot(Lit lit)
{
    return lit > 0 ? 2 * lit : 1 - 2 * lit;
}

static inline LitVec quota_members(const Network *network, const Quota *quota)
{
    return (LitVec){network->members.items + quota->first, quota->count, 0};
}

static inline const Lit *pick_options(const Network *network, const Pick *pick)
{
    return network->menus.items[pick->menu].is_coin ? &pick->first : network->options.items + pick->first;
}

/* Whether the pick applies and is still to be made. */
static inline bool pick_is_open(const Network *network, const Pick *pick, const Value *values)
{
    for (int32_t i = 0; values[pick->guard] == VALUE_TRUE && i < network->menus.items[pick->menu].count; i++)
        if (values[pick_options(network, pick)[i]] == VALUE_OPEN)
            return true;
    return false;
}

/* Outcomes are options, except that a coin has two: its literal, and the negation. */
static inline int32_t menu_outcomes(const Menu *menu)
{
    return menu->count + menu->is_coin;
}

static inline Lit pick_outcome(const Network *network, const Pick *pick, int32_t index)
{
    bool is_tails = index && network->menus.items[pick->menu].is_coin;
    return is_tails ? -pick->first : pick_options(network, pick)[index];
}

static inline int32_t pick_stage(const Network *network, int32_t index)
{
    return network->menus.items[network->picks.items[index].menu].stage;
}

/* Whether pick `index` exists and belongs to the turn of the one before it. */
static inline bool pick_follows(const Network *network, int32_t index)
{
    return index < network->picks.count && network->menus.items[network->picks.items[index].menu].follows;
}

/* The next pick of the same turn, or NONE. */
static inline int32_t pick_after(const Network *network, int32_t index)
{
    return pick_follows(network, index + 1) ? index + 1 : NONE;
}

#endif
