/* Walkers that trade routes. Each first anneals an answer of its own. From then on it grafts
 * routes of another's onto its best, anneals briefly around them, and keeps the outcome if that is
 * better. Where there is nothing to graft, it reheats the routes around one stop instead. As the
 * budget runs out, the walkers that lag retire. */
#ifndef ANNEAL_PROBLEMS_VRP_TEAM_H
#define ANNEAL_PROBLEMS_VRP_TEAM_H

#include "problems/vrp/walker.h"

/* Turns a model of independent walkers into a team, if the options allow it and the budget is large
 * enough for that to pay. */
anneal_status anneal_vrp_team_up(anneal_vrp_search *search, anneal_model *model,
                                 anneal_error *error);

void anneal_vrp_team_free(anneal_vrp_search *search);

#endif
