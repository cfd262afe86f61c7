#include "runtime/draw/options.h"

#include "ir/set_weights.h"

static int32_t draw_size(const SetWeights *all, const SetWeights *open, const Menu *menu, int32_t taken,
                         Rng *rng)
{
    long double total = 0;
    int32_t drawn = 0;
    for (int32_t size = menu->min > taken ? menu->min : taken; size <= all->max_size; size++) {
        long double weight = set_weight(open, 0, size - taken) / set_weight(all, 0, size);
        total += weight;
        if (weight > 0 && rng_unit(rng) * total <= weight)
            drawn = size - taken;
    }
    return drawn;
}

LitVec draw_set(Arena *arena, const Menu *menu, const Lit *options, const Value *values, Rng *rng)
{
    LitVec lits = {0};
    DoubleVec weights = {0};
    int32_t taken = 0;
    for (int32_t i = 0; i < menu->count; i++) {
        taken += values[options[i]] == VALUE_TRUE;
        if (values[options[i]] == VALUE_OPEN) {
            VEC_PUSH(arena, lits, options[i]);
            VEC_PUSH(arena, weights, menu->weights[i]);
        }
    }
    SetWeights all = set_weights(arena, menu->weights, menu->count, menu->max);
    SetWeights open = set_weights(arena, weights.items, weights.count, menu->max);
    int32_t wanted = draw_size(&all, &open, menu, taken, rng);
    for (int32_t i = 0; i < lits.count; i++) {
        if (wanted && rng_unit(rng) * set_weight(&open, i, wanted) >= set_weight(&open, i + 1, wanted))
            wanted--;
        else
            lits.items[i] = -lits.items[i];
    }
    return lits;
}
