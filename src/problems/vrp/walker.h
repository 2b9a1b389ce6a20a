/* One walker over a fleet's routes: its state, and the engine's hooks for it. */
#ifndef ANNEAL_PROBLEMS_VRP_WALKER_H
#define ANNEAL_PROBLEMS_VRP_WALKER_H

#include "problems/vrp/pressure.h"

typedef struct anneal_vrp_walker {
    anneal_plan plan;
    anneal_pressure pressure;
    const anneal_vrp_search *search;
    anneal_sequence scratch;
    anneal_sequence child; /* more scratch */
} anneal_vrp_walker;

/* Fills in the mix from the options. */
anneal_status anneal_vrp_choose_moves(anneal_vrp_search *search, anneal_error *error);

/* A model of independent walkers, without budget or temperatures. */
anneal_model anneal_vrp_model(anneal_vrp_search *search);

/* What answers are ranked by: the length, or more than any length if a rule is broken. */
double anneal_vrp_score(const anneal_vrp_search *search, const anneal_tally *total);

#endif
