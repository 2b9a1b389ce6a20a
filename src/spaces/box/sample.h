/* A point, and what one evaluation says about it. */
#ifndef ANNEAL_SPACES_BOX_SAMPLE_H
#define ANNEAL_SPACES_BOX_SAMPLE_H

#include "spaces/box/box.h"
#include "spaces/box/slab.h"

#include <float.h>

/* A feasible point ranks as its cost. Above those come the infeasible, by violation, and last the
 * points that have no value. */
#define ANNEAL_RANK_INFEASIBLE 0x1p1021
#define ANNEAL_RANK_REJECTED 0x1p1023

typedef struct anneal_sample {
    double rank;
    double cost;
    double violation; /* summed over the constraints */
    double x[];       /* the coordinates, then each constraint's value, then each equation's */
} anneal_sample;

anneal_sample *anneal_sample_take(anneal_slab *slab, const anneal_box *box);

/* On its own, for the caller to free; NULL if memory runs out. */
anneal_sample *anneal_sample_allocate(const anneal_box *box);

void anneal_sample_copy(const anneal_box *box, anneal_sample *to, const anneal_sample *from);
void anneal_sample_place(const anneal_box *box, anneal_sample *sample, const double *variables);
void anneal_sample_scatter(const anneal_box *box, anneal_sample *sample, anneal_random *random);

/* Writes all the variables, the fixed ones too. */
void anneal_sample_expand(const anneal_box *box, const anneal_sample *sample, double *variables);

/* The only caller of the objective and the constraints. They get a clamped point, so no rounding or
 * damaged checkpoint can lead outside the box. `variables` is room for them all. */
void anneal_sample_evaluate(const anneal_box *box, anneal_sample *sample, double *variables,
                            anneal_random *random);

/* By how much a constraint with this value is broken. */
double anneal_box_excess(const anneal_box_constraint *constraint, double value);

static inline const double *anneal_sample_constraints(const anneal_box *box,
                                                      const anneal_sample *sample) {
    return sample->x + box->axis_count;
}

static inline const double *anneal_sample_equations(const anneal_box *box,
                                                    const anneal_sample *sample) {
    return sample->x + box->axis_count + box->constraint_count;
}

static inline bool anneal_sample_feasible(const anneal_sample *sample) {
    return sample->rank < ANNEAL_RANK_INFEASIBLE;
}

static inline bool anneal_sample_rejected(const anneal_sample *sample) {
    return !(sample->rank < ANNEAL_RANK_REJECTED);
}

#endif
