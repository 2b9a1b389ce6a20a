/* What the reader and the writer of routes agree on. */
#ifndef ANNEAL_FORMATS_VRP_SOLUTION_H
#define ANNEAL_FORMATS_VRP_SOLUTION_H

#include "formats/tsp/visits.h"
#include "problems/vrp/vrp.h"

#define ANNEAL_ROUTE_HEADING "route"
#define ANNEAL_ORDER_HEADING "visit_order"

static inline anneal_visit_columns anneal_vrp_columns(const anneal_vrp *vrp) {
    return (anneal_visit_columns){&vrp->places, vrp->sheet,
                                  ANNEAL_ROUTE_HEADING
                                  "|" ANNEAL_ORDER_HEADING
                                  "|distance_so_far|load_so_far|arrival|service_start|departure"};
}

#endif
