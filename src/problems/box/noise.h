/* The default scheme for a noisy function, whose lowest value is mostly luck. Clouds of growing
 * population average the noise out, and the answer is the centre with the lowest mean. */
#ifndef ANNEAL_PROBLEMS_BOX_NOISE_H
#define ANNEAL_PROBLEMS_BOX_NOISE_H

#include "engine/walker.h"
#include "moves/box/cloud.h"
#include "problems/box/points.h"

typedef struct anneal_noise {
    anneal_cloud *cloud;
    anneal_sample *contender; /* the point whose mean is being taken */
    int32_t phase;
    bool phase_over;
    bool has_mean; /* the best point's cost is a mean, and no single value displaces it */
    bool closing;  /* the budget is nearly spent, and the last cloud has been called in */
    double rounds;
    double wanted; /* values for this mean */
    double count;
    double mean;
    double squares; /* of the deviations */
} anneal_noise;

void anneal_noise_lay_out(anneal_noise *noise, anneal_cloud *cloud, anneal_slab *slab);
void anneal_noise_transfer(anneal_noise *noise, anneal_archive *archive);

/* As for the portfolio. */
void anneal_noise_adapt(anneal_noise *noise, anneal_box_points *points, anneal_walker *walker);
anneal_box_verdict anneal_noise_draw(anneal_noise *noise, anneal_box_points *points,
                                     anneal_random *random);
void anneal_noise_learn(anneal_noise *noise, const anneal_box_points *points);

#endif
