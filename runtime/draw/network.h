/* The ground problem, stored for unit propagation. It never changes, so threads share it. */
#ifndef FIGMENT_RUNTIME_DRAW_NETWORK_H
#define FIGMENT_RUNTIME_DRAW_NETWORK_H

#include "backend/ground/ground.h"
#include "support/groups.h"

/* If `guard` holds, at most `most` of the members do. Longer clauses and lower bounds take this
 * form too, with their literals negated, so one counter serves every constraint. */
typedef struct {
    Lit guard; /* Never a constant: Network.always stands for true. */
    int32_t first, count, most;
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

typedef struct {
    int32_t variables, primary;
    Lit always; /* A variable that is true from the start. */
    LitVec units;
    /* Both keyed by network_slot: what a literal implies, and the quotas that it counts towards
     * or, complemented, guards. */
    Buckets implied, watchers;
    VEC(Quota) quotas;
    LitVec members;
    VEC(Pick) picks;
    VEC(Menu) menus;
    LitVec options;
} Network;

Network *network_build(Arena *arena, const Problem *problem);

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

/* Whether pick `index` exists and belongs to the turn of the one before it. */
static inline bool pick_follows(const Network *network, int32_t index)
{
    return index < network->picks.count && network->menus.items[network->picks.items[index].menu].follows;
}

#endif
