/* A greedy tour ends with a few very long edges, which local search removes slowly and badly: their
 * ends are not each other's candidates. So those ends become a small instance of their own, with
 * the paths between them fixed. */
#ifndef ANNEAL_MOVES_TOUR_LONG_EDGES_H
#define ANNEAL_MOVES_TOUR_LONG_EDGES_H

#include "spaces/tour/cities.h"

/* Rejoins the ends of the tour's longest edges, at several scales. False if memory runs out. */
bool anneal_long_edges_shorten(const anneal_cities *cities, const anneal_effort *effort,
                               int32_t *order);

#endif
