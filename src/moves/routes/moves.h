/* The moves on a fleet's routes. Each leaves its candidate in the plan's drafts and returns the
 * exact change in cost, or INFINITY if it has no candidate or sees that the change would pass
 * `limit`. The caller then commits or drops the drafts. */
#ifndef ANNEAL_MOVES_ROUTES_MOVES_H
#define ANNEAL_MOVES_ROUTES_MOVES_H

#include "core/random.h"
#include "spaces/routes/draft.h"

typedef double anneal_routes_move(anneal_plan *plan, anneal_random *random, double limit);

/* Takes out strings of stops that lie close together, and puts each stop back where it costs
 * least (Christiaens and Vanden Berghe, 2020). */
double anneal_routes_ruin(anneal_plan *plan, anneal_random *random, double limit);

/* Exchanges two stops, or two short strings. */
double anneal_routes_swap(anneal_plan *plan, anneal_random *random, double limit);

/* Reverses part of a route, or makes two routes trade their ends. */
double anneal_routes_two_opt(anneal_plan *plan, anneal_random *random, double limit);

/* Moves a stop, or a short string, beside a neighbour or to a route of its own. */
double anneal_routes_insertion(anneal_plan *plan, anneal_random *random, double limit);

/* Serves a route from another depot, beginning at any of its stops. */
double anneal_routes_depot(anneal_plan *plan, anneal_random *random, double limit);

#endif
