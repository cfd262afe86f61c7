/* Seeded random numbers (SplitMix64), the same on every machine. */
#ifndef FIGMENT_SUPPORT_RNG_H
#define FIGMENT_SUPPORT_RNG_H

#include <stdint.h>

typedef struct {
    uint64_t state;
} Rng;

static inline uint64_t rng_next(Rng *rng)
{
    uint64_t bits = rng->state += 0x9E3779B97F4A7C15U;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31);
}

/* Stream `index` of `seed`. Streams are unrelated, so work can be split in any way. */
static inline Rng rng_stream(uint64_t seed, uint64_t index)
{
    Rng rng = {seed};
    rng.state = rng_next(&rng) ^ index;
    return (Rng){rng_next(&rng)};
}

/* Even over 0 to bound - 1. */
static inline uint64_t rng_below(Rng *rng, uint64_t bound)
{
    __extension__ typedef unsigned __int128 Wide;
    return (uint64_t)((Wide)rng_next(rng) * bound >> 64);
}

static inline int32_t rng_index(Rng *rng, int32_t count)
{
    return (int32_t)rng_below(rng, (uint64_t)count);
}

/* Even over [0, 1). */
static inline double rng_unit(Rng *rng)
{
    return (double)(int64_t)(rng_next(rng) >> 11) * 0x1p-53;
}

/* An index in proportion to its weight; -1 if all the weights are 0. */
static inline int32_t rng_weighted(Rng *rng, const double *weights, int32_t count)
{
    double total = 0;
    for (int32_t i = 0; i < count; i++)
        total += weights[i];
    double left = rng_unit(rng) * total;
    int32_t drawn = -1;
    for (int32_t i = 0; i < count && left >= 0; i++) {
        drawn = weights[i] > 0 ? i : drawn;
        left -= weights[i];
    }
    return drawn;
}

static inline void rng_shuffle(Rng *rng, int32_t *items, int32_t count)
{
    for (int32_t i = count - 1; i > 0; i--) {
        int32_t other = rng_index(rng, i + 1), item = items[i];
        items[i] = items[other];
        items[other] = item;
    }
}

#endif
