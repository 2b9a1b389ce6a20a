#include "core/hash.h"
#include "core/memory.h"
#include "core/result.h"
#include "engine/run.h"
#include "problems/box/answer.h"
#include "problems/box/state.h"

enum {
    CALIBRATION_POINTS = 16,
    STEPS_PER_CALIBRATION_POINT = 8, /* at least, in the budget */
    CALIBRATION_STREAM = 1,
    START_STREAM = 2
};
#define WIDEST_LOG 280.0 /* leaves room in a double for the fall */

static uint64_t fingerprint(const anneal_box_plan *plan) {
    const anneal_box *box = plan->box;
    const int64_t counts[] = {box->constraint_count,
                              box->equation_count,
                              (int64_t)box->scheme,
                              box->flags & ~(unsigned)ANNEAL_BOX_THREAD_SAFE,
                              plan->automatic,
                              plan->reannealing_interval,
                              box->noisy_function != NULL};
    uint64_t hash = anneal_hash_int64(0, counts, ANNEAL_COUNT_OF(counts));
    hash = anneal_hash_double(hash, box->lower, (size_t)box->dimension);
    hash = anneal_hash_double(hash, box->upper, (size_t)box->dimension);
    hash = anneal_hash_double(hash, box->start, (size_t)box->dimension);
    hash = anneal_hash_text(hash, anneal_box_function_name(box));
    for (int32_t i = 0; i < box->dimension; i++) {
        char name[ANNEAL_BOX_NAME_SIZE];
        hash = anneal_hash_text(hash, anneal_box_variable_name(box, i, name));
        for (int parameter = 0; parameter < ANNEAL_BOX_PARAMETER_COUNT; parameter++) {
            const double value = anneal_box_parameter_of(box, i, (anneal_box_parameter)parameter);
            hash = anneal_hash_real(hash, isnan(value) ? DBL_MAX : value);
        }
    }
    for (int32_t j = 0; j < box->constraint_count; j++)
        hash = anneal_hash_text(hash, box->constraints[j].name ? box->constraints[j].name : "");
    return hash;
}

/* The first acceptance temperature is the median change in cost between random points. They are
 * evaluations like any other: they count, and the best of them may be the answer. */
static void calibrate(anneal_box_search *search, anneal_run *run, anneal_model *model,
                      anneal_sample *lowest, double *variables) {
    const anneal_box *box = search->plan.box;
    const int64_t budget = search->plan.options.steps;
    anneal_random random = anneal_run_random(run, CALIBRATION_STREAM);
    anneal_sample *sample = search->answer;
    double changes[CALIBRATION_POINTS];
    int32_t count = 0;
    double previous = NAN;
    while (model->steps_spent < CALIBRATION_POINTS && !anneal_run_must_stop(run) &&
           (budget < 0 || model->steps_spent < budget / STEPS_PER_CALIBRATION_POINT)) {
        anneal_sample_scatter(box, sample, &random);
        anneal_sample_evaluate(box, sample, variables, &random);
        if (model->steps_spent++ == 0 || sample->rank < lowest->rank)
            anneal_sample_copy(box, lowest, sample);
        search->plan.calibrated = lowest;
        const double change = fabs(sample->cost - previous);
        previous = isfinite(sample->cost) ? sample->cost : previous;
        if (!isnormal(change))
            continue;
        int32_t place = count++;
        for (; place > 0 && changes[place - 1] > change; place--)
            changes[place] = changes[place - 1];
        changes[place] = change;
    }
    model->hot = count ? changes[count / 2] : 1;
}

static anneal_status search_box(anneal_box_search *search, anneal_run *run, anneal_sample *lowest,
                                double *variables, anneal_error *error) {
    const anneal_box_plan *plan = &search->plan;
    const anneal_box *box = plan->box;
    anneal_model model = {
        .name = "box",
        .fingerprint = fingerprint(plan),
        .default_steps = plan->default_steps,
        .walkers = box->flags & ANNEAL_BOX_THREAD_SAFE ? 0 : 1,
        .hot = fabs(plan->options.log_t0) < WIDEST_LOG ? exp(plan->options.log_t0) : 1,
        .negated = anneal_box_sign(box) < 0,
        .has_floor = true,
        .floor = box->equations ? 0 : -ANNEAL_RANK_INFEASIBLE / 2,
    };
    anneal_box_model(search, &model);
    if (!plan->automatic && isnan(plan->options.log_t0))
        calibrate(search, run, &model, lowest, variables);
    model.cold = fmax(model.hot * exp(-plan->depth), DBL_MIN);
    return anneal_run_execute(run, &model, error);
}

anneal_status anneal_box_solve(const anneal_box *box, const anneal_options *options,
                               anneal_result **result, anneal_error *error) {
    if (result)
        *result = NULL;
    if (!box || !result)
        return anneal_fail_argument(error, "solving needs a box and a place for the result");
    anneal_box_search search = {0};
    anneal_run *run = NULL;
    ANNEAL_TRY(anneal_box_plan_settle(box, options, &search.plan, error));
    ANNEAL_TRY(anneal_run_open(&search.plan.options, &run, error));
    search.plan.options.schedule = anneal_run_options(run)->schedule;

    search.answer = anneal_sample_allocate(box);
    anneal_sample *lowest = anneal_sample_allocate(box);
    double *variables = ANNEAL_NEW(double, box->dimension);
    anneal_status status =
        search.answer && lowest && variables ? ANNEAL_OK : anneal_fail_memory(error);
    if (status == ANNEAL_OK && box->axis_count > 0)
        status = search_box(&search, run, lowest, variables, error);
    if (status == ANNEAL_OK && !search.evaluated) {
        anneal_random random = anneal_run_random(run, START_STREAM);
        anneal_sample_evaluate(box, search.answer, variables, &random);
    }
    if (status == ANNEAL_OK && anneal_sample_rejected(search.answer))
        status = anneal_fail(
            error, ANNEAL_ERROR_NO_ANSWER,
            "no finite value was found: the function was NaN or infinite at every point tried");
    if (status == ANNEAL_OK)
        status = anneal_box_answer(box, search.answer, search.rounding, result, error);
    free(variables);
    free(lowest);
    free(search.answer);
    status = anneal_run_close(run, status, result, error);
    if (status == ANNEAL_OK && !search.evaluated && search.plan.options.steps != 0)
        (*result)->steps++;
    return status;
}
