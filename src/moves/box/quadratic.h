/* The best step under a quadratic model, within the box and the linearised constraints, by the
 * dual active-set method of Goldfarb and Idnani (1983). Steps are in ranges of each coordinate. */
#ifndef ANNEAL_MOVES_BOX_QUADRATIC_H
#define ANNEAL_MOVES_BOX_QUADRATIC_H

#include "moves/box/curvature.h"
#include "spaces/box/box.h"

enum {
    ANNEAL_QUADRATIC_MOST_ACTIVE = 512
};

typedef struct anneal_quadratic {
    const anneal_box *box;
    const anneal_curvature *curvature;
    double *jacobian;
    double *constants;   /* in: the step d must bring constants + jacobian d to 0 or below */
    double *multipliers; /* out: one for each constraint */

    /* Scratch. Rows are the constraints, and then a pair of bounds for each coordinate. */
    int32_t capacity;
    double *normals; /* of the active rows, and of the one that is joining them */
    double *images;  /* the normals times the inverse Hessian */
    double *factor;  /* Cholesky's, of their products */
    double *duals;
    double *shifts;
    double *path;
} anneal_quadratic;

void anneal_quadratic_lay_out(anneal_quadratic *program, const anneal_box *box,
                              const anneal_curvature *curvature, double *jacobian,
                              anneal_slab *slab);

/* `step` comes in as the gradient at `x`. False if the constraints contradict each other. */
bool anneal_quadratic_solve(anneal_quadratic *program, const double *x, double *step);

#endif
