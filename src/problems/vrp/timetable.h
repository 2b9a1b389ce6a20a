/* Loads, lengths and times by a plain recount, which shares nothing with the search. */
#ifndef ANNEAL_PROBLEMS_VRP_TIMETABLE_H
#define ANNEAL_PROBLEMS_VRP_TIMETABLE_H

#include "problems/vrp/vrp.h"

/* Gives a result its routes and its objective, from its indices, which hold no empty route. */
anneal_status anneal_vrp_add_timetable(const anneal_fleet *fleet, anneal_result *result,
                                       anneal_error *error);

#endif
