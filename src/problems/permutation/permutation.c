#include "core/hash.h"
#include "core/memory.h"
#include "core/result.h"
#include "engine/run.h"
#include "problems/permutation/walk.h"

static const char KIND[] = "permutation";
static const int32_t MOST_ITEMS = 500000000;

/* The default budget supposes that a cost takes time in proportion to the number of items. */
static const double STEPS_FOR_A_PAIR = 300;
static const double FEWEST_STEPS = 1e4;
static const double MOST_STEPS = 1e7;
static const double MOST_ITEMS_COSTED = 3e8;

/* A caller built against a later, longer struct still works. */
static anneal_status check_problem(const anneal_permutation *problem, anneal_result **result,
                                   anneal_error *error) {
    if (!result)
        return anneal_fail_argument(error, "there is nowhere to put the result");
    *result = NULL;
    if (!problem || problem->size < sizeof *problem)
        return anneal_fail_argument(error, "the problem's size must be its sizeof");
    if (!problem->cost)
        return anneal_fail_argument(error, "the problem has no cost function");
    if (problem->count < 0 || problem->count > MOST_ITEMS)
        return anneal_fail_argument(error, "the count must be from 0 to %d, not %d", MOST_ITEMS,
                                    problem->count);
    return ANNEAL_OK;
}

anneal_status anneal_permutation_evaluate(const anneal_permutation *problem, const int32_t *order,
                                          anneal_result **result, anneal_error *error) {
    ANNEAL_TRY(check_problem(problem, result, error));
    ANNEAL_TRY(anneal_order_check(order, problem->count, "item", error));
    ANNEAL_TRY(anneal_result_create(KIND, problem->count, order, NULL, result, error));
    const double cost = problem->cost(order, problem->count, problem->data);
    (*result)->objective = isfinite(cost) ? cost : INFINITY;
    if (isfinite(cost))
        return ANNEAL_OK;
    const anneal_status status =
        anneal_result_add_violation(*result, error, "the cost function forbids this order");
    if (status != ANNEAL_OK) {
        anneal_result_free(*result);
        *result = NULL;
    }
    return status;
}

static int64_t default_steps(const anneal_permutation *problem) {
    const double count = problem->count;
    const double most = problem->delta ? MOST_STEPS : MOST_ITEMS_COSTED / count;
    return (int64_t)fmax(fmin(STEPS_FOR_A_PAIR * count * count, most), FEWEST_STEPS);
}

static anneal_status search(anneal_run *run, anneal_order_rules *rules, anneal_error *error) {
    static const double weights[ANNEAL_REORDER_KINDS] = {1, 1, 1};
    const anneal_options *options = anneal_run_options(run);
    const anneal_permutation *problem = &rules->problem;
    ANNEAL_TRY(anneal_reorder_mix(options->moves, weights, &rules->menu.mix, error));
    if (options->start) {
        ANNEAL_TRY(anneal_result_expect(options->start, KIND, problem->count, error));
        rules->start = options->start->indices;
    }
    rules->answer = ANNEAL_NEW(int32_t, problem->count);
    if (!rules->answer)
        return anneal_fail_memory(error);
    if (problem->count < 2)
        return ANNEAL_OK;
    anneal_model model = anneal_order_walk_model(rules);
    model.fingerprint = anneal_hash_text(anneal_hash_integer(0, problem->count),
                                         problem->identity ? problem->identity : "");
    model.default_steps = default_steps(problem);
    return anneal_run_execute(run, &model, error);
}

anneal_status anneal_permutation_solve(const anneal_permutation *problem,
                                       const anneal_options *options, anneal_result **result,
                                       anneal_error *error) {
    ANNEAL_TRY(check_problem(problem, result, error));
    anneal_order_rules rules = {
        .problem = *problem,
        .menu = {.count = problem->count, .longest_block = ANNEAL_OR_OPT_BLOCK},
    };
    anneal_run *run = NULL;
    anneal_status status = anneal_run_open(options, &run, error);
    if (status == ANNEAL_OK)
        status = search(run, &rules, error);
    if (status == ANNEAL_OK)
        status = anneal_permutation_evaluate(problem, rules.answer, result, error);
    free(rules.answer);
    return anneal_run_close(run, status, result, error);
}
