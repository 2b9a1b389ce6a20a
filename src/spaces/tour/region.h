/* Part of a tour as a small instance of its own: the cities in one stretch of a space-filling
 * curve, with each path through the rest contracted to a fixed edge. */
#ifndef ANNEAL_SPACES_TOUR_REGION_H
#define ANNEAL_SPACES_TOUR_REGION_H

#include "spaces/geometry/radix_sort.h"
#include "spaces/tour/tour.h"

/* An order of all cities, and its inverse. A region is a stretch of it, which may wrap round. */
typedef struct anneal_stretch {
    const anneal_tour *curve;
    int32_t first;
    int32_t count;
} anneal_stretch;

typedef struct anneal_region {
    anneal_cities cities; /* city i is the stretch's i-th */
    anneal_keyed *sorted;
} anneal_region;

/* False if memory runs out; release it in any case. */
bool anneal_region_allocate(const anneal_cities *whole, int32_t capacity, anneal_region *region);
void anneal_region_release(anneal_region *region);

/* Takes the stretch out of the tour, and writes the order in which that visits it. */
void anneal_region_cut(anneal_region *region, const anneal_cities *whole, const anneal_tour *tour,
                       anneal_stretch stretch, int32_t *order);

/* Given a new tour of the region, writes each of its cities' neighbours in the whole. */
void anneal_region_export(const anneal_region *region, const anneal_tour *part,
                          const anneal_tour *tour, anneal_stretch stretch, anneal_links *links);

ANNEAL_INLINE int32_t anneal_stretch_city(anneal_stretch stretch, int32_t i) {
    const int32_t beyond = stretch.first + i - stretch.curve->count;
    return stretch.curve->order[beyond < 0 ? stretch.first + i : beyond];
}

#endif
