/* Orders in which to decide a puzzle's variables. A good one keeps few constraints half decided. */
#ifndef FIGMENT_RUNTIME_CIRCUIT_ORDER_H
#define FIGMENT_RUNTIME_CIRCUIT_ORDER_H

#include "runtime/network/puzzle.h"

typedef enum {
    ORDER_SWEEP,      /* Each individual, then its pairs with earlier ones; on a map, along the short side. */
    ORDER_GREEDY,     /* Whatever leaves the fewest constraints open. */
    ORDER_BY_SUBJECT, /* All individuals, then each subject's pairs. */
    ORDER_BY_PAIR,    /* The same, with both directions of a pair together. */
    ORDER_NESTED,     /* Each kind, then all that it offers and all below it: for large taxonomies. */
    ORDER_STYLES,
} OrderStyle;

/* The puzzle's variables, in order. */
int32_t *order_variables(Arena *arena, const Puzzle *puzzle, const Layout *layout, OrderStyle style);

#endif
