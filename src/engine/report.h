/* Telling the observer how the run goes. */
#ifndef ANNEAL_ENGINE_REPORT_H
#define ANNEAL_ENGINE_REPORT_H

#include "engine/walker.h"

#include <stdatomic.h>

typedef struct anneal_reporter {
    int64_t interval;          /* the user's, if there is an observer */
    int64_t most_steps_unseen; /* so that a short run is reported often enough */
    _Atomic int64_t steps;     /* tasks add to these two as they go */
    _Atomic double best;

    /* At the last report. */
    double moment;
    double progress;
    int64_t reported_steps;
    int64_t walker_steps;
    int64_t walker_accepted;
    double acceptance_rate;
} anneal_reporter;

void anneal_report_begin(anneal_run *run);

/* From a task that has made `steps` more. */
void anneal_report_steps(const anneal_walker *walker, int64_t steps, bool is_caller, double now);

/* Between epochs. */
void anneal_report_epoch(anneal_run *run, bool is_last);

#endif
