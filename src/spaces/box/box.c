#include "spaces/box/box.h"

#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"

#include <math.h>

enum {
    MOST_VARIABLES = 10000,
    MOST_CONDITIONS = 10000
};

static anneal_status check_bounds(int32_t dimension, const double *lower, const double *upper,
                                  anneal_error *error) {
    if (dimension < 1 || dimension > MOST_VARIABLES)
        return anneal_fail_argument(error, "a box has from 1 to %d variables, not %d",
                                    MOST_VARIABLES, dimension);
    if (!lower || !upper)
        return anneal_fail_argument(error, "a box needs lower and upper bounds");
    for (int32_t i = 0; i < dimension; i++) {
        if (!isfinite(upper[i] - lower[i]))
            return anneal_fail_argument(
                error, "the bounds of variable %d, and their distance, must be finite", i + 1);
        if (lower[i] > upper[i])
            return anneal_fail_argument(error, "the lower bound of variable %d is above the upper",
                                        i + 1);
    }
    return ANNEAL_OK;
}

static anneal_status create(anneal_box pattern, const double *lower, const double *upper,
                            anneal_box **box, anneal_error *error) {
    if (!box)
        return anneal_fail_argument(error, "no place for the box");
    *box = NULL;
    if (!pattern.function && !pattern.noisy_function && !pattern.equations)
        return anneal_fail_argument(error, "no function was given");
    if (pattern.equations &&
        (pattern.equation_count < 1 || pattern.equation_count > MOST_CONDITIONS))
        return anneal_fail_argument(error, "a system has from 1 to %d equations", MOST_CONDITIONS);
    if (!(pattern.root_tolerance >= 0))
        return anneal_fail_argument(error, "a tolerance must be 0 or more");
    ANNEAL_TRY(check_bounds(pattern.dimension, lower, upper, error));

    anneal_box *made = anneal_duplicate(&pattern, 1, sizeof pattern);
    if (!made)
        return anneal_fail_memory(error);
    const size_t dimension = (size_t)pattern.dimension;
    made->lower = anneal_duplicate(lower, dimension, sizeof *lower);
    made->upper = anneal_duplicate(upper, dimension, sizeof *upper);
    made->axes = ANNEAL_NEW(anneal_box_axis, dimension);
    made->parameters = ANNEAL_NEW(anneal_box_parameters, dimension);
    if (!made->lower || !made->upper || !made->axes || !made->parameters) {
        anneal_box_free(made);
        return anneal_fail_memory(error);
    }
    for (int parameter = 0; parameter < ANNEAL_BOX_PARAMETER_COUNT; parameter++)
        made->shared.of[parameter] = NAN;
    for (int32_t i = 0; i < made->dimension; i++) {
        made->parameters[i] = made->shared;
        if (lower[i] < upper[i])
            made->axes[made->axis_count++] =
                (anneal_box_axis){i, lower[i], upper[i], upper[i] - lower[i]};
    }
    *box = made;
    return ANNEAL_OK;
}

anneal_status anneal_box_create(int32_t dimension, const double *lower, const double *upper,
                                anneal_function *function, void *data, anneal_box **box,
                                anneal_error *error) {
    const anneal_box pattern = {.dimension = dimension, .function = function, .data = data};
    return create(pattern, lower, upper, box, error);
}

anneal_status anneal_box_create_noisy(int32_t dimension, const double *lower, const double *upper,
                                      anneal_noisy_function *function, void *data, anneal_box **box,
                                      anneal_error *error) {
    const anneal_box pattern = {.dimension = dimension, .noisy_function = function, .data = data};
    return create(pattern, lower, upper, box, error);
}

anneal_status anneal_box_create_roots(int32_t dimension, const double *lower, const double *upper,
                                      int32_t count, double tolerance,
                                      anneal_vector_function *equations, void *data,
                                      anneal_box **box, anneal_error *error) {
    const anneal_box pattern = {.dimension = dimension,
                                .equations = equations,
                                .data = data,
                                .equation_count = count,
                                .root_tolerance = tolerance};
    return create(pattern, lower, upper, box, error);
}

static void free_names(char **names, int32_t dimension) {
    for (int32_t i = 0; names && i <= dimension; i++)
        free(names[i]);
    free(names);
}

void anneal_box_free(anneal_box *box) {
    if (!box)
        return;
    for (int32_t i = 0; i < box->constraint_count; i++)
        free(box->constraints[i].name);
    free_names(box->names, box->dimension);
    free(box->start);
    free(box->constraints);
    free(box->parameters);
    free(box->axes);
    free(box->upper);
    free(box->lower);
    free(box);
}

static anneal_status add(anneal_box *box, const char *name, anneal_box_constraint constraint,
                         anneal_error *error) {
    if (!box || !constraint.function)
        return anneal_fail_argument(error, "a constraint needs a box and a function");
    if (!(constraint.tolerance >= 0))
        return anneal_fail_argument(error, "a tolerance must be 0 or more");
    if (box->constraint_count == MOST_CONDITIONS)
        return anneal_fail_argument(error, "a box takes at most %d constraints", MOST_CONDITIONS);
    if (!anneal_reserve(&box->constraints, &box->constraint_capacity,
                        (size_t)box->constraint_count + 1, sizeof constraint))
        return anneal_fail_memory(error);
    constraint.name = name ? anneal_duplicate_text(name) : NULL;
    if (name && !constraint.name)
        return anneal_fail_memory(error);
    box->constraints[box->constraint_count++] = constraint;
    return ANNEAL_OK;
}

anneal_status anneal_box_add_constraint(anneal_box *box, const char *name,
                                        anneal_function *function, void *data,
                                        anneal_error *error) {
    return add(box, name, (anneal_box_constraint){NULL, function, data, false, 0}, error);
}

anneal_status anneal_box_add_equality(anneal_box *box, const char *name, double tolerance,
                                      anneal_function *function, void *data, anneal_error *error) {
    return add(box, name, (anneal_box_constraint){NULL, function, data, true, tolerance}, error);
}

anneal_status anneal_box_set_names(anneal_box *box, const char *function,
                                   const char *const *variables, anneal_error *error) {
    if (!box)
        return anneal_fail_argument(error, "no box was given");
    char **names = ANNEAL_NEW(char *, box->dimension + 1);
    if (!names)
        return anneal_fail_memory(error);
    for (int32_t i = 0; i <= (variables ? box->dimension : 0); i++) {
        const char *name = i == 0 ? function : variables[i - 1];
        names[i] = name ? anneal_duplicate_text(name) : NULL;
        if (name && !names[i]) {
            free_names(names, box->dimension);
            return anneal_fail_memory(error);
        }
    }
    free_names(box->names, box->dimension);
    box->names = names;
    return ANNEAL_OK;
}

const char *anneal_box_function_name(const anneal_box *box) {
    return box->names && box->names[0] ? box->names[0] : "f";
}

const char *anneal_box_variable_name(const anneal_box *box, int32_t variable,
                                     char buffer[ANNEAL_BOX_NAME_SIZE]) {
    if (box->names && box->names[variable + 1])
        return box->names[variable + 1];
    anneal_format(buffer, ANNEAL_BOX_NAME_SIZE, "x%d", variable + 1);
    return buffer;
}

anneal_status anneal_box_set_parameter(anneal_box *box, anneal_box_parameter parameter,
                                       int32_t variable, double value, anneal_error *error) {
    static const char *const names[] = {"ln T0", "m", "n", "b", "the width", "the separation"};
    if (!box || (unsigned)parameter >= ANNEAL_BOX_PARAMETER_COUNT)
        return anneal_fail_argument(error, "no box was given, or the parameter is unknown");
    if (variable < ANNEAL_BOX_ALL || variable >= box->dimension)
        return anneal_fail_argument(error, "the box has no variable of index %d", variable);
    const bool any_sign = parameter == ANNEAL_BOX_LOG_T0 || parameter == ANNEAL_BOX_N;
    if (isinf(value) || (!any_sign && value <= 0))
        return anneal_fail_argument(error, "%s must be %sfinite", names[parameter],
                                    any_sign ? "" : "positive and ");
    (variable == ANNEAL_BOX_ALL ? &box->shared : &box->parameters[variable])->of[parameter] = value;
    return ANNEAL_OK;
}

double anneal_box_parameter_of(const anneal_box *box, int32_t variable,
                               anneal_box_parameter parameter) {
    const double own =
        variable == ANNEAL_BOX_ALL ? (double)NAN : box->parameters[variable].of[parameter];
    return isnan(own) ? box->shared.of[parameter] : own;
}

anneal_status anneal_box_set_start(anneal_box *box, const double *x, anneal_error *error) {
    if (!box)
        return anneal_fail_argument(error, "no box was given");
    for (int32_t i = 0; x && i < box->dimension; i++)
        if (!(x[i] >= box->lower[i] && x[i] <= box->upper[i]))
            return anneal_fail_argument(error, "the start is outside the bounds of variable %d",
                                        i + 1);
    double *copy = x ? anneal_duplicate(x, (size_t)box->dimension, sizeof *x) : NULL;
    if (x && !copy)
        return anneal_fail_memory(error);
    free(box->start);
    box->start = copy;
    return ANNEAL_OK;
}

void anneal_box_set_flags(anneal_box *box, unsigned flags) {
    box->flags = flags;
}

void anneal_box_set_reannealing(anneal_box *box, int64_t interval,
                                anneal_vector_function *sensitivities, void *data) {
    box->reanneals = true;
    box->reannealing_interval = interval;
    box->sensitivities = sensitivities;
    box->sensitivity_data = data;
}

void anneal_box_set_watcher(anneal_box *box, anneal_box_watcher *watcher, void *data) {
    box->watcher = watcher;
    box->watcher_data = data;
}
