/* The isotropic Cauchy step of Szu and Hartley: a Gaussian vector over one more Gaussian. */
#include "moves/box/step.h"

#include <math.h>

static double draw(const anneal_stride *stride, anneal_random *random) {
    return exp(stride->log_temperature) * anneal_random_normal(random);
}

static double common_factor(anneal_random *random) {
    return 1 / anneal_random_normal(random);
}

const anneal_box_step anneal_step_cauchy = {
    .name = "cauchy", .draw = draw, .common_factor = common_factor, .power = 1};
