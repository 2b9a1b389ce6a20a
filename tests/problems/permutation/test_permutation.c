#include "problems/graph/support/sample_graph.h"
#include "support/orders.h"

#include <math.h>
#include <string.h>

/* Jobs on one machine: the weighted sum of the times at which they end. */
static double duration(int32_t job) {
    return 1 + job * 7 % 11;
}

static double urgency(int32_t job) {
    return 1 + job * 5 % 13;
}

static double waiting(const int32_t *order, int32_t count, void *data) {
    const double *scale = data;
    double clock = 0;
    double total = 0;
    for (int32_t i = 0; i < count; i++) {
        clock += duration(order[i]);
        total += urgency(order[i]) * clock;
    }
    return scale ? *scale * total : total;
}

/* Smith's rule is optimal: of any two jobs, the one that holds the other up less goes first. */
static double least_waiting(int32_t count) {
    double total = 0;
    for (int32_t a = 0; a < count; a++)
        for (int32_t b = 0; b <= a; b++)
            total += fmin(duration(a) * urgency(b), duration(b) * urgency(a));
    return total;
}

static double insertion_delta(const int32_t *order, int32_t count, const anneal_reorder *move,
                              void *data) {
    (void)count, (void)data;
    if (move->kind != ANNEAL_REORDER_INSERTION)
        return NAN;
    double change = 0;
    for (int32_t a = move->first; a < move->middle; a++)
        for (int32_t b = move->middle; b <= move->last; b++)
            change +=
                duration(order[b]) * urgency(order[a]) - duration(order[a]) * urgency(order[b]);
    return change;
}

static double wrong_delta(const int32_t *order, int32_t count, const anneal_reorder *move,
                          void *data) {
    return -insertion_delta(order, count, move, data);
}

/* Only one order in 24 is allowed. */
static double restricted(const int32_t *order, int32_t count, void *data) {
    for (int32_t i = 0, next = 0; i < count; i++)
        if (order[i] < 4 && order[i] != next++)
            return i % 2 ? NAN : INFINITY;
    return waiting(order, count, data);
}

static double forbidden(const int32_t *order, int32_t count, void *data) {
    (void)order, (void)count, (void)data;
    return NAN;
}

static anneal_status solve(void *data, const anneal_options *options, anneal_result **result,
                           anneal_error *error) {
    return anneal_permutation_solve(data, options, result, error);
}

static void verify(void *data, const anneal_result *result) {
    const anneal_permutation *problem = data;
    const int32_t *order = anneal_result_indices(result);
    REQUIRE(anneal_result_feasible(result) && test_is_permutation(order, problem->count));
    REQUIRE(anneal_result_objective(result) == problem->cost(order, problem->count, problem->data));
}

static double solved(anneal_permutation problem, const char *moves) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_options *options = test_options(1, -1);
    anneal_result *result = NULL;
    problem.size = sizeof problem;
    ASSERT_OK(anneal_options_set_moves(options, moves, &error));
    ASSERT_OK(solve(&problem, options, &result, &error));
    verify(&problem, result);
    const double objective = anneal_result_objective(result);
    anneal_result_free(result);
    anneal_options_free(options);
    return objective;
}

START_TEST(each_move_and_a_mix_find_the_optimum_with_or_without_a_delta) {
    static const char *const moves[] = {"swap", "2-opt", "insertion", "swap:0.5,2-opt,insertion:3"};
    static const int32_t counts[] = {0, 1, 2, 3, 16};
    for (int i = 0; i < 40; i++) {
        const anneal_permutation problem = {
            .count = counts[i % 5], .cost = waiting, .delta = i < 20 ? NULL : insertion_delta};
        ck_assert_double_eq(solved(problem, moves[i % 4]), least_waiting(problem.count));
    }
}
END_TEST

START_TEST(the_scale_of_costs_does_not_matter) {
    for (int power = -20; power <= 20; power += 40) {
        double scale = ldexp(1, power);
        const anneal_permutation problem = {.count = 20, .cost = waiting, .data = &scale};
        ck_assert_double_eq(solved(problem, NULL), scale * least_waiting(20));
    }
}
END_TEST

START_TEST(forbidden_orders_are_never_the_answer_unless_all_are) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_permutation problem = {.size = sizeof problem, .count = 8, .cost = restricted};
    ck_assert_double_eq(solved(problem, NULL), test_least_over_orders(8, restricted, NULL));
    anneal_result *result = NULL;
    problem.cost = forbidden;
    ASSERT_OK(solve(&problem, NULL, &result, &error));
    ck_assert(!anneal_result_feasible(result));
    anneal_result_free(result);
}
END_TEST

START_TEST(a_wrong_delta_or_order_is_an_error) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_permutation problem = {
        .size = sizeof problem, .count = 9, .cost = waiting, .delta = wrong_delta};
    anneal_result *result = NULL;
    ck_assert_int_eq(solve(&problem, NULL, &result, &error), ANNEAL_ERROR_ARGUMENT);
    ck_assert_ptr_nonnull(strstr(error.message, "for insertion at positions"));
    problem.count = 3;
    ck_assert_int_eq(
        anneal_permutation_evaluate(&problem, (const int32_t[]){0, 2, 2}, &result, &error),
        ANNEAL_ERROR_ARGUMENT);
    ck_assert_str_eq(error.message, "item 2 comes twice");
}
END_TEST

START_TEST(keeps_the_promises_of_every_solver) {
    anneal_permutation problem = {
        .size = sizeof problem, .count = 60, .cost = waiting, .delta = insertion_delta};
    sample_test_promises(solve, &problem, 10000, verify);
}
END_TEST

TEST_SUITE("permutations", each_move_and_a_mix_find_the_optimum_with_or_without_a_delta,
           the_scale_of_costs_does_not_matter, forbidden_orders_are_never_the_answer_unless_all_are,
           a_wrong_delta_or_order_is_an_error, keeps_the_promises_of_every_solver)
