/* The total weight of all sets of each size, where a set weighs the product of its members. */
#ifndef FIGMENT_IR_SET_WEIGHTS_H
#define FIGMENT_IR_SET_WEIGHTS_H

#include "support/arena.h"

#include <stdint.h>

typedef struct {
    int32_t max_size;
    long double *totals; /* The wide exponent is for products of many weights. */
} SetWeights;

SetWeights set_weights(Arena *arena, const double *weights, int32_t count, int32_t max_size);

/* Of the sets of `size` among the members from `first` on. */
static inline long double set_weight(const SetWeights *sets, int32_t first, int32_t size)
{
    return size > sets->max_size ? 0
                                 : sets->totals[(size_t)first * ((size_t)sets->max_size + 1) + (size_t)size];
}

#endif
