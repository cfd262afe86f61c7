#include "support/graph/groups.h"

int32_t *sets_new(Arena *arena, int32_t count)
{
    int32_t *sets = NEW_ARRAY(arena, int32_t, count);
    for (int32_t i = 0; i < count; i++)
        sets[i] = i;
    return sets;
}

Buckets buckets_sort(Arena *arena, const int32_t *keys, const int32_t *items, int32_t count,
                     int32_t key_count)
{
    Buckets buckets = {NEW_ARRAY(arena, int32_t, (int64_t)key_count + 1), NEW_ARRAY(arena, int32_t, count)};
    for (int32_t i = 0; i < count; i++)
        buckets.start[keys[i]]++;
    for (int32_t key = 0; key < key_count; key++)
        buckets.start[key + 1] += buckets.start[key];
    for (int32_t i = count - 1; i >= 0; i--)
        buckets.items[--buckets.start[keys[i]]] = items ? items[i] : i;
    return buckets;
}
