/* The solver for cycles with a direction: asymmetric costs, precedences, or both. */
#ifndef ANNEAL_PROBLEMS_PATH_SOLVE_H
#define ANNEAL_PROBLEMS_PATH_SOLVE_H

#include "engine/run.h"
#include "spaces/metric/metric.h"

/* Everything is borrowed. */
typedef struct anneal_path_request {
    const anneal_metric *metric; /* of any kind and any size from 1 */
    const int32_t *fixed;        /* pairs of a place and the next */
    size_t fixed_count;
    const int32_t *precedences; /* pairs of an earlier and a later place */
    size_t precedence_count;
    /* A cycle that meets those constraints. Precedences count from its first place. */
    const int32_t *feasible;
    const int32_t *start; /* another such, from the same place, to begin with; or NULL */
} anneal_path_request;

/* Executes an open run, and writes the best cycle found. A forbidden arc is only a large cost.
 * *bound is a true lower bound on the length, or NaN if none was proved. */
anneal_status anneal_path_solve(anneal_run *run, const anneal_path_request *request, int32_t *cycle,
                                double *bound, anneal_error *error);

#endif
