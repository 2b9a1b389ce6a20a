/* Uniform within a width, at any temperature. */
#include "moves/box/step.h"

static double draw(const anneal_stride *stride, anneal_random *random) {
    return stride->width * (2 * anneal_draw_uniform(random) - 1);
}

const anneal_box_step anneal_step_uniform = {.name = "uniform", .draw = draw};
