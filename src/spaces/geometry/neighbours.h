/* Each place's nearest others. */
#ifndef ANNEAL_SPACES_GEOMETRY_NEIGHBOURS_H
#define ANNEAL_SPACES_GEOMETRY_NEIGHBOURS_H

#include "spaces/metric/metric.h"

/* Lets long work be shared and cut short. Zeroed, it is one thread that never stops. */
typedef struct anneal_effort {
    int32_t threads;
    bool (*must_stop)(const void *data); /* called from any thread */
    const void *data;
} anneal_effort;

static inline bool anneal_effort_is_over(const anneal_effort *effort) {
    return effort->must_stop && effort->must_stop(effort->data);
}

/* Writes the `count` places that are cheapest to reach from place i, cheapest first, to
 * nearest[i * count ...]; `count` is below the metric's size. It takes O(n log n) with points and
 * O(n^2) without. Once told to stop it fills the remaining rows with any distinct places. */
anneal_status anneal_neighbours_find(const anneal_metric *metric, int32_t count,
                                     const anneal_effort *effort, int32_t *nearest,
                                     anneal_error *error);

#endif
