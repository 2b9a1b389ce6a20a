/* Each place's nearest others. */
#ifndef ANNEAL_SPACES_GEOMETRY_NEIGHBOURS_H
#define ANNEAL_SPACES_GEOMETRY_NEIGHBOURS_H

#include "spaces/geometry/effort.h"
#include "spaces/metric/metric.h"

/* Writes the `count` places that are cheapest to reach from place i, cheapest first, to
 * nearest[i * count ...]; `count` is below the metric's size. It takes O(n log n) with points and
 * O(n^2) without. Once told to stop it fills the remaining rows with any distinct places. */
anneal_status anneal_neighbours_find(const anneal_metric *metric, int32_t count,
                                     const anneal_effort *effort, int32_t *nearest,
                                     anneal_error *error);

typedef struct anneal_neighbour_query {
    const anneal_metric *metric;
    const int32_t *places; /* search among these, and answer with indices into them; NULL for all */
    int32_t place_count;
    int32_t count;
    /* 0, 4 or 8. Each row gets so many more entries: the nearest in each sector of the plane that
     * the first `count` miss, or -1. They are what joins clusters. */
    int32_t sectors;
    bool abandons; /* once told to stop, it leaves the remaining rows unwritten */
} anneal_neighbour_query;

/* The general form of anneal_neighbours_find; false if memory runs out. */
bool anneal_neighbours_search(const anneal_neighbour_query *query, const anneal_effort *effort,
                              int32_t *nearest);

#endif
