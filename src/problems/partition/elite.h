/* A few of the best partitions that a walker's cycles have ended with. */
#ifndef ANNEAL_PROBLEMS_PARTITION_ELITE_H
#define ANNEAL_PROBLEMS_PARTITION_ELITE_H

#include "core/archive.h"
#include "core/random.h"
#include "spaces/graph/graph.h"

enum {
    ELITE_MOST = 12
};

typedef struct elite {
    const anneal_graph *graph;
    int32_t capacity;
    int32_t count;
    double scores[ELITE_MOST];
    int32_t *labels; /* one member after another */
} elite;

/* False if memory ran out; anneal_elite_release is safe either way. */
bool anneal_elite_init(elite *pool, const anneal_graph *graph);
void anneal_elite_release(elite *pool);

/* In a full pool it replaces the most alike of those that are no better, if there is one. */
void anneal_elite_offer(elite *pool, const int32_t *labels, double score);

/* These need a member. */
int32_t anneal_elite_best(const elite *pool);
int32_t anneal_elite_draw(const elite *pool, anneal_random *random); /* favours the better */

void anneal_elite_transfer(elite *pool, anneal_archive *archive, int32_t part_count);

static inline int32_t *anneal_elite_member(const elite *pool, int32_t member) {
    return pool->labels + (size_t)member * (size_t)pool->graph->vertex_count;
}

#endif
