#include "moves/box/gradient.h"

#include <math.h>

/* Near the square and the cube root of the precision, which balance truncation and rounding. */
#define FORWARD_SHARE 1e-8
#define CENTRAL_SHARE 2e-6

void anneal_gradient_lay_out(anneal_gradient *gradient, const anneal_box *box, anneal_slab *slab) {
    gradient->box = box;
    gradient->slopes = anneal_slab_take(slab, 1, box->axis_count);
    gradient->jacobian = anneal_slab_take(slab, box->constraint_count, box->axis_count);
    gradient->first_probe = anneal_sample_take(slab, box);
}

void anneal_gradient_transfer(anneal_gradient *gradient, anneal_archive *archive) {
    anneal_archive_range(archive, &gradient->axis, 1, 0, gradient->box->axis_count - 1);
    anneal_archive_bool(archive, &gradient->central);
    anneal_archive_bool(archive, &gradient->second);
    ANNEAL_ARCHIVE_EACH(archive, &gradient->reach, &gradient->rounding);
}

void anneal_gradient_begin(anneal_gradient *gradient, double reach, bool central) {
    gradient->axis = 0;
    gradient->second = false;
    gradient->central = central;
    gradient->reach = reach;
    gradient->rounding = 0;
}

void anneal_gradient_draw(const anneal_gradient *gradient, const anneal_sample *base,
                          anneal_sample *candidate) {
    const anneal_box_axis *axis = &gradient->box->axes[gradient->axis];
    const double x = base->x[gradient->axis];
    const double scale = fmax(fmin(fabs(x), axis->range), gradient->reach * axis->range);
    double offset = fmax(scale * (gradient->central ? CENTRAL_SHARE : FORWARD_SHARE),
                         16 * DBL_EPSILON * fabs(x));
    if (!anneal_box_inside(axis, x + offset))
        offset = -offset;
    anneal_sample_copy(gradient->box, candidate, base);
    candidate->x[gradient->axis] =
        anneal_box_clamp(axis, gradient->second ? x - offset : x + offset);
}

static bool usable(const anneal_sample *sample) {
    return isfinite(sample->cost) && isfinite(sample->violation);
}

static double finite_or_zero(double value) {
    return isfinite(value) ? value : 0;
}

static void measure(anneal_gradient *gradient, const anneal_sample *base, const anneal_sample *one,
                    const anneal_sample *other) {
    const anneal_box *box = gradient->box;
    const int32_t i = gradient->axis;
    const double distance = one->x[i] - other->x[i];
    const double run = distance / box->axes[i].range;
    double rise = box->equations ? 0 : one->cost - other->cost;
    for (int32_t j = 0; j < box->equation_count; j++) {
        const double change =
            anneal_sample_equations(box, one)[j] - anneal_sample_equations(box, other)[j];
        rise += 2 * anneal_sample_equations(box, base)[j] * change;
        gradient->rounding += finite_or_zero(fabs(change / distance * base->x[i])) * DBL_EPSILON;
    }
    gradient->slopes[i] = finite_or_zero(rise / run);
    for (int32_t j = 0; j < box->constraint_count; j++) {
        const double change =
            anneal_sample_constraints(box, one)[j] - anneal_sample_constraints(box, other)[j];
        anneal_row(gradient->jacobian, j, box->axis_count)[i] = finite_or_zero(change / run);
    }
}

bool anneal_gradient_learn(anneal_gradient *gradient, const anneal_sample *base,
                           const anneal_sample *candidate) {
    const anneal_box *box = gradient->box;
    const anneal_box_axis *axis = &box->axes[gradient->axis];
    const double x = base->x[gradient->axis];
    const bool has_other_side = x > axis->low && x < axis->high;
    if (!gradient->second && has_other_side && (gradient->central || !usable(candidate))) {
        anneal_sample_copy(box, gradient->first_probe, candidate);
        gradient->second = true;
        return true;
    }
    const bool has_first = gradient->second && usable(gradient->first_probe);
    measure(gradient, base, usable(candidate) ? candidate : base,
            has_first ? gradient->first_probe : base);
    gradient->second = false;
    gradient->axis = (gradient->axis + 1) % box->axis_count;
    return gradient->axis > 0;
}
