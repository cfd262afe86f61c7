/* Growable arrays in an arena. A zeroed vector is empty. Pushing may move the items. */
#ifndef FIGMENT_SUPPORT_VEC_H
#define FIGMENT_SUPPORT_VEC_H

#include "support/arena.h"

#include <stdint.h>

#define VEC(Type)                \
    struct {                     \
        Type *items;             \
        int32_t count, capacity; \
    }

typedef VEC(int32_t) IntVec;
typedef VEC(double) DoubleVec;
typedef VEC(const char *) StringVec;

void *vec_grow(Arena *arena, void *items, int32_t *capacity, int64_t wanted, size_t item_size)
    __attribute__((returns_nonnull));

#define VEC_RESERVE(arena, vec, wanted)                                                                     \
    ((wanted) > (vec).capacity || !(vec).items                                                              \
         ? (void)((vec).items = vec_grow(arena, (vec).items, &(vec).capacity, wanted, sizeof *(vec).items)) \
         : (void)0)

/* The value is the remaining arguments, so it may be a compound literal. It must not change `vec`. */
#define VEC_PUSH(arena, vec, ...)                                                                 \
    (VEC_RESERVE(arena, vec, (int64_t)(vec).count + 1), (vec).items[(vec).count] = (__VA_ARGS__), \
     (void)(vec).count++)

/* Makes a borrowed vector safe to change. */
#define VEC_OWN(arena, vec)                                                                  \
    ((vec).items = arena_copy(arena, (vec).items, (size_t)(vec).count, sizeof *(vec).items), \
     (vec).capacity = (vec).count)

#define VEC_LAST(vec) ((vec).items[(vec).count - 1])

/* Declares `item`, a pointer to each element in turn. The body must not push to `vec`. */
#define VEC_EACH(item, vec)                                                              \
    for (__typeof__(*(vec).items) *item = (vec).items,                                   \
                                  *item##_end = (vec).count ? item + (vec).count : item; \
         item != item##_end; item++)

/* The same for a view that a call returns, which is evaluated once. */
#define VEC_EACH_OF(item, view)                                                               \
    for (__typeof__(view) item##_rest = (view); item##_rest.count > 0; item##_rest.count = 0) \
        VEC_EACH (item, item##_rest)

/* A binary search: how many of `count` ascending integers are below `limit`. They are `width` bytes
 * wide, which is 4 or 8, and `stride` bytes apart. */
static inline int32_t count_below(const void *first, size_t width, size_t stride, int32_t count,
                                  int64_t limit)
{
    int32_t low = 0, high = count;
    while (low < high) {
        int32_t middle = low + (high - low) / 2;
        const void *key = (const char *)first + (size_t)middle * stride;
        if ((width == sizeof(int64_t) ? *(const int64_t *)key : *(const int32_t *)key) < limit)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* The index of the first item whose `member` is at least `limit`, or the count. `vec` is sorted by it. */
#define VEC_LOWER_BOUND(vec, member, limit)                                                          \
    ((vec).count ? count_below(&(vec).items->member, sizeof(vec).items->member, sizeof *(vec).items, \
                               (vec).count, limit)                                                   \
                 : 0)

bool ints_contain(const IntVec *ints, int32_t value);
bool ints_equal(const IntVec *a, const IntVec *b);
void ints_sort(int32_t *ints, int32_t count);

#endif
