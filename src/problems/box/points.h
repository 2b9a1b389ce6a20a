/* The points that a walker holds, whatever proposes its candidates. */
#ifndef ANNEAL_PROBLEMS_BOX_POINTS_H
#define ANNEAL_PROBLEMS_BOX_POINTS_H

#include "spaces/box/sample.h"

typedef struct anneal_box_points {
    anneal_sample *current;
    anneal_sample *candidate;
    anneal_sample *best; /* of all that were evaluated, taken or not */
    double *variables;   /* room for a point as the user sees it */
} anneal_box_points;

/* How the loop should hear of a candidate. */
typedef enum anneal_box_verdict {
    ANNEAL_BOX_JUDGE, /* by its change in cost */
    ANNEAL_BOX_TAKE,  /* a start */
    ANNEAL_BOX_PASS   /* a measurement */
} anneal_box_verdict;

#endif
