/* Held and Karp's subgradient ascent (1971): penalties on cities that push the least 1-tree towards
 * a tour. They give the lower bound, and tell good edges from merely short ones.
 *
 * Penalties move for whole clusters as well as for single cities. A cluster that hangs by one edge
 * lacks just one degree among all its cities, so they would never get far on their own. */
#ifndef ANNEAL_SPACES_TOUR_ASCENT_H
#define ANNEAL_SPACES_TOUR_ASCENT_H

#include "spaces/tour/sparse.h"

typedef struct anneal_ascent {
    anneal_cities *cities;
    anneal_sparse *graph;
    int32_t group_count;
    struct anneal_ascent_group *groups; /* the cities, then clusters, each before its parent */
    double *penalties;                  /* by group, and summed from the top down */
} anneal_ascent;

/* Steps fall geometrically, and are shares of a city's or a cluster's distance to its neighbours.
 */
typedef struct anneal_ascent_pace {
    int32_t iterations;
    double first_step;
    double last_step;
    double momentum;
} anneal_ascent_pace;

/* Needs penalties of 0 and a graph that was built in full. False if memory runs out; release it in
 * any case. */
bool anneal_ascent_open(anneal_cities *cities, anneal_sparse *graph, const anneal_effort *effort,
                        anneal_ascent *ascent);
void anneal_ascent_release(anneal_ascent *ascent);

/* Moves the cities' penalties on, and leaves their 1-tree in the graph unless the effort is over.
 */
void anneal_ascent_climb(anneal_ascent *ascent, anneal_ascent_pace pace,
                         const anneal_effort *effort);

#endif
