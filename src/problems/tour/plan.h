/* How to spend a budget on a tour. It follows from the size, the options and the planned budget,
 * and never from the clock, so it is the same on every rank and after a resume. */
#ifndef ANNEAL_PROBLEMS_TOUR_PLAN_H
#define ANNEAL_PROBLEMS_TOUR_PLAN_H

#include "engine/run.h"
#include "moves/mix.h"
#include "spaces/tour/candidates.h"

enum {
    ANNEAL_MOVE_KICK,
    ANNEAL_MOVE_EXCHANGE
};

typedef enum anneal_tour_method {
    ANNEAL_METHOD_WHOLE,     /* each walker kicks a tour of its own */
    ANNEAL_METHOD_REGIONS,   /* walkers kick different parts of one tour */
    ANNEAL_METHOD_POPULATION /* walkers exchange edges */
} anneal_tour_method;

typedef struct anneal_tour_plan {
    anneal_tour_method method;
    anneal_mix mix;
    int64_t default_steps;
    anneal_candidate_care care;
    int32_t bound_iterations; /* negative if there is no time for a bound */
    double width;             /* of the beam in a first descent */
    double kicks;             /* that the whole budget would buy */

    int32_t members; /* of the largest population */
    bool has_set_members;
    double member_share; /* of the budget, that a round needs for each member */
    bool polishes;
    double kick_weight; /* how much more time than an exchange a kick takes for its budget */
} anneal_tour_plan;

/* Reads the options' moves; an error if they are unknown, or do not suit the strategy. */
anneal_status anneal_tour_plan_moves(const anneal_options *options, anneal_mix *mix,
                                     anneal_error *error);

anneal_tour_plan anneal_tour_plan_for(const anneal_run *run, const anneal_mix *mix,
                                      const anneal_cities *cities, bool wants_bound);

extern const anneal_mix anneal_tour_kicks_only;

#endif
