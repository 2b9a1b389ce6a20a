#include "moves/box/polish.h"

#include <math.h>

enum {
    PROBING,
    SEARCHING,
    CORRECTING,
    LANDING
};

/* Tuned on the functions of bench/functions.py, and on Hock and Schittkowski's problems. */
enum {
    MOST_TRIALS = 10,
    MOST_STUMBLES = 8,
    MOST_LANDINGS = 24
};
#define WIDEST_REACH 0.1   /* of the range, for the probes */
#define REACH_IN_STEPS 1e3 /* they shrink with the steps, for a minimum at 0 in a vast box */
#define CLOSE_ENOUGH 0.3   /* to the lowest point of a line */
#define STUMBLE 0.3        /* of a full step */
#define TINY_STEP 1e-4
#define CREEPING 0.3 /* of the recent gain */
#define LONGEST_GROWTH 10
#define GAIN_MEMORY 0.25
#define HOPELESS 1e3 /* iterations, at the recent gain, to reach the bar */

void anneal_polish_lay_out(anneal_polish *polish, const anneal_box *box, anneal_slab *slab) {
    anneal_newton_lay_out(&polish->model, box, slab);
    polish->lowest = anneal_sample_take(slab, box);
}

void anneal_polish_transfer(anneal_polish *polish, anneal_archive *archive) {
    anneal_newton_transfer(&polish->model, archive);
    anneal_archive_range(archive, &polish->stage, 1, PROBING, LANDING);
    anneal_archive_range(archive, &polish->trials, 1, 0, MOST_LANDINGS);
    anneal_archive_range(archive, &polish->iterations_left, 1, 0, INT32_MAX);
    anneal_archive_range(archive, &polish->stumbles, 1, 0, MOST_STUMBLES);
    anneal_archive_bool(archive, &polish->moved);
    ANNEAL_ARCHIVE_EACH(archive, &polish->bar, &polish->length, &polish->slope,
                        &polish->lowest_merit, &polish->lowest_length, &polish->last_step,
                        &polish->recent_gain);
}

static bool probe(anneal_polish *polish, bool central) {
    polish->stage = PROBING;
    anneal_gradient_begin(&polish->model.gradient,
                          fmin(WIDEST_REACH, REACH_IN_STEPS * polish->last_step), central);
    return true;
}

void anneal_polish_begin(anneal_polish *polish, const anneal_sample *from, double bar,
                         int32_t iterations) {
    anneal_newton_begin(&polish->model, from);
    polish->bar = bar;
    polish->iterations_left = iterations;
    polish->moved = false;
    polish->stumbles = 0;
    polish->last_step = WIDEST_REACH;
    polish->recent_gain = NAN;
    probe(polish, false);
}

void anneal_polish_draw(const anneal_polish *polish, anneal_sample *candidate) {
    const anneal_newton *model = &polish->model;
    const anneal_box *box = model->gradient.box;
    if (polish->stage == PROBING) {
        anneal_gradient_draw(&model->gradient, model->base, candidate);
        return;
    }
    for (int32_t i = 0; i < box->axis_count; i++) {
        const double step = polish->length * model->direction[i] * box->axes[i].range;
        candidate->x[i] = anneal_box_clamp(&box->axes[i], model->base->x[i] + step);
    }
}

/* The iterates may close in from outside. Aim inside by a margin that grows until it holds. */
static bool land(anneal_polish *polish) {
    polish->trials = polish->stage == LANDING ? polish->trials + 1 : 0;
    polish->stage = LANDING;
    polish->length = 1;
    return polish->model.base->violation > 0 && polish->trials < MOST_LANDINGS &&
           anneal_newton_aim_inside(&polish->model, ldexp(0.25, polish->trials));
}

static bool aim(anneal_polish *polish) {
    polish->stage = SEARCHING;
    polish->trials = 0;
    polish->length = 1;
    polish->lowest_merit = polish->lowest_length = 0;
    polish->slope = anneal_newton_aim(&polish->model);
    return polish->slope < 0;
}

/* After a direction that led nowhere: blame the forward differences, then the curvature. */
static bool recover(anneal_polish *polish) {
    if (!polish->model.gradient.central)
        return probe(polish, true);
    if (!polish->moved)
        return land(polish);
    polish->moved = false;
    anneal_newton_forget(&polish->model, polish->last_step);
    return aim(polish) || land(polish);
}

/* On a smooth function full steps soon work, unless the box bends them, and tiny steps soon end.
 * Across a kink they keep overshooting, or creep along it. */
static bool has_stumbled(const anneal_polish *polish, double gain) {
    const anneal_newton *model = &polish->model;
    const anneal_box *box = model->gradient.box;
    bool tiny = true;
    bool bent = false;
    for (int32_t i = 0; i < box->axis_count; i++) {
        const double x = model->base->x[i];
        tiny &= fabs(polish->lowest->x[i] - x) <= TINY_STEP * box->axes[i].range;
        bent |= !anneal_box_inside(&box->axes[i], x + model->direction[i] * box->axes[i].range);
    }
    return (!bent && polish->lowest_length < STUMBLE) ||
           (tiny && model->gradient.central && gain > CREEPING * polish->recent_gain);
}

static bool advance(anneal_polish *polish) {
    anneal_newton *model = &polish->model;
    const double gain = fabs(model->base->cost - polish->lowest->cost);
    polish->stumbles += has_stumbled(polish, gain) ? 1 : -(polish->stumbles > 0);
    polish->recent_gain = fmax(gain, GAIN_MEMORY * polish->recent_gain);
    polish->last_step = anneal_newton_advance(model, polish->lowest);
    const double cost = model->base->cost;
    const bool stalled = -polish->lowest_merit * model->unit <= 4 * DBL_EPSILON * fabs(cost) &&
                         !model->gradient.box->equations;
    polish->moved = !stalled;
    if (anneal_polish_was_rough(polish) || cost - polish->bar > HOPELESS * polish->recent_gain ||
        (stalled && model->gradient.central))
        return land(polish);
    polish->iterations_left--;
    return probe(polish, model->gradient.central || stalled);
}

static bool is_negligible(const anneal_polish *polish) {
    const anneal_newton *model = &polish->model;
    const anneal_box *box = model->gradient.box;
    for (int32_t i = 0; i < box->axis_count; i++)
        if (fabs(polish->length * model->direction[i]) * box->axes[i].range >
            DBL_EPSILON * fabs(model->base->x[i]))
            return false;
    return true;
}

/* A gradient costs many trials, so it pays to look for the lowest point of each line. */
static bool search(anneal_polish *polish, const anneal_sample *trial) {
    anneal_newton *model = &polish->model;
    const anneal_box *box = model->gradient.box;
    const double length = polish->length;
    const double merit =
        anneal_newton_merit(model, trial) - anneal_newton_merit(model, model->base);
    const bool lower = merit < polish->lowest_merit;
    if (lower) {
        anneal_sample_copy(box, polish->lowest, trial);
        polish->lowest_merit = merit;
        polish->lowest_length = length;
    }
    const double bend = merit - polish->slope * length;
    const double ratio = bend > 0 ? -polish->slope * length / (2 * bend) : LONGEST_GROWTH;
    polish->trials++;
    if (polish->lowest_length > 0) {
        if (!lower || box->constraint_count || fabs(ratio - 1) < CLOSE_ENOUGH ||
            polish->trials >= MOST_TRIALS || (polish->trials > 1 && ratio < 2))
            return advance(polish);
        polish->length *= fmin(ratio, LONGEST_GROWTH);
        return true;
    }
    if (polish->stage == CORRECTING) {
        anneal_newton_aim(model);
        polish->stage = SEARCHING;
    } else if (polish->trials == 1 && trial->violation > 0 && isfinite(merit)) {
        polish->stage = CORRECTING;
        if (anneal_newton_correct(model, trial))
            return true;
        anneal_newton_aim(model);
        polish->stage = SEARCHING;
    }
    polish->length *= fmax(fmin(ratio, 0.5), polish->trials > 2 ? 0.01 : 0.1);
    return (polish->trials < MOST_TRIALS && !is_negligible(polish)) || recover(polish);
}

bool anneal_polish_learn(anneal_polish *polish, const anneal_sample *candidate) {
    anneal_newton *model = &polish->model;
    if (polish->stage == LANDING) {
        if (isfinite(candidate->violation))
            anneal_newton_advance(model, candidate);
        return land(polish);
    }
    if (polish->stage != PROBING)
        return search(polish, candidate);
    if (anneal_gradient_learn(&model->gradient, model->base, candidate))
        return true;
    anneal_newton_update(model);
    return aim(polish) || recover(polish);
}

bool anneal_polish_was_rough(const anneal_polish *polish) {
    return polish->stumbles >= MOST_STUMBLES || polish->iterations_left <= 1;
}
