#include "world/rank/kernels.h"

/* A sum for each lane lets a compiler use vector instructions without reordering additions. */
static float dot_portable(const float *a, const float *b, int32_t width)
{
    float sums[KERNEL_LANES] = {0}, total = 0;
    for (int32_t i = 0; i < width; i += KERNEL_LANES)
        for (int lane = 0; lane < KERNEL_LANES; lane++)
            sums[lane] += a[i + lane] * b[i + lane];
    for (int lane = 0; lane < KERNEL_LANES; lane++)
        total += sums[lane];
    return total;
}

static void add_portable(float *to, const float *from, float factor, int32_t width)
{
    for (int32_t i = 0; i < width; i++)
        to[i] += factor * from[i];
}

static void scale_portable(float *vector, float factor, int32_t width)
{
    for (int32_t i = 0; i < width; i++)
        vector[i] *= factor;
}

Kernels kernels_portable(void)
{
    return (Kernels){dot_portable, add_portable, scale_portable};
}

#ifdef __x86_64__
#include <immintrin.h>

#define AVX2 __attribute__((target("avx2,fma")))

AVX2 static float dot_avx2(const float *a, const float *b, int32_t width)
{
    __m256 sums = _mm256_setzero_ps();
    for (int32_t i = 0; i < width; i += KERNEL_LANES)
        sums = _mm256_fmadd_ps(_mm256_loadu_ps(a + i), _mm256_loadu_ps(b + i), sums);
    __m128 four = _mm_add_ps(_mm256_castps256_ps128(sums), _mm256_extractf128_ps(sums, 1));
    __m128 two = _mm_add_ps(four, _mm_movehl_ps(four, four));
    return _mm_cvtss_f32(_mm_add_ss(two, _mm_movehdup_ps(two)));
}

AVX2 static void add_avx2(float *to, const float *from, float factor, int32_t width)
{
    __m256 factors = _mm256_set1_ps(factor);
    for (int32_t i = 0; i < width; i += KERNEL_LANES)
        _mm256_storeu_ps(to + i,
                         _mm256_fmadd_ps(factors, _mm256_loadu_ps(from + i), _mm256_loadu_ps(to + i)));
}

AVX2 static void scale_avx2(float *vector, float factor, int32_t width)
{
    __m256 factors = _mm256_set1_ps(factor);
    for (int32_t i = 0; i < width; i += KERNEL_LANES)
        _mm256_storeu_ps(vector + i, _mm256_mul_ps(factors, _mm256_loadu_ps(vector + i)));
}
#endif

Kernels kernels_fastest(void)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return (Kernels){dot_avx2, add_avx2, scale_avx2};
#endif
    return kernels_portable();
}
