#include "problems/box/reanneal.h"

#include <math.h>

#define PROBE_REACH 1.0 /* the probes' offset follows the range, wherever the point is */

void anneal_reannealing_lay_out(anneal_reannealing *reannealing, const anneal_box_plan *plan,
                                anneal_slab *slab) {
    *reannealing = (anneal_reannealing){.plan = plan};
    anneal_gradient_lay_out(&reannealing->gradient, plan->box, slab);
    reannealing->base = anneal_sample_take(slab, plan->box);
    reannealing->sensitivities = anneal_slab_take(slab, 1, plan->box->axis_count);
    reannealing->given = anneal_slab_take(slab, 1, plan->box->dimension);
}

void anneal_reannealing_transfer(anneal_reannealing *reannealing, anneal_archive *archive) {
    anneal_gradient_transfer(&reannealing->gradient, archive);
    anneal_archive_int64(archive, &reannealing->last_step, 1);
    anneal_archive_require(archive, reannealing->last_step >= 0);
    anneal_archive_bool(archive, &reannealing->probing);
    anneal_archive_bool(archive, &reannealing->measured);
}

bool anneal_reannealing_is_due(anneal_reannealing *reannealing, anneal_box_points *points,
                               const anneal_walker *walker) {
    const anneal_box *box = reannealing->plan->box;
    const int64_t interval = reannealing->plan->reannealing_interval;
    if (!interval || reannealing->probing || walker->steps - reannealing->last_step < interval)
        return false;
    if (!box->sensitivities && !reannealing->measured) {
        anneal_sample_copy(box, reannealing->base, points->best);
        anneal_gradient_begin(&reannealing->gradient, PROBE_REACH, false);
        reannealing->probing = true;
        return false;
    }
    if (box->sensitivities) {
        anneal_sample_expand(box, points->best, points->variables);
        box->sensitivities(points->variables, reannealing->given, box->sensitivity_data);
    }
    for (int32_t i = 0; i < box->axis_count; i++) {
        const double slope = box->sensitivities
                                 ? reannealing->given[box->axes[i].variable]
                                 : reannealing->gradient.slopes[i] / box->axes[i].range;
        reannealing->sensitivities[i] = isfinite(slope) ? fabs(slope) : 0;
    }
    reannealing->measured = false;
    reannealing->last_step = walker->steps;
    return true;
}

void anneal_reannealing_learn(anneal_reannealing *reannealing, const anneal_sample *probe) {
    reannealing->probing = anneal_gradient_learn(&reannealing->gradient, reannealing->base, probe);
    reannealing->measured = !reannealing->probing;
}

void anneal_reannealing_warm(const double *sensitivities, double *falls, int32_t count) {
    double greatest = 0;
    for (int32_t i = 0; i < count; i++)
        greatest = fmax(greatest, sensitivities[i]);
    for (int32_t i = 0; i < count; i++)
        if (sensitivities[i] > 0)
            falls[i] = fmin(0, falls[i] + log(greatest) - log(sensitivities[i]));
}

double anneal_reannealing_count(const anneal_cooling *cooling, double fall) {
    return pow(fabs(fall) / cooling->decay, cooling->dimension / cooling->quench);
}

void anneal_reannealing_rescale(const anneal_box_points *points, anneal_walker *walker) {
    const double best = points->best->cost;
    const double current = points->current->cost;
    const double gap = fabs(current - best);
    const double scale = fmax(fmax(fabs(best), fabs(current)), gap);
    if (!(scale > 0 && isfinite(scale)))
        return;
    anneal_cooling *cooling = &walker->cooling;
    cooling->log_t0 = fmin(cooling->log_t0, log(scale));
    walker->log_temperature = fmin(cooling->log_t0, fmax(log(gap), walker->log_temperature));
    walker->k = anneal_reannealing_count(cooling, walker->log_temperature - cooling->log_t0);
}
