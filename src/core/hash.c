#include "core/hash.h"

#include "core/random.h"

#include <string.h>

static uint64_t fold(uint64_t hash, uint64_t word) {
    return anneal_scramble((hash ^ word) + 0x9e3779b97f4a7c15U);
}

uint64_t anneal_hash_integer(uint64_t hash, int64_t value) {
    return fold(hash, (uint64_t)value);
}

uint64_t anneal_hash_real(uint64_t hash, double value) {
    uint64_t bits = UINT64_MAX; /* machines differ in the bits of a NaN */
    if (!__builtin_isnan(value))
        memcpy(&bits, &value, sizeof bits);
    return fold(hash, bits);
}

uint64_t anneal_hash_text(uint64_t hash, const char *text) {
    return anneal_hash_bytes(hash, text, text ? strlen(text) : 0);
}

uint64_t anneal_hash_bytes(uint64_t hash, const void *bytes, size_t count) {
    const uint8_t *next = bytes;
    for (size_t start = 0; start < count; start += 8) {
        const size_t width = count - start < 8 ? count - start : 8;
        uint64_t word = 0;
        for (size_t i = 0; i < width; i++)
            word |= (uint64_t)next[start + i] << (8 * i);
        hash = fold(hash, word);
    }
    return fold(hash, count);
}

uint64_t anneal_hash_int32(uint64_t hash, const int32_t *values, size_t count) {
    for (size_t i = 0; values && i < count; i++)
        hash = anneal_hash_integer(hash, values[i]);
    return hash;
}

uint64_t anneal_hash_int64(uint64_t hash, const int64_t *values, size_t count) {
    for (size_t i = 0; values && i < count; i++)
        hash = anneal_hash_integer(hash, values[i]);
    return hash;
}

uint64_t anneal_hash_double(uint64_t hash, const double *values, size_t count) {
    for (size_t i = 0; values && i < count; i++)
        hash = anneal_hash_real(hash, values[i]);
    return hash;
}
