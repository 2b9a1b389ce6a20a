#include "core/random.h"

#include <math.h>

anneal_random anneal_random_stream(uint64_t seed, uint64_t epoch, uint64_t task) {
    const uint64_t odd = 0x9e3779b97f4a7c15U;
    uint64_t state = anneal_scramble(seed + odd);
    state = anneal_scramble(state + odd * (epoch + 1));
    return (anneal_random){.state = anneal_scramble(state + odd * (task + 1))};
}

uint64_t anneal_random_source_bits(anneal_random_source *source, void *data) {
    const double draw = fmin(fmax(source(data), 0), 1 - 0x1p-53);
    const uint64_t bits = (uint64_t)(draw * 0x1p64);
    /* Many sources have only 31 bits; moves that split one draw in two need the low ones. */
    return bits ^ (anneal_scramble(bits) >> 32);
}

void anneal_shuffle(anneal_random *random, int32_t *items, int32_t count) {
    for (int32_t last = count - 1; last > 0; last--) {
        const int32_t other = anneal_draw_index(random, last + 1);
        const int32_t item = items[last];
        items[last] = items[other];
        items[other] = item;
    }
}

double anneal_random_uniform(anneal_random *random) {
    return anneal_draw_uniform(random);
}

int32_t anneal_random_index(anneal_random *random, int32_t count) {
    return count > 0 ? anneal_draw_index(random, count) : 0;
}

/* Box and Muller's transform: a fixed number of draws, and no spare value to remember. */
double anneal_random_normal(anneal_random *random) {
    const double radius = sqrt(-2 * log(anneal_draw_uniform(random)));
    return radius * cos(2 * M_PI * anneal_draw_uniform(random));
}
