#include "spaces/path/pool.h"

#include "core/memory.h"

bool anneal_pool_open(anneal_pool *pool, int32_t size, int32_t capacity) {
    *pool = (anneal_pool){.size = size,
                          .next = ANNEAL_NEW(int32_t, (size_t)size * (size_t)capacity),
                          .holders = ANNEAL_NEW(uint16_t, (size_t)size * ANNEAL_POOL_COUNTERS),
                          .losses = ANNEAL_NEW(double, capacity + 2)};
    for (int32_t h = 2; pool->losses && h <= capacity + 1; h++)
        pool->losses[h] = h * log(h) - (h - 1) * log(h - 1);
    return pool->next && pool->holders && pool->losses;
}

void anneal_pool_release(anneal_pool *pool) {
    free(pool->next);
    free(pool->holders);
    free(pool->losses);
}

void anneal_pool_publish(anneal_pool *pool, int32_t member, const anneal_path *path) {
    int32_t *next = pool->next + (size_t)member * (size_t)pool->size;
    const bool is_new = member == pool->members;
    for (int32_t node = 0; node < pool->size; node++) {
        if (next[node] == path->next[node] && !is_new)
            continue;
        if (!is_new)
            pool->holders[anneal_pool_counter(node, next[node])]--;
        next[node] = path->next[node];
        pool->holders[anneal_pool_counter(node, next[node])]++;
    }
    pool->members += is_new;
}
