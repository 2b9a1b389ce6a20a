/* Held and Karp's lower bound on the length of a tour. */
#ifndef ANNEAL_SPACES_TOUR_BOUND_H
#define ANNEAL_SPACES_TOUR_BOUND_H

#include "spaces/tour/cities.h"

/* Climbs for so many iterations, from cities without penalties or merged copies. *bound is in the
 * metric's units, or NaN if the effort is over before any is proved. False if memory runs out. */
bool anneal_bound_prove(anneal_cities *cities, int32_t iterations, const anneal_effort *effort,
                        double *bound);

#endif
