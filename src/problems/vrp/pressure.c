#include "problems/vrp/pressure.h"

/* Tuned on the X, Solomon and Gehring-Homberger sets. An excess is measured in mean demands or in
 * typical changes, and a weight in typical changes for each of those. */
static const double LOAD_WEIGHT = 4;
static const double TIME_WEIGHT = 4;
static const double LIGHTEST = 0.5; /* times the first weight */
static const double HEAVIEST = 1e4;
static const double FIRST_ALLOWANCE = 0.05; /* for each route */
static const double TIME_ALLOWANCE = 0.4;   /* times that */
static const double ALLOWANCE_FALL = 0.03;  /* by the time it ends */
static const double ALLOWANCE_END = 0.55;   /* as a share of the leg */
static const double FEASIBLE_SHARE = 0.5;   /* of the steps after that */
static const double AGILITY = 0.02;      /* how far ln(weight) can move in one step for each stop */
static const double LEG_AGILITY = 5;     /* but at least so far in a whole leg */
static const double LARGEST_MOVE = 0.25; /* and at most so far at once */
static const double URGENCY =
    50; /* the same for a rule that is broken throughout, once there is no allowance */
static const double SETTING_POINT = 0.42; /* in the leg */
static const double RAMP_START = 1.1;     /* times the usual weight */
static const double RAMP_RISE = 6;
static const double RAMP_STEP = 0.1;

static double unit_of(const anneal_vrp_search *search, int rule) {
    return rule == ANNEAL_RULE_LOAD ? search->sketch.mean_demand : search->unit * TIME_ALLOWANCE;
}

void anneal_vrp_first_weights(const anneal_vrp_search *search, double weights[ANNEAL_RULE_COUNT]) {
    weights[ANNEAL_RULE_LOAD] = LOAD_WEIGHT * search->unit / search->sketch.mean_demand;
    weights[ANNEAL_RULE_LENGTH] = weights[ANNEAL_RULE_TIME] = TIME_WEIGHT;
    weights[ANNEAL_RULE_ARCS] = search->unit;
}

/* From -1, for a rule that could be cheaper, to 1. */
static double strain(const anneal_pressure *pressure, int rule, double allowance) {
    if (allowance > 0)
        return fmin(pressure->excess[rule] / (pressure->steps * allowance) - 1, 1);
    return 2 * (pressure->breached[rule] / pressure->steps - (1 - FEASIBLE_SHARE));
}

void anneal_pressure_adjust(anneal_pressure *pressure, const anneal_vrp_search *search,
                            const anneal_walker *task, anneal_plan *plan) {
    const double position = task->leg_position;
    const double pace = fmin(fmax(AGILITY * pressure->steps / plan->focus_count,
                                  LEG_AGILITY * fabs(position - pressure->position)),
                             LARGEST_MOVE);
    if (pressure->steps < 1 || pace < LARGEST_MOVE / 8)
        return;
    const double allowance =
        position >= ALLOWANCE_END
            ? 0
            : FIRST_ALLOWANCE * plan->route_count * pow(ALLOWANCE_FALL, position / ALLOWANCE_END);
    double weights[ANNEAL_RULE_COUNT];
    for (int rule = 0; rule < ANNEAL_RULE_COUNT; rule++) {
        const double own = rule == ANNEAL_RULE_ARCS ? 0 : allowance * unit_of(search, rule);
        const bool is_stuck = allowance == 0 && pressure->breached[rule] == pressure->steps;
        const double push = pace * strain(pressure, rule, own);
        const double weight =
            plan->weights[rule] *
            exp(is_stuck ? fmax(push, URGENCY * fabs(position - pressure->position)) : push);
        weights[rule] =
            fmax(LIGHTEST * search->weights[rule], fmin(weight, HEAVIEST * search->weights[rule]));
    }
    anneal_plan_weigh(plan, weights);
    const double *usual = position <= SETTING_POINT ? weights : pressure->usual;
    anneal_pressure fresh = {.position = position};
    memcpy(fresh.usual, usual, sizeof fresh.usual);
    *pressure = fresh;
}

void anneal_pressure_ramp(anneal_pressure *pressure, double position, anneal_plan *plan) {
    if (position > 0 && position < pressure->position + RAMP_STEP)
        return;
    double weights[ANNEAL_RULE_COUNT];
    for (int rule = 0; rule < ANNEAL_RULE_COUNT; rule++)
        weights[rule] = pressure->usual[rule] * RAMP_START * pow(RAMP_RISE, position * position);
    anneal_plan_weigh(plan, weights);
    pressure->position = position;
}

void anneal_pressure_transfer(anneal_pressure *pressure, anneal_archive *archive) {
    anneal_archive_double(archive, &pressure->steps, 1);
    anneal_archive_double(archive, pressure->excess, ANNEAL_RULE_COUNT);
    anneal_archive_double(archive, pressure->breached, ANNEAL_RULE_COUNT);
    anneal_archive_double(archive, &pressure->position, 1);
    anneal_archive_double(archive, pressure->usual, ANNEAL_RULE_COUNT);
}
