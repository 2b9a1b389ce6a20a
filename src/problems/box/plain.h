/* Textbook annealing: one kind of step or a mix, at temperatures that follow the law. */
#ifndef ANNEAL_PROBLEMS_BOX_PLAIN_H
#define ANNEAL_PROBLEMS_BOX_PLAIN_H

#include "engine/walker.h"
#include "moves/box/step.h"
#include "problems/box/plan.h"
#include "problems/box/reanneal.h"

typedef struct anneal_plain {
    const anneal_box_plan *plan;
    anneal_stride *strides;
    double *log_t0s; /* a row for each step of the mix */
    double *decays;  /* each coordinate's c; NaN follows the acceptance temperature's */
    double *growths; /* likewise b */
    double *falls;   /* ln (T / T0) at this stage */
    double *lags;    /* how far reannealing has put each coordinate's k behind the walker's */
    int32_t cycle;   /* of the user's reheats, to which the lags belong */
    anneal_reannealing reannealing;
} anneal_plain;

void anneal_plain_lay_out(anneal_plain *plain, const anneal_box_plan *plan, anneal_slab *slab);
void anneal_plain_begin(anneal_plain *plain);
void anneal_plain_transfer(anneal_plain *plain, anneal_archive *archive);

void anneal_plain_adapt(anneal_plain *plain, anneal_box_points *points, anneal_walker *walker);
anneal_box_verdict anneal_plain_draw(anneal_plain *plain, anneal_box_points *points,
                                     anneal_random *random);
void anneal_plain_learn(anneal_plain *plain, const anneal_box_points *points);

#endif
