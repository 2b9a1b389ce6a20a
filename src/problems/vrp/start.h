/* The routes that the search begins with. */
#ifndef ANNEAL_PROBLEMS_VRP_START_H
#define ANNEAL_PROBLEMS_VRP_START_H

#include "problems/vrp/search.h"

/* Sets search->routes to the user's start or to its own, mended so as to serve every stop once with
 * the vehicles there are. False if memory ran out. */
bool anneal_vrp_find_start(anneal_vrp_search *search);

/* Loads a sequence, which it overwrites, and inserts the stops that it misses or has no vehicle
 * for. False if memory ran out. */
bool anneal_vrp_complete(anneal_plan *plan, anneal_random *random, const anneal_effort *effort,
                         int32_t *sequence, int32_t length);

#endif
