/* How much a run may spend, and how much of that is used. */
#ifndef ANNEAL_ENGINE_BUDGET_H
#define ANNEAL_ENGINE_BUDGET_H

#include "engine/options.h"

typedef struct anneal_budget {
    int64_t steps; /* INT64_MAX without a step budget */
    bool is_timed; /* time is the only budget, so the run need not be reproducible */

    /* Moments are readings of anneal_clock(). */
    double opened;
    double deadline;       /* INFINITY without a time budget */
    double seconds_before; /* that the run took up to its checkpoint */
    double search_began;   /* INFINITY during set-up */
    double share_before;   /* of the search's time, likewise */
} anneal_budget;

anneal_budget anneal_budget_of(const anneal_options *options);

/* Since the run first began. */
double anneal_budget_seconds(const anneal_budget *budget, double now);

/* The share of the search's time that is gone. */
double anneal_budget_time_share(const anneal_budget *budget, double now);

/* The share of the whole budget that is used, from 0 to 1. */
double anneal_budget_progress(const anneal_budget *budget, double steps, double time_share);

#endif
