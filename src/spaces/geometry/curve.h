/* Ordering points along a Hilbert curve, which keeps most near points near in the order. */
#ifndef ANNEAL_SPACES_GEOMETRY_CURVE_H
#define ANNEAL_SPACES_GEOMETRY_CURVE_H

#include "spaces/metric/metric.h"

/* Writes 0 ... count - 1 in the curve's order; item i is places[i], or place i for NULL. Coincident
 * points come out side by side. `shift`, from 0 to 1, moves the curve's seams. False if memory runs
 * out. */
bool anneal_curve_order(const anneal_metric *metric, const int32_t *places, int32_t count,
                        double shift, int32_t *order);

#endif
