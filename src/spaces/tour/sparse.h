/* A sparse, connected graph that holds nearly all edges of good tours, and its least 1-trees. A
 * 1-tree is a spanning tree of all cities but the last, and two edges from the last. */
#ifndef ANNEAL_SPACES_TOUR_SPARSE_H
#define ANNEAL_SPACES_TOUR_SPARSE_H

#include "spaces/tour/cities.h"

typedef struct anneal_sparse_edge {
    int32_t a; /* below b */
    int32_t b;
    double cost; /* without penalties */
} anneal_sparse_edge;

typedef struct anneal_sparse {
    const anneal_cities *cities;
    const anneal_effort *effort;
    anneal_sparse_edge *edges;
    size_t count;
    size_t capacity;

    int32_t *tree; /* the 1-tree's edges, as many as cities; the last city's two come last */
    struct anneal_live_edge *live;
    size_t live_capacity;
    uint64_t *cheapest;
    int32_t *parent;
    int32_t *label;
} anneal_sparse;

/* Joins each city to its `nearest` neighbours, to its nearest in each of `sectors`, to the next by
 * number, to the hub and along fixed edges. False if memory runs out; release it in any case. */
bool anneal_sparse_build(const anneal_cities *cities, int32_t nearest, int32_t sectors,
                         const anneal_effort *effort, anneal_sparse *graph);
void anneal_sparse_release(anneal_sparse *graph);

/* Frees what only anneal_sparse_span needs, which is half of the graph's memory. */
void anneal_sparse_stop_spanning(anneal_sparse *graph);

/* Adds those of the edges that it lacks. False if memory runs out. */
bool anneal_sparse_include(anneal_sparse *graph, const anneal_links *edges, int32_t count);

/* The least cost, if that is negative, and else 0. */
double anneal_sparse_floor(const anneal_sparse *graph);

/* Sets `tree` to the least 1-tree that holds the fixed edges, to single precision. Once the effort
 * is over, it may leave none. */
void anneal_sparse_span(anneal_sparse *graph, const double *penalties);

ANNEAL_INLINE double anneal_sparse_penalised(const anneal_sparse *graph,
                                             const anneal_sparse_edge *edge) {
    const anneal_city *city = graph->cities->city;
    return edge->cost + (double)(city[edge->a].penalty + city[edge->b].penalty);
}

#endif
