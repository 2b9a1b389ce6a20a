/* Choosing candidates by alpha-nearness (Helsgaun, 2000): by how much the least 1-tree grows when
 * it must hold the edge. */
#ifndef ANNEAL_SPACES_TOUR_CANDIDATES_H
#define ANNEAL_SPACES_TOUR_CANDIDATES_H

#include "spaces/tour/cities.h"

/* Sets penalties by so many iterations of the ascent, and then the candidates. These stay NULL if
 * the effort is over first. False if memory runs out. */
bool anneal_candidates_choose(anneal_cities *cities, int32_t iterations,
                              const anneal_effort *effort);

/* Puts an edge in its place by cost, among the first `count` and one more. */
ANNEAL_INLINE void anneal_candidates_insert(anneal_candidates *row, int32_t count, int32_t city,
                                            int64_t cost) {
    for (; count > 0 && row->cost[count - 1] > cost; count--) {
        row->cost[count] = row->cost[count - 1];
        row->city[count] = row->city[count - 1];
    }
    row->cost[count] = cost;
    row->city[count] = city;
}

ANNEAL_INLINE void anneal_candidates_clear(anneal_candidates *row) {
    for (int32_t i = 0; i < ANNEAL_CANDIDATES; i++) {
        row->cost[i] = ANNEAL_HUGE_COST;
        row->city[i] = ANNEAL_NO_CITY;
    }
}

#endif
