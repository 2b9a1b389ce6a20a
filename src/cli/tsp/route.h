/* The two kinds of problem that sa-tsp takes. */
#ifndef CLI_TSP_ROUTE_H
#define CLI_TSP_ROUTE_H

#include "cli/front/front.h"

/* Cities with a cost between each two. */
extern const cli_solver cli_route_solver;

#endif
