/* An independent Cauchy draw of scale T for each coordinate. */
#include "moves/box/step.h"

#include <math.h>

static double draw(const anneal_stride *stride, anneal_random *random) {
    return exp(stride->log_temperature) * tan(M_PI * (anneal_draw_uniform(random) - 0.5));
}

const anneal_box_step anneal_step_cauchy_product = {
    .name = "cauchy-product", .draw = draw, .power = 1};
