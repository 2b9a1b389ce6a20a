/* The least 1-tree over all edges, in exact arithmetic: what makes a Held-Karp bound true. */
#ifndef ANNEAL_SPACES_TOUR_ONE_TREE_H
#define ANNEAL_SPACES_TOUR_ONE_TREE_H

#include "spaces/tour/cities.h"

/* Writes the 1-tree that holds the fixed edges and is least under the penalties, as one edge for
 * each city. Its cost less twice the penalties goes to *bound: no tour is shorter. That is
 * INT64_MIN if the effort is over first. False if memory runs out. */
bool anneal_one_tree_find(const anneal_cities *cities, const anneal_effort *effort,
                          anneal_links *edges, int64_t *bound);

#endif
