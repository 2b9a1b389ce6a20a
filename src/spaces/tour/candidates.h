/* Choosing candidates by alpha-nearness (Helsgaun, 2000): by how much the least 1-tree grows when
 * it must hold the edge. */
#ifndef ANNEAL_SPACES_TOUR_CANDIDATES_H
#define ANNEAL_SPACES_TOUR_CANDIDATES_H

#include "spaces/tour/cities.h"

typedef struct anneal_candidate_care {
    int32_t iterations; /* of the ascent */
    bool is_broad;      /* looks at more edges */
} anneal_candidate_care;

/* Sets the cities' penalties, candidates and spans. The candidates are NULL if the effort is over
 * first. False if memory runs out. */
bool anneal_candidates_choose(anneal_cities *cities, anneal_candidate_care care,
                              const anneal_effort *effort);

ANNEAL_INLINE void anneal_candidates_clear(anneal_candidates *row) {
    for (int32_t i = 0; i < ANNEAL_CANDIDATES; i++) {
        row->cost[i] = ANNEAL_HUGE_COST;
        row->city[i] = ANNEAL_NO_CITY;
    }
}

#endif
