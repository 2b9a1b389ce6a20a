/* Ingber's step: T ((1 + 1/T)^v - 1) of the range, for a uniform v, to either side. */
#include "moves/box/step.h"

#include <math.h>

/* Where ln T is beyond these, 1 + 1/T rounds to 1/T or to 1. */
#define COLD (-37.0)
#define HOT 37.0
#define UNDERFLOW_EXPONENT (-708.0)

static double share_of_range(double log_temperature, double v) {
    if (log_temperature >= HOT)
        return v;
    if (log_temperature > COLD) {
        const double temperature = exp(log_temperature);
        return temperature * expm1(v * log1p(1 / temperature));
    }
    /* T^(1 - v) (1 - T^v), which holds long after T itself has underflowed. */
    const double exponent = (1 - v) * log_temperature;
    if (!(exponent > UNDERFLOW_EXPONENT))
        return 0;
    return v * log_temperature < COLD ? exp(exponent) : -exp(exponent) * expm1(v * log_temperature);
}

static double draw(const anneal_stride *stride, anneal_random *random) {
    const double signed_v = 2 * anneal_draw_uniform(random) - 1;
    return copysign(stride->range * share_of_range(stride->log_temperature, fabs(signed_v)),
                    signed_v);
}

const anneal_box_step anneal_step_very_fast = {.name = "very-fast", .draw = draw};
