/* Draws among the options of one choice that are still open. */
#ifndef FIGMENT_RUNTIME_DRAW_OPTIONS_H
#define FIGMENT_RUNTIME_DRAW_OPTIONS_H

#include "runtime/draw/network.h"
#include "support/rng.h"

/* The literal to make true, or 0 if the choice has been settled. Not for sets. */
static inline Lit draw_option(const Menu *menu, const Lit *options, const Value *values, Rng *rng)
{
    if (menu->is_coin) {
        if (values[options[0]] != VALUE_OPEN)
            return 0;
        return rng_unit(rng) < menu->chance ? options[0] : -options[0];
    }
    double total = 0;
    for (int32_t i = 0; i < menu->count; i++) {
        if (values[options[i]] == VALUE_TRUE)
            return 0;
        total += values[options[i]] == VALUE_OPEN ? menu->weights[i] : 0;
    }
    double left = rng_unit(rng) * total;
    Lit drawn = 0;
    for (int32_t i = 0; i < menu->count && left >= 0; i++) {
        if (values[options[i]] == VALUE_OPEN) {
            drawn = options[i];
            left -= menu->weights[i];
        }
    }
    return drawn;
}

/* For "any two of": a literal for each open option, negated if it is left out. The set is drawn
 * among those that agree with `values`. The result is in `arena`. */
LitVec draw_set(Arena *arena, const Menu *menu, const Lit *options, const Value *values, Rng *rng);

#endif
