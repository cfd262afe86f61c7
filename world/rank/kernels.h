/* The arithmetic that training and ranking spend their time in. */
#ifndef FIGMENT_WORLD_RANK_KERNELS_H
#define FIGMENT_WORLD_RANK_KERNELS_H

#include <stdint.h>

/* Every `width` is a multiple of this. Vectors need no alignment. */
enum { KERNEL_LANES = 8 };

typedef struct {
    float (*dot)(const float *a, const float *b, int32_t width);
    /* to += factor * from */
    void (*add)(float *to, const float *from, float factor, int32_t width);
    void (*scale)(float *vector, float factor, int32_t width);
} Kernels;

Kernels kernels_portable(void);
/* The fastest that this processor can run. Their rounding may differ from the portable ones'. */
Kernels kernels_fastest(void);

static inline int32_t kernel_width(int32_t dimensions)
{
    return (dimensions + KERNEL_LANES - 1) / KERNEL_LANES * KERNEL_LANES;
}

#endif
