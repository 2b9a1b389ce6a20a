#include "spaces/box/sample.h"

#include "core/memory.h"
#include "core/random.h"

#include <math.h>
#include <string.h>

static int32_t numbers_in_sample(const anneal_box *box) {
    return (int32_t)(sizeof(anneal_sample) / sizeof(double)) + box->axis_count +
           box->constraint_count + box->equation_count;
}

anneal_sample *anneal_sample_take(anneal_slab *slab, const anneal_box *box) {
    return (anneal_sample *)anneal_slab_take(slab, 1, numbers_in_sample(box));
}

anneal_sample *anneal_sample_allocate(const anneal_box *box) {
    return anneal_allocate((size_t)numbers_in_sample(box), sizeof(double));
}

void anneal_sample_copy(const anneal_box *box, anneal_sample *to, const anneal_sample *from) {
    memmove(to, from, (size_t)numbers_in_sample(box) * sizeof(double));
}

void anneal_sample_place(const anneal_box *box, anneal_sample *sample, const double *variables) {
    for (int32_t i = 0; i < box->axis_count; i++)
        sample->x[i] = anneal_box_clamp(&box->axes[i], variables[box->axes[i].variable]);
}

void anneal_sample_scatter(const anneal_box *box, anneal_sample *sample, anneal_random *random) {
    for (int32_t i = 0; i < box->axis_count; i++)
        sample->x[i] = anneal_box_along(&box->axes[i], anneal_draw_uniform(random));
}

void anneal_sample_expand(const anneal_box *box, const anneal_sample *sample, double *variables) {
    if (box->axis_count < box->dimension)
        memcpy(variables, box->lower, (size_t)box->dimension * sizeof *variables);
    for (int32_t i = 0; i < box->axis_count; i++)
        variables[box->axes[i].variable] = anneal_box_clamp(&box->axes[i], sample->x[i]);
}

double anneal_box_excess(const anneal_box_constraint *constraint, double value) {
    if (isnan(value))
        return INFINITY;
    return fmax(0, constraint->equality ? fabs(value) - constraint->tolerance : value);
}

static double cost_at(const anneal_box *box, const double *variables, double *equations,
                      anneal_random *random) {
    if (box->function)
        return anneal_box_sign(box) * box->function(variables, box->data);
    if (box->noisy_function)
        return anneal_box_sign(box) * box->noisy_function(variables, random, box->data);
    box->equations(variables, equations, box->data);
    double residual = 0;
    for (int32_t i = 0; i < box->equation_count; i++)
        residual += fabs(equations[i]);
    return residual;
}

static double rank_of(double cost, double violation) {
    if (!(cost < (double)INFINITY))
        return ANNEAL_RANK_REJECTED;
    /* The logarithm of a double lies within 750 of 0. */
    if (violation > 0)
        return ANNEAL_RANK_INFEASIBLE * (2 + log(fmin(violation, DBL_MAX)) / 1000);
    const double largest = ANNEAL_RANK_INFEASIBLE / 2;
    return cost > largest ? largest : cost < -largest ? -largest : cost;
}

void anneal_sample_evaluate(const anneal_box *box, anneal_sample *sample, double *variables,
                            anneal_random *random) {
    anneal_sample_expand(box, sample, variables);
    double *values = sample->x + box->axis_count;
    sample->cost = cost_at(box, variables, values + box->constraint_count, random);
    sample->violation = 0;
    for (int32_t i = 0; i < box->constraint_count; i++) {
        const anneal_box_constraint *constraint = &box->constraints[i];
        values[i] = constraint->function(variables, constraint->data);
        sample->violation += anneal_box_excess(constraint, values[i]);
    }
    sample->rank = rank_of(sample->cost, sample->violation);
}
