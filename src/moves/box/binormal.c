/* An even mix of two Gaussians of variance T, centred at the separation times T to either side. */
#include "moves/box/step.h"

#include <math.h>

static double draw(const anneal_stride *stride, anneal_random *random) {
    const double center = stride->separation * exp(stride->log_temperature);
    const double mode = anneal_draw_uniform(random) < 0.5 ? -center : center;
    return mode + anneal_step_normal.draw(stride, random);
}

const anneal_box_step anneal_step_binormal = {.name = "binormal", .draw = draw, .power = 0.5};
