#include "moves/box/step.h"

#include <math.h>

#define ADDRESS(name) &anneal_step_##name,

enum {
    MOST_REDRAWS = 40
};

const anneal_box_step *anneal_box_step_at(size_t index) {
    static const anneal_box_step *const steps[] = {ANNEAL_STEPS(ADDRESS)};
    return index < ANNEAL_COUNT_OF(steps) ? steps[index] : NULL;
}

double anneal_box_step_log_t0(const anneal_box_step *step, double range) {
    return step->power > 0 ? log(range / 4) / step->power : 0;
}

double anneal_box_step_coordinate(const anneal_box_step *step, const anneal_box_axis *axis,
                                  const anneal_stride *stride, double from, double factor,
                                  bool clamps, anneal_random *random) {
    for (int draws = 0; draws < MOST_REDRAWS; draws++) {
        const double to = from + factor * step->draw(stride, random);
        if (clamps || anneal_box_inside(axis, to))
            return anneal_box_clamp(axis, to);
    }
    /* A step that misses so often is far wider than the box, and so all but flat across it. */
    return anneal_box_along(axis, anneal_draw_uniform(random));
}

static bool lands_inside(const anneal_box_step *step, const anneal_box *box,
                         const anneal_stride *strides, const double *from, double *to,
                         anneal_random *random) {
    const double factor = step->common_factor(random);
    for (int32_t i = 0; i < box->axis_count; i++) {
        to[i] = from[i] + factor * step->draw(&strides[i], random);
        if (!anneal_box_inside(&box->axes[i], to[i]))
            return false;
    }
    return true;
}

/* Independent coordinates are redrawn singly, which gives the same distribution as redrawing the
 * point. Dependent ones come to that only in a corner, where nearly every whole point misses. */
void anneal_box_step_all(const anneal_box_step *step, const anneal_box *box,
                         const anneal_stride *strides, const double *from, double *to,
                         anneal_random *random) {
    const bool clamps = box->flags & ANNEAL_BOX_CLAMP;
    for (int draws = 0; step->common_factor && !clamps && draws < MOST_REDRAWS; draws++)
        if (lands_inside(step, box, strides, from, to, random))
            return;
    const double factor = step->common_factor ? step->common_factor(random) : 1;
    for (int32_t i = 0; i < box->axis_count; i++)
        to[i] = anneal_box_step_coordinate(step, &box->axes[i], &strides[i], from[i], factor,
                                           clamps, random);
}
