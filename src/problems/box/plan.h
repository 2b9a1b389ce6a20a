/* The scheme of one solve, settled from the box's settings and the options. */
#ifndef ANNEAL_PROBLEMS_BOX_PLAN_H
#define ANNEAL_PROBLEMS_BOX_PLAN_H

#include "engine/options.h"
#include "moves/mix.h"
#include "spaces/box/sample.h"

typedef struct anneal_box_plan {
    const anneal_box *box;
    anneal_options options; /* with the scheme's law and constants filled in */
    bool automatic;         /* the portfolio runs; otherwise plain steps do */
    anneal_mix steps;
    int64_t reannealing_interval; /* 0 for none */
    int64_t default_steps;
    double depth;              /* how far ln T falls over the budget, unless the user says */
    anneal_sample *calibrated; /* the best point that calibration met, or NULL */
} anneal_box_plan;

anneal_status anneal_box_plan_settle(const anneal_box *box, const anneal_options *options,
                                     anneal_box_plan *plan, anneal_error *error);

/* The very-fast law's c from a variable's m and n, or from ANNEAL_BOX_ALL's; NaN without either. */
double anneal_box_decay(const anneal_box_plan *plan, int32_t variable);

#endif
