/* Gaussian with variance T. */
#include "moves/box/step.h"

#include <math.h>

static double draw(const anneal_stride *stride, anneal_random *random) {
    return exp(stride->log_temperature / 2) * anneal_random_normal(random);
}

const anneal_box_step anneal_step_normal = {.name = "normal", .draw = draw, .power = 0.5};
