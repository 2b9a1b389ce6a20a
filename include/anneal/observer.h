/* Watching a run, and stopping it. */
#ifndef ANNEAL_OBSERVER_H
#define ANNEAL_OBSERVER_H

#include <anneal/status.h>

ANNEAL_BEGIN_DECLARATIONS

/* Temperature, current cost and acceptance rate are the first walker's. Costs are in the
 * problem's own sense, so they rise when it maximises. */
typedef struct anneal_progress {
    size_t size;
    int64_t step;        /* candidates so far, over all walkers */
    int64_t walker_step; /* the first walker's share of them */
    double seconds;
    double budget_used; /* from 0 to 1 */
    double temperature; /* at which the latest candidate was judged */
    double log_temperature;
    double current;
    double best;            /* over all walkers; infinite until something is feasible */
    double acceptance_rate; /* since the last report */
    /* The latest candidate. A move that gave up early reports an infinite change. */
    double change;
    double probability; /* NaN if the rule states none */
    bool accepted;
} anneal_progress;

/* Called on the thread that called the solver. Return false to stop the run. */
typedef bool anneal_observer(const anneal_progress *progress, void *data);

/* A flag that stops every run that was given it. Each returns its best answer so far. */
typedef struct anneal_cancel anneal_cancel;

ANNEAL_API anneal_status anneal_cancel_create(anneal_cancel **cancel, anneal_error *error);
ANNEAL_API void anneal_cancel_free(anneal_cancel *cancel);

/* Safe from any thread, and from a signal handler. */
ANNEAL_API void anneal_cancel_request(anneal_cancel *cancel);
ANNEAL_API bool anneal_cancel_requested(const anneal_cancel *cancel);

ANNEAL_END_DECLARATIONS
#endif
