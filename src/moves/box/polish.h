/* A quasi-Newton descent, one evaluation a step: probes for a gradient, trials along a line, and
 * at the end steps that land just inside the constraints. */
#ifndef ANNEAL_MOVES_BOX_POLISH_H
#define ANNEAL_MOVES_BOX_POLISH_H

#include "moves/box/newton.h"

typedef struct anneal_polish {
    anneal_newton model;
    anneal_sample *lowest; /* on the line */
    int32_t stage;
    int32_t trials; /* in this stage */
    int32_t iterations_left;
    int32_t stumbles; /* short steps, less full ones */
    bool moved;       /* since the curvature was last forgotten */
    double bar;
    double length; /* of the next trial, in directions */
    double slope;
    double lowest_merit; /* less the base's */
    double lowest_length;
    double last_step;
    double recent_gain;
} anneal_polish;

void anneal_polish_lay_out(anneal_polish *polish, const anneal_box *box, anneal_slab *slab);
void anneal_polish_transfer(anneal_polish *polish, anneal_archive *archive);

/* It gives up early once it is plainly settling at a cost above `bar`. */
void anneal_polish_begin(anneal_polish *polish, const anneal_sample *from, double bar,
                         int32_t iterations);
void anneal_polish_draw(const anneal_polish *polish, anneal_sample *candidate);

/* Returns whether the descent goes on. */
bool anneal_polish_learn(anneal_polish *polish, const anneal_sample *candidate);

/* Whether it ended without converging, as it does on kinks. */
bool anneal_polish_was_rough(const anneal_polish *polish);

#endif
