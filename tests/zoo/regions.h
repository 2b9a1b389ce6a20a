/* The plan would choose regions only for an instance too large to test with. */
#ifndef TEST_ZOO_REGIONS_H
#define TEST_ZOO_REGIONS_H

#include "problems/tour/solve.h"

#include <anneal/tsp.h>

/* For up to 1,000 cities. The request is for this problem. */
anneal_status zoo_solve_by_regions(const anneal_tsp *tsp, const anneal_tour_request *request,
                                   const anneal_options *options, anneal_result **result,
                                   anneal_error *error);

#endif
