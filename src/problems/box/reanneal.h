/* Ingber's reannealing: now and then, warm the coordinates that the cost is less sensitive to. */
#ifndef ANNEAL_PROBLEMS_BOX_REANNEAL_H
#define ANNEAL_PROBLEMS_BOX_REANNEAL_H

#include "engine/walker.h"
#include "moves/box/gradient.h"
#include "problems/box/plan.h"
#include "problems/box/points.h"

typedef struct anneal_reannealing {
    const anneal_box_plan *plan;
    anneal_gradient gradient;
    anneal_sample *base;   /* the best point, as the probes began */
    double *sensitivities; /* one for each coordinate */
    double *given;         /* one for each variable */
    int64_t last_step;     /* of the latest reannealing */
    bool probing;
    bool measured;
} anneal_reannealing;

void anneal_reannealing_lay_out(anneal_reannealing *reannealing, const anneal_box_plan *plan,
                                anneal_slab *slab);
void anneal_reannealing_transfer(anneal_reannealing *reannealing, anneal_archive *archive);

/* Before each step. True if fresh sensitivities are ready; it may first ask for probes. */
bool anneal_reannealing_is_due(anneal_reannealing *reannealing, anneal_box_points *points,
                               const anneal_walker *walker);
void anneal_reannealing_learn(anneal_reannealing *reannealing, const anneal_sample *probe);

/* Raises each ln (T / T0) by ln (s_max / s), up to 0. */
void anneal_reannealing_warm(const double *sensitivities, double *falls, int32_t count);

/* The k at which the very-fast law has fallen this far. */
double anneal_reannealing_count(const anneal_cooling *cooling, double fall);

/* Rescales the acceptance temperature, and its count, to the costs that the walker now meets. */
void anneal_reannealing_rescale(const anneal_box_points *points, anneal_walker *walker);

#endif
