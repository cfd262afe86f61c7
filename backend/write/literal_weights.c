#include "backend/write/literal_weights.h"

#include <inttypes.h>
#include <math.h>

static Scientific *weight_of(const LiteralWeights *weights, Lit lit)
{
    return lit > 0 ? &weights->if_true.items[lit] : &weights->if_false.items[-lit];
}

bool literal_weights_has(const LiteralWeights *weights, int32_t variable)
{
    return variable < weights->if_true.count && weight_of(weights, variable)->digits > 0;
}

void literal_weights_multiply(LiteralWeights *weights, Lit lit, double factor)
{
    int32_t variable = lit_variable(lit);
    while (weights->if_true.count <= variable) {
        VEC_PUSH(weights->arena, weights->if_true, (Scientific){0});
        VEC_PUSH(weights->arena, weights->if_false, (Scientific){0});
    }
    if (!literal_weights_has(weights, variable))
        weight_of(weights, lit)->digits = weight_of(weights, -lit)->digits = 1;

    Scientific *weight = weight_of(weights, lit);
    long double product = (long double)weight->digits * factor, shift = floorl(log10l(product));
    weight->digits = (double)(product / powl(10, shift));
    weight->exponent += (int64_t)shift;
}

/* Counters read only 9 places of a plain decimal. */
void literal_weights_describe(const LiteralWeights *weights, Lit lit, Text *out)
{
    const Scientific *weight = weight_of(weights, lit);
    text_format(out, "%.15ge%+03" PRId64, weight->digits, weight->exponent);
}
