/* Building a result. A problem's `evaluate` makes one by a plain recount, and its `solve` ends by
 * calling that, so no answer rests on the search's own bookkeeping. */
#ifndef ANNEAL_CORE_RESULT_H
#define ANNEAL_CORE_RESULT_H

#include "core/compiler.h"

#include <anneal/result.h>

struct anneal_result {
    const char *kind; /* a literal that names the problem: "tsp", "qap" ... */
    double objective;
    double lower_bound;
    int32_t size;
    int32_t *indices;
    double *values;
    char **violations; /* feasible means that there are none */
    size_t violation_count;
    size_t violation_capacity;
    size_t violations_left_out;
    void *detail; /* for the problem's own accessors */
    void (*free_detail)(void *detail);

    /* The engine fills these in. */
    double best_seen;
    anneal_stop stop;
    uint64_t seed;
    int64_t steps;
    double seconds;
    int32_t walkers;
};

/* Copies whichever of `indices` and `values` is not NULL. */
anneal_status anneal_result_create(const char *kind, int32_t size, const int32_t *indices,
                                   const double *values, anneal_result **result,
                                   anneal_error *error);

/* Makes the result infeasible. Past a hundred reasons, the rest are only counted. */
anneal_status anneal_result_add_violation(anneal_result *result, anneal_error *error,
                                          const char *format, ...) ANNEAL_PRINTF(3, 4);

/* An argument error unless `result` is of this kind and, if `size` >= 0, of this size. */
anneal_status anneal_result_expect(const anneal_result *result, const char *kind, int32_t size,
                                   anneal_error *error);

#endif
