/* Random streams: SplitMix64 (Steele, Lea and Flood, 2014), or the user's own source. */
#ifndef ANNEAL_CORE_RANDOM_H
#define ANNEAL_CORE_RANDOM_H

#include "core/compiler.h"

#include <anneal/random.h>

struct anneal_random {
    uint64_t state;
    anneal_random_source *source;
    void *data;
};

ANNEAL_INLINE uint64_t anneal_scramble(uint64_t bits) {
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31);
}

/* Streams with different arguments are unrelated. */
anneal_random anneal_random_stream(uint64_t seed, uint64_t epoch, uint64_t task);

/* One draw from the user's source, in the high bits. */
uint64_t anneal_random_source_bits(anneal_random_source *source, void *data);

ANNEAL_INLINE uint64_t anneal_draw_bits(anneal_random *random) {
    if (ANNEAL_UNLIKELY(random->source))
        return anneal_random_source_bits(random->source, random->data);
    return anneal_scramble(random->state += 0x9e3779b97f4a7c15U);
}

/* 0 ... count - 1. The bias, under count / 2^32, is too small to matter to a search. */
ANNEAL_INLINE int32_t anneal_draw_index(anneal_random *random, int32_t count) {
    return (int32_t)(((anneal_draw_bits(random) >> 32) * (uint64_t)count) >> 32);
}

/* On the open interval (0, 1). */
ANNEAL_INLINE double anneal_draw_uniform(anneal_random *random) {
    return ((double)(int64_t)(anneal_draw_bits(random) >> 12) + 0.5) * 0x1p-52;
}

void anneal_shuffle(anneal_random *random, int32_t *items, int32_t count);

#endif
