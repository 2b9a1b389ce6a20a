/* Making one tour of several cycles (Karp, 1979). Regions that were each improved against the same
 * tour may, taken together, close a few loops. */
#ifndef ANNEAL_SPACES_TOUR_STITCH_H
#define ANNEAL_SPACES_TOUR_STITCH_H

#include "spaces/tour/tour.h"

/* Joins the cycles that `links` form by cheap exchanges of two edges, and writes the result to the
 * tour. False if memory runs out. */
bool anneal_stitch(const anneal_cities *cities, anneal_links *links, anneal_tour *tour);

/* Whether each city's neighbours are two others that name it in turn. */
bool anneal_links_form_cycles(const anneal_links *links, int32_t count);

#endif
