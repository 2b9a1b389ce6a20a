#include "moves/box/newton.h"

#include <math.h>
#include <string.h>

#define FIRST_LENGTH 0.1 /* of the range */
#define NEAR_EDGE 1e-4
#define LEAST_CURVATURE 0.2 /* Powell's damping */
enum {
    RELAXATIONS = 6
};

void anneal_newton_lay_out(anneal_newton *model, const anneal_box *box, anneal_slab *slab) {
    model->base = anneal_sample_take(slab, box);
    anneal_gradient_lay_out(&model->gradient, box, slab);
    anneal_curvature_lay_out(&model->curvature, box->axis_count, slab);
    anneal_quadratic_lay_out(&model->program, box, &model->curvature, model->gradient.jacobian,
                             slab);
    model->direction = anneal_slab_take(slab, 1, box->axis_count);
    model->step = anneal_slab_take(slab, 1, box->axis_count);
    model->lagrangian = anneal_slab_take(slab, 1, box->axis_count);
    model->scratch = anneal_slab_take(slab, 1, box->axis_count);
    model->penalties = anneal_slab_take(slab, 1, box->constraint_count);
}

void anneal_newton_transfer(anneal_newton *model, anneal_archive *archive) {
    anneal_gradient_transfer(&model->gradient, archive);
    anneal_curvature_transfer(&model->curvature, archive);
    anneal_archive_double(archive, &model->unit, 1);
}

void anneal_newton_begin(anneal_newton *model, const anneal_sample *base) {
    const anneal_box *box = model->gradient.box;
    anneal_sample_copy(box, model->base, base);
    anneal_fill(model->step, 0, box->axis_count);
    anneal_fill(model->penalties, 0, box->constraint_count);
    model->unit = 0;
}

static double largest(const double *vector, int32_t size) {
    double most = 0;
    for (int32_t i = 0; i < size; i++)
        most = fmax(most, fabs(vector[i]));
    return most;
}

static void find_lagrangian(const anneal_newton *model, double *lagrangian) {
    const anneal_box *box = model->gradient.box;
    const int32_t size = box->axis_count;
    memcpy(lagrangian, model->gradient.slopes, (size_t)size * sizeof *lagrangian);
    for (int32_t j = 0; j < box->constraint_count; j++)
        anneal_add_scaled(lagrangian, model->program.multipliers[j],
                          anneal_row(model->gradient.jacobian, j, size), size);
}

/* A Lagrangian may curve down, where the estimate must not: lean on what it held before. */
static void damp(anneal_newton *model, const double *change) {
    const int32_t size = model->curvature.size;
    double *expected = model->direction;
    memcpy(expected, change, (size_t)size * sizeof *change);
    anneal_curvature_apply(&model->curvature, expected);
    const double held = anneal_dot(change, expected, size);
    const double seen = anneal_dot(change, model->step, size);
    if (!(seen < LEAST_CURVATURE * held) || seen > 0)
        return;
    const double share = (1 - LEAST_CURVATURE) * held / (held - seen);
    for (int32_t i = 0; i < size; i++)
        model->step[i] = share * model->step[i] + (1 - share) * expected[i];
}

void anneal_newton_update(anneal_newton *model) {
    const anneal_box *box = model->gradient.box;
    const int32_t size = box->axis_count;
    double *slopes = model->gradient.slopes;
    const bool first = model->unit == 0;
    if (first)
        model->unit = largest(slopes, size) > 0 ? largest(slopes, size) : 1;
    for (int32_t i = 0; i < size; i++)
        slopes[i] /= model->unit;
    if (first) {
        anneal_newton_forget(model, FIRST_LENGTH);
        return;
    }
    double *change = model->scratch;
    find_lagrangian(model, change);
    for (int32_t i = 0; i < size; i++) {
        const double x = model->base->x[i];
        const bool held = model->step[i] == 0 && (x == box->axes[i].low || x == box->axes[i].high);
        change[i] = held ? 0 : change[i] - model->lagrangian[i];
    }
    if (box->constraint_count && largest(model->step, size) > 0)
        damp(model, change);
    anneal_curvature_learn(&model->curvature, model->step, change);
    anneal_fill(model->step, 0, size);
}

void anneal_newton_forget(anneal_newton *model, double length) {
    const double steepest = largest(model->gradient.slopes, model->curvature.size);
    anneal_curvature_reset(&model->curvature, steepest > 0 ? length / steepest : length);
}

/* The step to the edge that the slope presses a coordinate against; NaN if it is free. */
static double step_to_edge(const anneal_newton *model, int32_t i) {
    const anneal_box_axis *axis = &model->gradient.box->axes[i];
    const double slope = model->gradient.slopes[i];
    const double step = ((slope > 0 ? axis->low : axis->high) - model->base->x[i]) / axis->range;
    const double near = fmin(NEAR_EDGE, fabs(slope) * model->curvature.diagonal[i]);
    return fabs(step) <= near ? step : (double)NAN;
}

/* Bounds alone need no program: Bertsekas's projected Newton step (1982). */
static void aim_within_bounds(anneal_newton *model) {
    const int32_t size = model->curvature.size;
    for (int32_t i = 0; i < size; i++)
        model->direction[i] = isnan(step_to_edge(model, i)) ? -model->gradient.slopes[i] : 0;
    anneal_curvature_apply(&model->curvature, model->direction);
    for (int32_t i = 0; i < size; i++)
        if (!isnan(step_to_edge(model, i)))
            model->direction[i] = step_to_edge(model, i);
}

static bool solve_program(anneal_newton *model) {
    memcpy(model->direction, model->gradient.slopes,
           (size_t)model->curvature.size * sizeof(double));
    return anneal_quadratic_solve(&model->program, model->base->x, model->direction);
}

static double breach(const anneal_box_constraint *constraint, double value) {
    return constraint->equality ? fabs(value) : fmax(value, 0);
}

/* Returns the change that the step makes in the penalties, or NaN. Where the linearised
 * constraints cannot be met, it settles for mending a part of each. */
static double aim_within_constraints(anneal_newton *model) {
    const anneal_box *box = model->gradient.box;
    const double *values = anneal_sample_constraints(box, model->base);
    double mended = 1;
    for (int tries = 0;; tries++, mended /= 4) {
        for (int32_t j = 0; j < box->constraint_count; j++)
            model->program.constants[j] =
                values[j] * (breach(&box->constraints[j], values[j]) > 0 ? mended : 1);
        if (solve_program(model))
            break;
        if (tries == RELAXATIONS)
            return NAN;
    }
    double change = 0;
    for (int32_t j = 0; j < box->constraint_count; j++) {
        const double needed = 1.5 * fabs(model->program.multipliers[j]);
        model->penalties[j] = fmax(needed, (model->penalties[j] + needed) / 2);
        change -= mended * model->penalties[j] * breach(&box->constraints[j], values[j]);
    }
    return change;
}

double anneal_newton_aim(anneal_newton *model) {
    double slope = 0;
    if (model->gradient.box->constraint_count)
        slope = aim_within_constraints(model);
    else
        aim_within_bounds(model);
    return slope + anneal_dot(model->gradient.slopes, model->direction, model->curvature.size);
}

bool anneal_newton_correct(anneal_newton *model, const anneal_sample *trial) {
    const anneal_box *box = model->gradient.box;
    const int32_t size = box->axis_count;
    for (int32_t j = 0; j < box->constraint_count; j++)
        model->program.constants[j] =
            anneal_sample_constraints(box, trial)[j] -
            anneal_dot(anneal_row(model->gradient.jacobian, j, size), model->direction, size);
    return solve_program(model);
}

bool anneal_newton_aim_inside(anneal_newton *model, double roundings) {
    const anneal_box *box = model->gradient.box;
    const int32_t size = box->axis_count;
    for (int32_t j = 0; j < box->constraint_count; j++) {
        const double *slopes = anneal_row(model->gradient.jacobian, j, size);
        const double value = anneal_sample_constraints(box, model->base)[j];
        double magnitude = 0;
        for (int32_t i = 0; i < size && !box->constraints[j].equality; i++)
            magnitude += fabs(slopes[i] * model->base->x[i] / box->axes[i].range);
        model->program.constants[j] = value + roundings * DBL_EPSILON * magnitude;
    }
    anneal_curvature_reset(&model->curvature, 1);
    anneal_fill(model->direction, 0, size);
    return anneal_quadratic_solve(&model->program, model->base->x, model->direction);
}

double anneal_newton_advance(anneal_newton *model, const anneal_sample *sample) {
    const anneal_box *box = model->gradient.box;
    find_lagrangian(model, model->lagrangian);
    for (int32_t i = 0; i < box->axis_count; i++)
        model->step[i] = (sample->x[i] - model->base->x[i]) / box->axes[i].range;
    anneal_sample_copy(box, model->base, sample);
    return largest(model->step, box->axis_count);
}

double anneal_newton_merit(const anneal_newton *model, const anneal_sample *sample) {
    const anneal_box *box = model->gradient.box;
    if (!isfinite(sample->cost) || !isfinite(sample->violation))
        return INFINITY;
    const double *equations = anneal_sample_equations(box, sample);
    double merit = box->equations ? anneal_dot(equations, equations, box->equation_count)
                                  : sample->cost - model->base->cost;
    merit /= model->unit;
    for (int32_t j = 0; j < box->constraint_count; j++)
        merit += model->penalties[j] *
                 breach(&box->constraints[j], anneal_sample_constraints(box, sample)[j]);
    return merit;
}
