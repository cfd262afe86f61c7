#include "ir/set_weights.h"

SetWeights set_weights(Arena *arena, const double *weights, int32_t count, int32_t max_size)
{
    SetWeights sets = {.max_size = max_size < count ? max_size : count};
    size_t width = (size_t)sets.max_size + 1;
    sets.totals = NEW_ARRAY(arena, long double, ((size_t)count + 1) * width);
    for (int32_t first = count; first >= 0; first--) {
        long double *row = sets.totals + (size_t)first * width;
        row[0] = 1;
        for (size_t size = 1; size < width && first < count; size++)
            row[size] = row[width + size] + weights[first] * row[width + size - 1];
    }
    return sets;
}
