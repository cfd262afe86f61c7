#include "support/vec.h"

#include <stdlib.h>
#include <string.h>

void *vec_grow(Arena *arena, void *items, int32_t *capacity, int64_t wanted, size_t item_size)
{
    if (wanted > INT32_MAX)
        arena_exhausted(arena);
    /* Most lists of large items, such as a sentence's subjects, never get a second one. */
    int64_t grown = *capacity ? 2 * (int64_t)*capacity : item_size > 2 * sizeof(void *) ? 1 : 4;
    if (grown < wanted || grown > INT32_MAX)
        grown = wanted;
    items = arena_resize(arena, items, (size_t)*capacity * item_size, (size_t)grown * item_size);
    *capacity = (int32_t)grown;
    return items;
}

bool ints_contain(const IntVec *ints, int32_t value)
{
    VEC_EACH (item, *ints)
        if (*item == value)
            return true;
    return false;
}

bool ints_equal(const IntVec *a, const IntVec *b)
{
    return a->count == b->count &&
           (!a->count || !memcmp(a->items, b->items, (size_t)a->count * sizeof *a->items));
}

static int compare_ints(const void *left, const void *right)
{
    int32_t a = *(const int32_t *)left, b = *(const int32_t *)right;
    return (a > b) - (a < b);
}

void ints_sort(int32_t *ints, int32_t count)
{
    if (count > 1)
        qsort(ints, (size_t)count, sizeof *ints, compare_ints);
}
