/* Slopes by finite differences, one probe a step. They are per range of each coordinate. */
#ifndef ANNEAL_MOVES_BOX_GRADIENT_H
#define ANNEAL_MOVES_BOX_GRADIENT_H

#include "spaces/box/sample.h"

typedef struct anneal_gradient {
    const anneal_box *box;
    double *slopes;   /* of the cost; for roots, of the sum of squares */
    double *jacobian; /* a row for each constraint */
    anneal_sample *first_probe;
    int32_t axis;
    bool central;
    bool second; /* this axis has had its first probe */
    double reach;
    double rounding; /* for roots: the residual that rounding the point can cause */
} anneal_gradient;

void anneal_gradient_lay_out(anneal_gradient *gradient, const anneal_box *box, anneal_slab *slab);
void anneal_gradient_transfer(anneal_gradient *gradient, anneal_archive *archive);

/* `reach` is the share of the range over which the function is thought to change. */
void anneal_gradient_begin(anneal_gradient *gradient, double reach, bool central);
void anneal_gradient_draw(const anneal_gradient *gradient, const anneal_sample *base,
                          anneal_sample *candidate);

/* Returns whether more probes are needed. */
bool anneal_gradient_learn(anneal_gradient *gradient, const anneal_sample *base,
                           const anneal_sample *candidate);

#endif
