/* Stress minimisation by stochastic gradient descent (Zheng, Pawar and Goodman, 2018). */
#include "plots/map/layout.h"

#include "core/memory.h"
#include "core/random.h"

enum {
    ROUNDS = 40,
    PARTNERS = 40 /* of each place in a round */
};

static const double LAST_RATE = 0.02;

/* As a share of the longest; NaN if neither direction is allowed. */
static double wanted_gap(const anneal_metric *metric, int32_t a, int32_t b) {
    const double cost =
        fmin(anneal_metric_reference(metric, a, b), anneal_metric_reference(metric, b, a));
    if (isinf(cost) || metric->longest == 0)
        return NAN;
    return cost / metric->longest + metric->has_negative;
}

static void relax(double *a, double *b, double wanted, double rate) {
    const double gap = hypot(a[0] - b[0], a[1] - b[1]);
    if (gap == 0 || isnan(wanted))
        return;
    for (int axis = 0; axis < 2; axis++) {
        const double shift = rate * (gap - wanted) / (2 * gap) * (a[axis] - b[axis]);
        a[axis] -= shift;
        b[axis] += shift;
    }
}

double *anneal_map_layout(const anneal_metric *metric) {
    const size_t size = (size_t)metric->size;
    double *positions = ANNEAL_NEW(double, 2 * size);
    if (!positions)
        return NULL;
    anneal_random random = anneal_random_stream(1, 0, 0);
    for (size_t i = 0; i < 2 * size; i++)
        positions[i] = anneal_draw_uniform(&random);
    for (int round = 0; round < ROUNDS; round++) {
        const double rate = pow(LAST_RATE, (double)round / ROUNDS);
        for (size_t i = 0; i < PARTNERS * size; i++) {
            const int32_t a = (int32_t)(i % size);
            const int32_t b = anneal_draw_index(&random, metric->size);
            relax(positions + 2 * (size_t)a, positions + 2 * (size_t)b, wanted_gap(metric, a, b),
                  rate);
        }
    }
    return positions;
}
