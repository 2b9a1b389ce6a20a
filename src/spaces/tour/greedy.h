/* The greedy tour: takes the cheapest edges that keep a set of paths, until one is left. */
#ifndef ANNEAL_SPACES_TOUR_GREEDY_H
#define ANNEAL_SPACES_TOUR_GREEDY_H

#include "core/random.h"
#include "spaces/tour/cities.h"

/* The order holds every fixed edge. Each cost is raised at random by up to `noise` times the edge's
 * length. If the effort is over, paths are joined as they come. False if memory runs out. */
bool anneal_greedy_tour(const anneal_cities *cities, double noise, anneal_random *random,
                        const anneal_effort *effort, int32_t *order);

#endif
