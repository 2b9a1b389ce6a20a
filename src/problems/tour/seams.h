/* What the first sweep over regions could not improve: the cities whose edges or likeliest
 * candidates cross from one of its regions to another. That sweep cuts the cities, in the order of
 * their numbers, into equal parts. */
#ifndef ANNEAL_PROBLEMS_TOUR_SEAMS_H
#define ANNEAL_PROBLEMS_TOUR_SEAMS_H

#include "problems/tour/job.h"
#include "spaces/tour/tour.h"

bool anneal_seams_hold(const anneal_cities *cities, const anneal_tour *tour, int32_t region_count,
                       int32_t city);

/* A long edge may cross a seam in every sweep, so this improves the whole tour from those edges.
 * False if memory runs out. */
bool anneal_seams_mend(const anneal_tour_job *job, anneal_tour *tour, int32_t region_count);

#endif
