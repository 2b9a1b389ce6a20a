/* The solver of sa-tsp, for cities with a cost between each two. */
#ifndef CLI_TSP_ROUTE_H
#define CLI_TSP_ROUTE_H

#include "cli/front/front.h"

extern const cli_solver cli_route_solver;

#endif
