/* The answer to any problem, and how the run went. */
#ifndef ANNEAL_RESULT_H
#define ANNEAL_RESULT_H

#include <anneal/status.h>

ANNEAL_BEGIN_DECLARATIONS

typedef struct anneal_result anneal_result;

typedef enum anneal_stop {
    ANNEAL_STOP_STEPS = 0, /* also for a solution that was only evaluated */
    ANNEAL_STOP_TIME = 1,
    ANNEAL_STOP_TEMPERATURE = 2,
    ANNEAL_STOP_TARGET = 3,
    ANNEAL_STOP_OPTIMAL = 4,
    ANNEAL_STOP_INTERRUPTED = 5
} anneal_stop;

/* "steps", "time", "temperature", "target", "optimal" or "interrupted". */
ANNEAL_API const char *anneal_stop_name(anneal_stop stop);

ANNEAL_API void anneal_result_free(anneal_result *result);

/* Recomputed from the solution, apart from the search. */
ANNEAL_API double anneal_result_objective(const anneal_result *result);

/* A solve that finds nothing feasible still succeeds, with its best attempt and the reasons. */
ANNEAL_API bool anneal_result_feasible(const anneal_result *result);
ANNEAL_API size_t anneal_result_violation_count(const anneal_result *result);
ANNEAL_API const char *anneal_result_violation(const anneal_result *result, size_t index);

/* The solution has `size` entries, which the result owns: indices for a discrete problem (an
 * order, labels, locations), values for a continuous one. The other array is NULL. */
ANNEAL_API int32_t anneal_result_size(const anneal_result *result);
ANNEAL_API const int32_t *anneal_result_indices(const anneal_result *result);
ANNEAL_API const double *anneal_result_values(const anneal_result *result);

/* A proven lower bound on the objective, or NaN. */
ANNEAL_API double anneal_result_lower_bound(const anneal_result *result);

/* The best objective that the search met. It differs from the answer's under ANNEAL_LOOP_B. */
ANNEAL_API double anneal_result_best_seen(const anneal_result *result);

ANNEAL_API anneal_stop anneal_result_stop(const anneal_result *result);
ANNEAL_API uint64_t anneal_result_seed(const anneal_result *result);
ANNEAL_API int64_t anneal_result_steps(const anneal_result *result);
ANNEAL_API double anneal_result_seconds(const anneal_result *result);
ANNEAL_API int32_t anneal_result_walkers(const anneal_result *result);

ANNEAL_END_DECLARATIONS
#endif
