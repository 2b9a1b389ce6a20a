/* Held and Karp's subgradient ascent (1971): penalties on cities that push the least 1-tree towards
 * a tour. They give the lower bound, and tell good edges from merely short ones. */
#ifndef ANNEAL_SPACES_TOUR_ASCENT_H
#define ANNEAL_SPACES_TOUR_ASCENT_H

#include "spaces/tour/sparse.h"

/* Steps fall geometrically, and are shares of each city's distance to its neighbours. */
typedef struct anneal_ascent_pace {
    int32_t iterations;
    double first_step;
    double last_step;
    double momentum;
} anneal_ascent_pace;

/* Moves the cities' penalties on from where they are, and leaves their 1-tree in the graph unless
 * the effort is over. False if memory runs out. */
bool anneal_ascend(anneal_cities *cities, anneal_sparse *graph, anneal_ascent_pace pace,
                   const anneal_effort *effort);

#endif
