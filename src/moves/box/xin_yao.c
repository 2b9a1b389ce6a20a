/* Xin Yao's step: the very fast one, with 1 / ln(1/T) in the place of T. */
#include "moves/box/step.h"

#include <math.h>

/* It is defined for T < 1. As T rises to 1 it becomes uniform, and so it stays above. */
static double draw(const anneal_stride *stride, anneal_random *random) {
    anneal_stride warmer = *stride;
    warmer.log_temperature =
        stride->log_temperature < 0 ? -log(-stride->log_temperature) : (double)INFINITY;
    return anneal_step_very_fast.draw(&warmer, random);
}

const anneal_box_step anneal_step_xin_yao = {.name = "xin-yao", .draw = draw};
