/* The clusters that Kruskal's algorithm forms from a 1-tree's edges, cheapest first. */
#ifndef ANNEAL_SPACES_TOUR_DENDROGRAM_H
#define ANNEAL_SPACES_TOUR_DENDROGRAM_H

#include "spaces/tour/sparse.h"

/* Merges by size, uncompressed. Each cluster is known by a city, and links to a larger one. */
typedef struct anneal_merge {
    int32_t parent;
    int32_t rank; /* of the link among all, from 0; INT32_MAX without one */
    double cost;  /* of the link's edge with penalties; hugely negative if it is fixed */
} anneal_merge;

/* By city, for the caller to free; NULL if memory runs out. The last city stays apart. */
anneal_merge *anneal_dendrogram_build(const anneal_sparse *graph);

/* The dearest edge on the tree's path between two cities is the last link on their way up. */
ANNEAL_INLINE double anneal_dendrogram_bottleneck(const anneal_merge *merges, int32_t a,
                                                  int32_t b) {
    double cost = 0;
    while (a != b) {
        const int32_t lower = merges[a].rank < merges[b].rank ? a : b;
        b ^= a ^ lower;
        a = merges[lower].parent;
        cost = merges[lower].cost;
    }
    return cost;
}

#endif
