#include "spaces/assignment/miniature.h"

#include "core/memory.h"

#include <math.h>

/* Changes are some three times as large around a good solution as around a random one. */
static const double UNITS_IN_LARGEST_CHANGE = 5000;
/* A difference of two differences must fit in 16 bits. */
static const double WIDEST_RANGE = 16000;

static double range_of(const double *values, size_t count) {
    double low = 0;
    double high = 0;
    for (size_t i = 0; i < count; i++) {
        low = fmin(low, values[i]);
        high = fmax(high, values[i]);
    }
    return high > low ? high - low : 1;
}

static int16_t *rounded(const double *values, size_t count, double unit) {
    int16_t *result = anneal_allocate_aligned(count, sizeof *result);
    for (size_t i = 0; result && i < count; i++) {
        const double units = values[i] / unit;
        if (fabs(units) < 0x1p62)
            result[i] = (int16_t)llround(units);
    }
    return result;
}

bool anneal_miniature_build(anneal_miniature *miniature, const anneal_terms *terms,
                            double largest_change) {
    const size_t size = (size_t)terms->size;
    const size_t count = size * terms->stride;
    const double flow_range = range_of(terms->flow, count);
    const double distance_range = range_of(terms->distance, count);
    const double unit =
        fmax(largest_change / UNITS_IN_LARGEST_CHANGE,
             0x1p15 * (flow_range / WIDEST_RANGE) * (distance_range / WIDEST_RANGE));
    const double range = sqrt(0x1p15 * (flow_range * distance_range / unit));
    *miniature = (anneal_miniature){
        .terms = terms,
        .unit = unit,
        .flow = rounded(terms->flow, count, flow_range / range),
        .distance = rounded(terms->distance, count, distance_range / range),
        .linear = terms->linear ? rounded(terms->linear, size * size, unit) : NULL,
    };
    return miniature->flow && miniature->distance && (miniature->linear || !terms->linear);
}

void anneal_miniature_release(anneal_miniature *miniature) {
    free(miniature->flow);
    free(miniature->distance);
    free(miniature->linear);
}
