/* The classical steps in a box. Each moves every coordinate, at that coordinate's temperature. */
#ifndef ANNEAL_MOVES_BOX_STEP_H
#define ANNEAL_MOVES_BOX_STEP_H

#include "core/random.h"
#include "spaces/box/box.h"

/* What a step may read about one coordinate. */
typedef struct anneal_stride {
    double log_temperature;
    double range;
    double width;
    double separation;
} anneal_stride;

typedef struct anneal_box_step {
    const char *name;
    /* One coordinate's displacement. */
    double (*draw)(const anneal_stride *stride, anneal_random *random);
    /* Optional: one factor for all the coordinates, which makes them depend on each other. */
    double (*common_factor)(anneal_random *random);
    /* The steps' size is T to this power, or a share of the range where it is 0. */
    double power;
} anneal_box_step;

/* To add a step, write its file and name it at the end of this list. */
#define ANNEAL_STEPS(STEP)                                                                         \
    STEP(uniform)                                                                                  \
    STEP(normal) STEP(cauchy) STEP(cauchy_product) STEP(very_fast) STEP(xin_yao) STEP(binormal)

#define ANNEAL_DECLARE_STEP(name) extern const anneal_box_step anneal_step_##name;
ANNEAL_STEPS(ANNEAL_DECLARE_STEP)

/* The steps in turn; NULL past the last. */
const anneal_box_step *anneal_box_step_at(size_t index);

/* The first temperature at which a step spans the range. */
double anneal_box_step_log_t0(const anneal_box_step *step, double range);

/* Moves one coordinate, times `factor`, and redraws or clamps it at the edge. */
double anneal_box_step_coordinate(const anneal_box_step *step, const anneal_box_axis *axis,
                                  const anneal_stride *stride, double from, double factor,
                                  bool clamps, anneal_random *random);

void anneal_box_step_all(const anneal_box_step *step, const anneal_box *box,
                         const anneal_stride *strides, const double *from, double *to,
                         anneal_random *random);

#endif
