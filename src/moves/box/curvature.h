/* An estimate of the inverse Hessian from recent steps: limited-memory BFGS (Nocedal, 1980), on
 * the diagonal scaling of Gilbert and Lemarechal (1989). */
#ifndef ANNEAL_MOVES_BOX_CURVATURE_H
#define ANNEAL_MOVES_BOX_CURVATURE_H

#include "spaces/box/slab.h"

typedef struct anneal_curvature {
    int32_t size;
    int32_t capacity;
    int32_t count;
    int32_t newest;
    double *diagonal;
    double *steps;   /* a row for each pair */
    double *changes; /* of the gradient, over each step */
    double *products;
    double *weights; /* scratch */
} anneal_curvature;

void anneal_curvature_lay_out(anneal_curvature *curvature, int32_t size, anneal_slab *slab);
void anneal_curvature_transfer(anneal_curvature *curvature, anneal_archive *archive);

/* Forgets every pair, and starts from this multiple of the identity. */
void anneal_curvature_reset(anneal_curvature *curvature, double scale);

/* Ignores a pair that shows no positive curvature. */
void anneal_curvature_learn(anneal_curvature *curvature, const double *step, const double *change);

/* Multiplies the vector by the estimate. */
void anneal_curvature_apply(const anneal_curvature *curvature, double *vector);

#endif
