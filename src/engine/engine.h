/* The inside of a run, for the engine's own files. */
#ifndef ANNEAL_ENGINE_ENGINE_H
#define ANNEAL_ENGINE_ENGINE_H

#include "engine/budget.h"
#include "engine/checkpoint.h"
#include "engine/cooling.h"
#include "engine/ranks.h"
#include "engine/report.h"
#include "engine/run.h"
#include "engine/strategy.h"
#include "engine/threads.h"

#include <stdatomic.h>

struct anneal_run {
    anneal_options options; /* with the default law and rule filled in */
    const anneal_model *model;
    int32_t threads;
    int32_t width;
    anneal_workload creating_load;
    anneal_workload searching_load;
    anneal_ranks ranks;
    anneal_budget budget;
    anneal_climate climate;
    anneal_reporter reporter;
    anneal_saver saver;

    const anneal_strategy_rules *strategy;
    void *strategy_data;
    int32_t planned_walkers;
    anneal_walker **walkers;
    size_t walker_capacity;
    int32_t walker_count;

    anneal_epoch epoch;
    double epoch_began;
    bool epoch_is_open;   /* its tasks were paused, for a checkpoint or a word between ranks */
    bool searching;       /* set-up is over, and was not cut short */
    int64_t steps_before; /* the open epoch */
    int64_t steps;
    double pause; /* the moment at which tasks pause */
    double goal;  /* the score at which to stop */

    atomic_bool interrupted; /* by the observer, or on another rank */
    atomic_bool ended;       /* out of time on another rank, or at the goal under a time budget */
    atomic_bool failed;
    anneal_error failure;

    anneal_stop stop;
    double best_seen;
};

/* Streams are named by an epoch and a task. These stand in for one or the other. */
#define ANNEAL_STREAM_EPOCH UINT64_MAX
#define ANNEAL_STREAM_CREATION (UINT64_MAX - 1)
#define ANNEAL_STREAM_SET_UP (UINT64_MAX - 2)

anneal_random anneal_run_stream(const anneal_run *run, uint64_t epoch, uint64_t task);

bool anneal_run_is_cancelled(const anneal_run *run);

/* The error that anneal_run_abort was given, if any. Not while tasks run. */
anneal_status anneal_run_failure(const anneal_run *run, anneal_error *error);

/* Whether this rank runs the walker. */
static inline bool anneal_run_owns(const anneal_run *run, int32_t walker) {
    return walker % run->ranks.count == run->ranks.rank;
}

static inline bool anneal_run_has_parts(const anneal_run *run) {
    return run->model->team && run->model->team->parts;
}

/* Whether work must go on despite a cancellation, since corners that were cut would go into a
 * checkpoint. A timed run is not reproducible anyway, and waits only briefly. */
bool anneal_run_must_stay_exact(const anneal_run *run);

#endif
