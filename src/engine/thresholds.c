#include "engine/thresholds.h"

#include <string.h>

/* An odd number below 2^31. The multipliers are those of C. Wellons's "lowbias32". */
ANNEAL_INLINE int32_t draw(uint64_t key, uint32_t index) {
    uint32_t bits = index * 0x9e3779b9U + (uint32_t)key;
    bits = (bits ^ (bits >> 16)) * 0x7feb352dU + (uint32_t)(key >> 32);
    bits = (bits ^ (bits >> 15)) * 0x846ca68bU;
    return (int32_t)((bits ^ (bits >> 16)) >> 1) | 1;
}

/* ln(numerator / 2^31), to float precision, in operations that vectorise. */
ANNEAL_INLINE float log_of_fraction(int32_t numerator) {
    const int32_t root_half = 0x3f3504f3;
    float mantissa = (float)numerator;
    int32_t bits = 0;
    memcpy(&bits, &mantissa, sizeof bits);
    const int32_t exponent = (bits - root_half) >> 23;
    bits -= exponent << 23;
    memcpy(&mantissa, &bits, sizeof bits);
    const float s = (mantissa - 1) / (mantissa + 1);
    const float square = s * s;
    const float series = 2 + square * (2.0F / 3 + square * (2.0F / 5 + square * (2.0F / 7)));
    return (float)(exponent - 31) * 0.69314718F + s * series;
}

ANNEAL_VECTORISED static void fill_exponential(float *units, int32_t count, uint64_t key,
                                               uint32_t first) {
    for (int32_t i = 0; i < count; i++)
        units[i] = 0 - log_of_fraction(draw(key, first + (uint32_t)i));
}

ANNEAL_VECTORISED static void fill_logistic(float *units, int32_t count, uint64_t key,
                                            uint32_t first) {
    for (int32_t i = 0; i < count; i++) {
        const int32_t drawn = draw(key, first + (uint32_t)i);
        units[i] = log_of_fraction(INT32_MAX - drawn + 1) - log_of_fraction(drawn);
    }
}

void anneal_fill_exponential(float *units, int32_t count, uint64_t key, uint32_t first) {
    fill_exponential(units, count, key, first);
}

void anneal_fill_logistic(float *units, int32_t count, uint64_t key, uint32_t first) {
    fill_logistic(units, count, key, first);
}

void anneal_fill_ones(float *units, int32_t count, uint64_t key, uint32_t first) {
    (void)key, (void)first;
    for (int32_t i = 0; i < count; i++)
        units[i] = 1;
}

void anneal_fill_zeros(float *units, int32_t count, uint64_t key, uint32_t first) {
    (void)key, (void)first;
    memset(units, 0, (size_t)count * sizeof *units);
}
