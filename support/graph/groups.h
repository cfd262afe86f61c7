/* Two ways of grouping numbers: by joining them, and by key. */
#ifndef FIGMENT_SUPPORT_GRAPH_GROUPS_H
#define FIGMENT_SUPPORT_GRAPH_GROUPS_H

#include "support/vec.h"

/* Union-find over 0 to count - 1. A set's leader is its lowest member. */
int32_t *sets_new(Arena *arena, int32_t count);

static inline int32_t sets_leader(int32_t *sets, int32_t member)
{
    while (sets[member] != member)
        member = sets[member] = sets[sets[member]];
    return member;
}

/* Returns whether they were apart. */
static inline bool sets_join(int32_t *sets, int32_t a, int32_t b)
{
    a = sets_leader(sets, a);
    b = sets_leader(sets, b);
    sets[a > b ? a : b] = a > b ? b : a;
    return a != b;
}

/* The items with key k are items[start[k]] up to items[start[k + 1]], in their original order. */
typedef struct {
    int32_t *start, *items;
} Buckets;

/* Sorts `items`, or 0 to count - 1 if it is NULL, by `keys`, which lie in 0 to key_count - 1. */
Buckets buckets_sort(Arena *arena, const int32_t *keys, const int32_t *items, int32_t count,
                     int32_t key_count);

static inline IntVec bucket(const Buckets *buckets, int32_t key)
{
    return (IntVec){buckets->items + buckets->start[key], buckets->start[key + 1] - buckets->start[key], 0};
}

#endif
