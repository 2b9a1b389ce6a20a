/* The cycles of a population as last published, and how many of them hold each arc. */
#ifndef ANNEAL_SPACES_PATH_POOL_H
#define ANNEAL_SPACES_PATH_POOL_H

#include "spaces/path/path.h"

enum {
    ANNEAL_POOL_COUNTERS = 64 /* for each node; arcs that share one only blur the entropy */
};

typedef struct anneal_pool {
    int32_t size; /* of a cycle */
    int32_t members;
    int32_t *next; /* a row for each member */
    uint16_t *holders;
    double *losses; /* entry h: the entropy that is lost when an arc gains its h-th holder */
} anneal_pool;

/* For up to `capacity` members. False if memory runs out; release it in any case. */
bool anneal_pool_open(anneal_pool *pool, int32_t size, int32_t capacity);
void anneal_pool_release(anneal_pool *pool);

/* Brings a member up to date, or adds the next one. */
void anneal_pool_publish(anneal_pool *pool, int32_t member, const anneal_path *path);

ANNEAL_INLINE size_t anneal_pool_counter(int32_t from, int32_t to) {
    return (size_t)from * ANNEAL_POOL_COUNTERS + (size_t)to % ANNEAL_POOL_COUNTERS;
}

/* The entropy lost if one member's arc out of `from` is turned from one node to another. */
ANNEAL_INLINE double anneal_pool_loss(const anneal_pool *pool, int32_t from, int32_t was,
                                      int32_t to) {
    return pool->losses[pool->holders[anneal_pool_counter(from, to)] + 1] -
           pool->losses[pool->holders[anneal_pool_counter(from, was)]];
}

#endif
