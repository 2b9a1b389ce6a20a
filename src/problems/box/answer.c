#include "problems/box/answer.h"

#include "core/error.h"
#include "core/memory.h"
#include "core/random.h"
#include "core/result.h"

#include <math.h>

static anneal_status list_violations(const anneal_box *box, const anneal_sample *sample,
                                     double rounding, anneal_result *result, anneal_error *error) {
    if (anneal_sample_rejected(sample))
        return anneal_result_add_violation(result, error, "the function is %s at this point",
                                           isnan(sample->cost) ? "NaN" : "infinite");
    for (int32_t j = 0; j < box->constraint_count; j++) {
        const anneal_box_constraint *constraint = &box->constraints[j];
        const double excess =
            anneal_box_excess(constraint, anneal_sample_constraints(box, sample)[j]);
        if (excess > 0 && constraint->name)
            ANNEAL_TRY(anneal_result_add_violation(result, error, "%s is broken by %g",
                                                   constraint->name, excess));
        else if (excess > 0)
            ANNEAL_TRY(anneal_result_add_violation(result, error, "constraint %d is broken by %g",
                                                   j + 1, excess));
    }
    if (box->equations && sample->cost > fmax(box->root_tolerance, rounding))
        return anneal_result_add_violation(result, error,
                                           "not a root: the residual is %g, and the tolerance %g",
                                           sample->cost, box->root_tolerance);
    return ANNEAL_OK;
}

static anneal_status keep_if_ok(anneal_status status, anneal_result **result) {
    if (status != ANNEAL_OK) {
        anneal_result_free(*result);
        *result = NULL;
    }
    return status;
}

anneal_status anneal_box_answer(const anneal_box *box, const anneal_sample *sample, double rounding,
                                anneal_result **result, anneal_error *error) {
    ANNEAL_TRY(anneal_result_create("box", box->dimension, NULL, box->lower, result, error));
    anneal_sample_expand(box, sample, (*result)->values);
    (*result)->objective = anneal_box_sign(box) * sample->cost;
    return keep_if_ok(list_violations(box, sample, rounding, *result, error), result);
}

static anneal_status list_strays(const anneal_box *box, anneal_result *result,
                                 anneal_error *error) {
    for (int32_t i = 0; i < box->dimension; i++) {
        const double x = result->values[i];
        char name[ANNEAL_BOX_NAME_SIZE];
        if (!(x >= box->lower[i] && x <= box->upper[i]))
            ANNEAL_TRY(anneal_result_add_violation(
                result, error, "%s = %.15g is outside %.15g:%.15g",
                anneal_box_variable_name(box, i, name), x, box->lower[i], box->upper[i]));
    }
    return ANNEAL_OK;
}

static anneal_status measure(const anneal_box *box, anneal_result *result, anneal_error *error) {
    anneal_sample *sample = anneal_sample_allocate(box);
    if (!sample)
        return anneal_fail_memory(error);
    anneal_random random = anneal_random_stream(1, 0, 0);
    anneal_sample_place(box, sample, result->values);
    anneal_sample_evaluate(box, sample, result->values, &random);
    result->objective = anneal_box_sign(box) * sample->cost;
    const anneal_status status = list_violations(box, sample, 0, result, error);
    free(sample);
    return status;
}

anneal_status anneal_box_evaluate(const anneal_box *box, const double *x, anneal_result **result,
                                  anneal_error *error) {
    if (result)
        *result = NULL;
    if (!box || !x || !result)
        return anneal_fail_argument(error,
                                    "evaluating needs a box, a point and a place for the result");
    ANNEAL_TRY(anneal_result_create("box", box->dimension, NULL, x, result, error));
    (*result)->objective = NAN;
    anneal_status status = list_strays(box, *result, error);
    if (status == ANNEAL_OK && anneal_result_feasible(*result))
        status = measure(box, *result, error);
    return keep_if_ok(status, result);
}
