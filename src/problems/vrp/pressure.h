/* Steers the price of each rule. While the routes are hot they may break it a little, which lets
 * stops pass between full vehicles; that allowance shrinks, and in the end the routes are feasible
 * about half of the time. */
#ifndef ANNEAL_PROBLEMS_VRP_PRESSURE_H
#define ANNEAL_PROBLEMS_VRP_PRESSURE_H

#include "problems/vrp/search.h"

/* Sums over the steps since the last adjustment. */
typedef struct anneal_pressure {
    double steps;
    double excess[ANNEAL_RULE_COUNT];
    double breached[ANNEAL_RULE_COUNT];
    double position;                 /* in the leg, at the last adjustment */
    double usual[ANNEAL_RULE_COUNT]; /* the weights while the routes were setting */
} anneal_pressure;

void anneal_vrp_first_weights(const anneal_vrp_search *search, double weights[ANNEAL_RULE_COUNT]);

ANNEAL_INLINE void anneal_pressure_note(anneal_pressure *pressure, const anneal_plan *plan) {
    pressure->steps++;
    for (int rule = 0; rule < ANNEAL_RULE_COUNT; rule++) {
        pressure->excess[rule] += plan->total.excess[rule];
        pressure->breached[rule] += plan->breaches[rule] > 0;
    }
}

void anneal_pressure_adjust(anneal_pressure *pressure, const anneal_vrp_search *search,
                            const anneal_walker *task, anneal_plan *plan);

/* For a leg too short to steer in: the usual weights, rising as it goes on. */
void anneal_pressure_ramp(anneal_pressure *pressure, double position, anneal_plan *plan);

void anneal_pressure_transfer(anneal_pressure *pressure, anneal_archive *archive);

#endif
