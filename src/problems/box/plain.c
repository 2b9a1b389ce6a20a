#include "problems/box/plain.h"

#include <math.h>

#define USUAL_WIDTH 0.1      /* of the range */
#define USUAL_SEPARATION 2.0 /* in standard deviations, at the first temperature */

void anneal_plain_lay_out(anneal_plain *plain, const anneal_box_plan *plan, anneal_slab *slab) {
    const int32_t size = plan->box->axis_count;
    *plain = (anneal_plain){.plan = plan};
    plain->strides =
        (anneal_stride *)anneal_slab_take(slab, size, sizeof(anneal_stride) / sizeof(double));
    plain->log_t0s = anneal_slab_take(slab, plan->steps.count, size);
    plain->decays = anneal_slab_take(slab, 1, size);
    plain->growths = anneal_slab_take(slab, 1, size);
    plain->falls = anneal_slab_take(slab, 1, size);
    plain->lags = anneal_slab_take(slab, 1, size);
    anneal_reannealing_lay_out(&plain->reannealing, plan, slab);
}

void anneal_plain_transfer(anneal_plain *plain, anneal_archive *archive) {
    anneal_archive_int32(archive, &plain->cycle, 1);
    anneal_reannealing_transfer(&plain->reannealing, archive);
}

static double given_or(double given, double otherwise) {
    return isnan(given) ? otherwise : given;
}

static double log_t0_of(const anneal_box_plan *plan, const anneal_box_step *step,
                        const anneal_box_axis *axis) {
    return given_or(anneal_box_parameter_of(plan->box, axis->variable, ANNEAL_BOX_LOG_T0),
                    given_or(plan->options.log_t0, anneal_box_step_log_t0(step, axis->range)));
}

static double unless_shared(const anneal_box_plan *plan, anneal_constant constant, double value) {
    return value == plan->options.constants[constant] ? (double)NAN : value;
}

void anneal_plain_begin(anneal_plain *plain) {
    const anneal_box_plan *plan = plain->plan;
    const anneal_box *box = plan->box;
    for (int32_t i = 0; i < box->axis_count; i++) {
        const anneal_box_axis *axis = &box->axes[i];
        for (int32_t slot = 0; slot < plan->steps.count; slot++)
            anneal_row(plain->log_t0s, slot, box->axis_count)[i] =
                log_t0_of(plan, anneal_box_step_at((size_t)plan->steps.moves[slot]), axis);
        const double separation = fmin(
            USUAL_SEPARATION * exp(-log_t0_of(plan, &anneal_step_binormal, axis) / 2), DBL_MAX);
        plain->strides[i] = (anneal_stride){
            .range = axis->range,
            .width = given_or(anneal_box_parameter_of(box, axis->variable, ANNEAL_BOX_WIDTH),
                              USUAL_WIDTH * axis->range),
            .separation = given_or(
                anneal_box_parameter_of(box, axis->variable, ANNEAL_BOX_SEPARATION), separation)};
        plain->decays[i] =
            unless_shared(plan, ANNEAL_CONSTANT_DECAY, anneal_box_decay(plan, axis->variable));
        plain->growths[i] =
            unless_shared(plan, ANNEAL_CONSTANT_GROWTH,
                          anneal_box_parameter_of(box, axis->variable, ANNEAL_BOX_GROWTH));
    }
}

/* The walker's law with this coordinate's constants, from T0 = 1. */
static anneal_cooling cooling_of(const anneal_plain *plain, const anneal_walker *walker,
                                 int32_t i) {
    anneal_cooling cooling = walker->cooling;
    cooling.log_t_end -= cooling.log_t0;
    cooling.log_t0 = 0;
    cooling.decay = given_or(plain->decays[i], cooling.decay);
    cooling.growth = given_or(plain->growths[i], cooling.growth);
    return cooling;
}

static double fall_of(const anneal_plain *plain, const anneal_walker *walker, int32_t i) {
    const double lag = plain->lags[i];
    if (lag == 0 && isnan(plain->decays[i]) && isnan(plain->growths[i]))
        return walker->log_temperature - walker->cooling.log_t0;
    const anneal_schedule *law = plain->plan->options.schedule;
    const anneal_cooling cooling = cooling_of(plain, walker, i);
    return law->log_temperature(&cooling, lag == 0 ? walker->log_k : log(fmax(0, walker->k - lag)),
                                law->data);
}

void anneal_plain_adapt(anneal_plain *plain, anneal_box_points *points, anneal_walker *walker) {
    const int32_t size = plain->plan->box->axis_count;
    if (plain->cycle != walker->cycle)
        anneal_fill(plain->lags, 0, size);
    plain->cycle = walker->cycle;
    for (int32_t i = 0; i < size; i++)
        plain->falls[i] = fall_of(plain, walker, i);
    if (!anneal_reannealing_is_due(&plain->reannealing, points, walker))
        return;
    anneal_reannealing_warm(plain->reannealing.sensitivities, plain->falls, size);
    anneal_reannealing_rescale(points, walker);
    for (int32_t i = 0; i < size; i++) {
        const anneal_cooling cooling = cooling_of(plain, walker, i);
        plain->lags[i] = walker->k - anneal_reannealing_count(&cooling, plain->falls[i]);
    }
}

anneal_box_verdict anneal_plain_draw(anneal_plain *plain, anneal_box_points *points,
                                     anneal_random *random) {
    const anneal_box_plan *plan = plain->plan;
    if (plain->reannealing.probing) {
        anneal_gradient_draw(&plain->reannealing.gradient, plain->reannealing.base,
                             points->candidate);
        return ANNEAL_BOX_PASS;
    }
    const int32_t move = anneal_mix_pick(&plan->steps, random);
    int32_t slot = 0;
    while (plan->steps.moves[slot] != move)
        slot++;
    const double *log_t0s = anneal_row(plain->log_t0s, slot, plan->box->axis_count);
    for (int32_t i = 0; i < plan->box->axis_count; i++)
        plain->strides[i].log_temperature = log_t0s[i] + plain->falls[i];
    anneal_box_step_all(anneal_box_step_at((size_t)move), plan->box, plain->strides,
                        points->current->x, points->candidate->x, random);
    return ANNEAL_BOX_JUDGE;
}

void anneal_plain_learn(anneal_plain *plain, const anneal_box_points *points) {
    if (plain->reannealing.probing)
        anneal_reannealing_learn(&plain->reannealing, points->candidate);
}
