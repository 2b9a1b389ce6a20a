/* The solver for tours under a symmetric metric. docs/tours.md tells how it works. */
#ifndef ANNEAL_PROBLEMS_TOUR_SOLVE_H
#define ANNEAL_PROBLEMS_TOUR_SOLVE_H

#include "engine/run.h"
#include "spaces/metric/metric.h"

/* The names that it takes as the options' moves. */
#define ANNEAL_TOUR_MOVE_KICK "k-opt"
#define ANNEAL_TOUR_MOVE_EXCHANGE "edge-exchange"

/* Everything is borrowed. */
typedef struct anneal_tour_request {
    const anneal_metric *metric; /* symmetric, of any kind and any size from 1 */
    /* Edge i joins fixed[2 * i] and fixed[2 * i + 1]. The caller has checked that they are distinct
     * and form disjoint paths, or one whole tour. */
    const int32_t *fixed;
    int32_t fixed_count;
    const int32_t *start; /* an order that holds every fixed edge, or NULL */
    bool wants_bound;
    uint64_t fingerprint; /* of the metric; the rest is added here */
} anneal_tour_request;

/* Executes an open run, and writes the best order found, which holds every fixed edge. A forbidden
 * arc is only a large cost. *bound is a true lower bound on the length, or NaN if none was proved.
 */
anneal_status anneal_tour_solve(anneal_run *run, const anneal_tour_request *request, int32_t *order,
                                double *bound, anneal_error *error);

#endif
