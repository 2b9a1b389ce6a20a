/* A tour as each city's two edges, with their costs at hand. */
#ifndef ANNEAL_SPACES_TOUR_WIRING_H
#define ANNEAL_SPACES_TOUR_WIRING_H

#include "spaces/tour/cities.h"

/* The dearer edge comes first. One that may not be removed costs -ANNEAL_HUGE_COST, so that no gain
 * survives it. */
typedef struct anneal_wiring {
    int64_t cost[2];
    int64_t outlet; /* the cheapest candidate that is neither edge */
    int32_t to[2];
} anneal_wiring;

ANNEAL_INLINE bool anneal_wiring_holds(const anneal_wiring *wiring, int32_t city) {
    return (wiring->to[0] == city) | (wiring->to[1] == city);
}

ANNEAL_INLINE int64_t anneal_removal_gain(const anneal_cities *cities, int32_t a, int32_t b) {
    return anneal_edge_is_fixed(cities, a, b) ? -ANNEAL_HUGE_COST : anneal_edge_cost(cities, a, b);
}

/* Completes it once both edges are set. The order must follow from the tour alone, or a resumed run
 * would search differently. */
ANNEAL_INLINE void anneal_wiring_settle(anneal_wiring *wiring, const anneal_candidates *row) {
    const anneal_wiring was = *wiring;
    const int32_t first =
        (was.cost[1] > was.cost[0]) | ((was.cost[1] == was.cost[0]) & (was.to[1] < was.to[0]));
    const int32_t one_held = anneal_wiring_holds(&was, row->city[0]);
    const int32_t both_held = one_held & anneal_wiring_holds(&was, row->city[1]);
    *wiring = (anneal_wiring){{was.cost[first], was.cost[!first]},
                              row->cost[one_held + both_held],
                              {was.to[first], was.to[!first]}};
}

#endif
