/* One weight for each literal: the product of all that the grounder gave it. */
#ifndef FIGMENT_BACKEND_WRITE_LITERAL_WEIGHTS_H
#define FIGMENT_BACKEND_WRITE_LITERAL_WEIGHTS_H

#include "ir/literal.h"
#include "support/text.h"
#include "support/vec.h"

/* The exponent is kept apart, so that no product overflows or underflows. */
typedef struct {
    double digits; /* From 1 up to 10; 0 in a variable that has no weight. */
    int64_t exponent;
} Scientific;

/* Set `arena`, and leave the rest zero. */
typedef struct {
    Arena *arena;
    VEC(Scientific) if_true, if_false; /* By variable. */
} LiteralWeights;

void literal_weights_multiply(LiteralWeights *weights, Lit lit, double factor);
bool literal_weights_has(const LiteralWeights *weights, int32_t variable);
/* Appends "2.5e-01". The literal's variable must have a weight. */
void literal_weights_describe(const LiteralWeights *weights, Lit lit, Text *out);

#endif
