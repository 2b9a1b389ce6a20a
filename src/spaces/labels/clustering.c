#include "spaces/labels/clustering.h"

#include "core/memory.h"

#include <float.h>
#include <math.h>

enum {
    SHUFFLED_BLOCK = 1024 /* vertices; shuffling all of them would miss the cache at each */
};

static const double STALLED_SHARE = 0.9;
static const double RATING_NOISE = 0.5;
static const double JOINING_HANDICAP = 0.5; /* for a neighbour that is in a cluster already */
static const double OUTER_SHARE = 0.7;      /* of a new member's edges */

typedef struct clustering {
    const level *graph;
    const int64_t *groups;
    double heaviest;
    int32_t *leader; /* -1 until the vertex is in a cluster */
    double *weight;  /* by leader */
    double *reach;   /* by leader: the weight of the edges that leave the cluster, roughly */
    int32_t loner;   /* the last vertex without neighbours, or -1 */
} clustering;

static bool can_join(const clustering *job, int32_t vertex, int32_t leader) {
    return job->weight[vertex] + job->weight[leader] <= job->heaviest &&
           (!job->groups || job->groups[vertex] == job->groups[leader]);
}

/* Rates an edge by its share of all that leave its ends, so loosely attached pieces become
 * clusters of their own. */
static int32_t choose_leader(const clustering *job, int32_t vertex, uint64_t noise) {
    const adjacency adjacent = job->graph->adjacent;
    const double noise_unit = RATING_NOISE * 0x1p-16;
    int32_t chosen = vertex;
    double best = 0;
    for (uint32_t slot = adjacent.first[vertex]; slot < adjacent.first[vertex + 1]; slot++) {
        const int32_t neighbor = adjacent.neighbor[slot];
        const bool is_free = job->leader[neighbor] < 0;
        const int32_t leader = is_free ? neighbor : job->leader[neighbor];
        noise = noise * 6364136223846793005U + 1;
        const double rating =
            adjacency_weight(&adjacent, slot) * (1 + noise_unit * (double)(int32_t)(noise >> 48)) *
            (is_free ? 1 : JOINING_HANDICAP) / (job->reach[leader] + job->reach[vertex] + DBL_MIN);
        if (rating > best && can_join(job, vertex, leader)) {
            best = rating;
            chosen = leader;
        }
    }
    return chosen;
}

static void place(clustering *job, int32_t vertex, anneal_random *random) {
    const uint32_t *first = job->graph->adjacent.first;
    int32_t leader = choose_leader(job, vertex, anneal_draw_bits(random));
    if (first[vertex] == first[vertex + 1]) {
        leader = job->loner >= 0 && can_join(job, vertex, job->loner) ? job->loner : vertex;
        job->loner = leader == vertex ? vertex : -1;
    }
    job->leader[vertex] = job->leader[leader] = leader;
    if (leader == vertex)
        return;
    job->weight[leader] += job->weight[vertex];
    job->reach[leader] += OUTER_SHARE * job->reach[vertex];
}

static void form_clusters(clustering *job, anneal_random *random) {
    const int32_t count = job->graph->count;
    const adjacency *adjacent = &job->graph->adjacent;
    for (int32_t vertex = 0; vertex < count; vertex++) {
        job->leader[vertex] = -1;
        job->weight[vertex] = anneal_level_weight(job->graph, vertex);
        double reach = 0;
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++)
            reach += fabs(adjacency_weight(adjacent, slot));
        job->reach[vertex] = reach;
    }
    for (int32_t begin = 0; begin < count; begin += SHUFFLED_BLOCK) {
        int32_t order[SHUFFLED_BLOCK];
        const int32_t size = count - begin < SHUFFLED_BLOCK ? count - begin : SHUFFLED_BLOCK;
        for (int32_t index = 0; index < size; index++)
            order[index] = begin + index;
        anneal_shuffle(random, order, size);
        for (int32_t index = 0; index < size; index++)
            if (job->leader[order[index]] < 0)
                place(job, order[index], random);
    }
}

static int32_t number_clusters(const int32_t *leader, int32_t count, int32_t *cluster) {
    int32_t clusters = 0;
    for (int32_t vertex = 0; vertex < count; vertex++)
        cluster[vertex] = -1;
    for (int32_t vertex = 0; vertex < count; vertex++) {
        if (cluster[leader[vertex]] < 0)
            cluster[leader[vertex]] = clusters++;
        cluster[vertex] = cluster[leader[vertex]];
    }
    return clusters;
}

clustering_outcome anneal_levels_coarsen(level_stack *stack, int64_t *groups, double heaviest,
                                         anneal_random *random) {
    const int32_t count = anneal_levels_top(stack)->count;
    clustering job = {.graph = anneal_levels_top(stack),
                      .groups = groups,
                      .heaviest = heaviest,
                      .leader = ANNEAL_NEW(int32_t, count),
                      .weight = ANNEAL_NEW(double, count),
                      .reach = ANNEAL_NEW(double, count),
                      .loner = -1};
    int32_t *cluster = ANNEAL_NEW(int32_t, count);
    const bool ready = job.leader && job.weight && job.reach && cluster;
    int32_t clusters = count;
    if (ready) {
        form_clusters(&job, random);
        clusters = number_clusters(job.leader, count, cluster);
    }
    free(job.leader);
    free(job.weight);
    free(job.reach);
    if (clusters >= STALLED_SHARE * count || stack->depth == MOST_LEVELS - 1) {
        free(cluster);
        return ready ? CLUSTERING_STALLED : CLUSTERING_NO_MEMORY;
    }
    for (int32_t vertex = 0; groups && vertex < count; vertex++)
        groups[cluster[vertex]] = groups[vertex];
    return anneal_levels_push(stack, cluster, clusters) ? CLUSTERING_DONE : CLUSTERING_NO_MEMORY;
}
