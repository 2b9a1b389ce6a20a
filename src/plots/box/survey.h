/* A function's values on a grid through the answer: along one coordinate, or across two. */
#ifndef ANNEAL_PLOTS_BOX_SURVEY_H
#define ANNEAL_PLOTS_BOX_SURVEY_H

#include "plots/box/contour.h"
#include "spaces/box/box.h"

enum {
    ANNEAL_CURVE_POINTS = 1000,
    ANNEAL_MOST_EQUALITIES_SHOWN = 4,
    ANNEAL_BAND_COUNT = 12
};

typedef struct anneal_survey {
    double costs[ANNEAL_GRID_SIZE]; /* NaN where the point is rejected */
    double slack[ANNEAL_GRID_SIZE]; /* of the tightest inequality; negative where it is broken */
    double equalities[ANNEAL_MOST_EQUALITIES_SHOWN][ANNEAL_GRID_SIZE];
    int32_t equality_count;
    double levels[ANNEAL_BAND_COUNT + 1]; /* the bands' borders, from the lowest cost up */
    double sorted[ANNEAL_GRID_SIZE];
} anneal_survey;

/* For a box with a free variable. The caller frees the survey; NULL if memory runs out. */
anneal_survey *anneal_survey_take(const anneal_box *box, const double *answer);

#endif
