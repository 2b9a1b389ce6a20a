/* Gaussian steps that learn their centre, size and shape from how each generation of them ranks:
 * matrix adaptation (Beyer and Sendhoff, 2017). They need no gradient and favour no direction. */
#ifndef ANNEAL_MOVES_BOX_CLOUD_H
#define ANNEAL_MOVES_BOX_CLOUD_H

#include "core/random.h"
#include "spaces/box/sample.h"

enum {
    ANNEAL_CLOUD_CAPACITY = 512
};

typedef struct anneal_cloud {
    const anneal_box *box;
    int32_t columns;     /* of the shape; 1 keeps only its diagonal, in a box of many dimensions */
    int32_t capacity;    /* of a generation */
    double *center;      /* it may stray outside; candidates are mirrored back in */
    double *mean_center; /* since the last record */
    double *shape;
    double *trend; /* of the centre's recent moves */
    double *draws; /* standard Gaussians: a row for each member */
    double *steps; /* the draws times the shape */
    double *ranks;
    double *scratch;
    int32_t population;
    int32_t member;
    double size; /* as a share of the range */
    double bar;
    double finest;
    double generations;
    double record;         /* the lowest running mean of the generations' medians */
    double record_age;     /* in generations */
    double running_median; /* NaN at first */
} anneal_cloud;

void anneal_cloud_lay_out(anneal_cloud *cloud, const anneal_box *box, anneal_slab *slab);
void anneal_cloud_transfer(anneal_cloud *cloud, anneal_archive *archive);

/* `crowd` multiplies the usual population. It ends once it is plainly settling above `bar`, or is
 * narrower than `finest` of the range. */
void anneal_cloud_begin(anneal_cloud *cloud, const double *center, double size, double crowd,
                        double bar, double finest);
void anneal_cloud_draw(anneal_cloud *cloud, anneal_sample *candidate, anneal_random *random);
/* The centre, averaged over the generations in which noise has hidden any progress. */
void anneal_cloud_draw_center(const anneal_cloud *cloud, anneal_sample *candidate);

/* Returns whether the search goes on. */
bool anneal_cloud_learn(anneal_cloud *cloud, const anneal_sample *candidate);

#endif
