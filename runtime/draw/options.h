/* Draws among the options of one choice that are still open. */
#ifndef FIGMENT_RUNTIME_DRAW_OPTIONS_H
#define FIGMENT_RUNTIME_DRAW_OPTIONS_H

#include "runtime/network/network.h"
#include "support/rng.h"

/* The literal to make true, or 0 if the choice has been settled. Not for sets. */
static inline Lit draw_option(const Menu *menu, const Lit *options, const Value *values, Rng *rng)
{
    if (menu->is_coin) {
        if (values[options[0]] != VALUE_OPEN)
            return 0;
        return options[0] * (2 * (rng_unit(rng) < menu->chance) - 1);
    }
    /* The outcome is random by design, so these loops avoid branching on it. If an option holds, all
     * the others are already false. */
    double total = 0;
    for (int32_t i = 0; i < menu->count; i++)
        total += (values[options[i]] == VALUE_OPEN) * menu->weights[i];
    if (total == 0)
        return 0;
    double target = rng_unit(rng) * total, passed = 0;
    int32_t drawn = 0;
    for (int32_t i = 0; i < menu->count; i++) {
        passed += (values[options[i]] == VALUE_OPEN) * menu->weights[i];
        drawn += (passed <= target) & (passed < total);
    }
    return options[drawn];
}

/* For "any two of": a literal for each open option, negated if it is left out. The set is drawn
 * among those that agree with `values`. The result is in `arena`. */
LitVec draw_set(Arena *arena, const Menu *menu, const Lit *options, const Value *values, Rng *rng);

#endif
