/* The directed solver keeps the engine's promises, and finds optima that were planted. */
#include "core/random.h"
#include "support/support.h"

#include <math.h>
#include <stdlib.h>

typedef struct planted {
    int32_t size;
    int32_t stride; /* city i is followed by i + stride on the one cycle that costs 1 an arc */
} planted;

/* Cheaper arcs pair the cities off, so that the assignment bound is of no help. */
static double planted_cost(int32_t from, int32_t to, void *data) {
    const planted *p = data;
    if (to == (from + p->stride) % p->size)
        return 1;
    if (from == (to + p->stride) % p->size && from % 2 == 0)
        return 0.5;
    return 2 + (double)(anneal_scramble((uint64_t)from * 65536 + (uint64_t)to) % 1000) / 20;
}

static double random_cost(int32_t from, int32_t to, void *data) {
    (void)data;
    const uint64_t pair = (uint64_t)(from * to) * 1024 + (uint64_t)(from + to);
    return (double)(anneal_scramble(pair) % 1000 + anneal_scramble(pair + (uint64_t)from) % 100);
}

static anneal_status make(int32_t size, bool constrained, anneal_tsp **tsp, anneal_error *error) {
    anneal_status status = anneal_tsp_create_function(size, random_cost, NULL, tsp, error);
    if (status != ANNEAL_OK || !constrained)
        return status;
    anneal_tsp_set_open(*tsp, true);
    status = anneal_tsp_set_precedences(*tsp, 3, (int32_t[]){9, 2, 2, 7, 11, 4}, error);
    if (status == ANNEAL_OK)
        status = anneal_tsp_set_fixed_edges(*tsp, 1, (int32_t[]){5, 2}, error);
    return status;
}

static anneal_status solve(void *tsp, const anneal_options *options, anneal_result **result,
                           anneal_error *error) {
    return anneal_tsp_solve(tsp, options, result, error);
}

static void verify(void *tsp, const anneal_result *result) {
    const int32_t *order = anneal_result_indices(result);
    const int32_t size = anneal_result_size(result);
    double length = 0;
    for (int32_t i = anneal_tsp_is_open(tsp); i < size; i++)
        length += random_cost(order[(i + size - 1) % size], order[i], NULL);
    REQUIRE(anneal_result_feasible(result) && anneal_result_objective(result) == length);
    REQUIRE(anneal_result_best_seen(result) <= length);
}

START_TEST(keeps_the_engines_promises) {
    anneal_error error = ANNEAL_ERROR_INIT;
    for (int constrained = 0; constrained < 2; constrained++) {
        anneal_tsp *tsp;
        ASSERT_OK(make(40, constrained, &tsp, &error));
        anneal_options *options = test_options(7, 1500);
        anneal_options_set_walkers(options, constrained ? 3 : 12);
        test_reproducible(solve, tsp, options);
        test_every_scheme(solve, tsp, 100, verify);
        anneal_options_free(options);
        anneal_tsp_free(tsp);
    }
}
END_TEST

static anneal_status make_and_solve(void *options, anneal_error *error) {
    anneal_status status = ANNEAL_OK;
    for (int constrained = 0; constrained < 2 && status == ANNEAL_OK; constrained++) {
        anneal_tsp *tsp = NULL;
        anneal_result *result = NULL;
        status = make(14, constrained, &tsp, error);
        if (status == ANNEAL_OK)
            status = anneal_tsp_solve(tsp, options, &result, error);
        anneal_result_free(result);
        anneal_tsp_free(tsp);
    }
    return status;
}

START_TEST(survives_each_allocation_failing) {
    anneal_options *options = test_options(1, 60);
    anneal_options_set_walkers(options, 8);
    test_each_allocation_failing(make_and_solve, options);
    anneal_options_free(options);
}
END_TEST

START_TEST(finds_a_planted_cycle) {
    anneal_error error = ANNEAL_ERROR_INIT;
    planted p = {.size = 150, .stride = 7};
    anneal_tsp *tsp;
    anneal_result *result;
    ASSERT_OK(anneal_tsp_create_function(p.size, planted_cost, &p, &tsp, &error));
    anneal_tsp_set_bound(tsp, true);
    anneal_options *options = test_options(1, 500);
    ASSERT_OK(anneal_tsp_solve(tsp, options, &result, &error));
    ck_assert_double_eq(anneal_result_objective(result), p.size);
    ck_assert_double_eq(anneal_result_lower_bound(result), 0.75 * p.size);
    anneal_result_free(result);
    anneal_options_free(options);
    anneal_tsp_free(tsp);
}
END_TEST

/* Enough points that no table is made. They lie on a circle, and must go round it one way. */
START_TEST(orders_many_points_under_precedences) {
    enum {
        COUNT = 2500
    };
    anneal_error error = ANNEAL_ERROR_INIT;
    static double points[COUNT][2];
    for (int i = 0; i < COUNT; i++) {
        points[i][0] = cos(2 * M_PI * i / COUNT);
        points[i][1] = sin(2 * M_PI * i / COUNT);
    }
    anneal_tsp *tsp;
    anneal_result *result;
    ASSERT_OK(anneal_tsp_create(COUNT, points[0], ANNEAL_DISTANCE_EUCLIDEAN, &tsp, &error));
    ASSERT_OK(anneal_tsp_set_precedences(tsp, 1, (int32_t[]){2, 1}, &error));
    anneal_options *options = test_options(1, 300);
    ASSERT_OK(anneal_tsp_solve(tsp, options, &result, &error));
    ck_assert(anneal_result_feasible(result));
    ck_assert_double_eq_tol(anneal_result_objective(result), 2 * M_PI, 0.01);
    anneal_result_free(result);
    anneal_options_free(options);
    anneal_tsp_free(tsp);
}
END_TEST

TEST_SUITE("directed solver", keeps_the_engines_promises, survives_each_allocation_failing,
           finds_a_planted_cycle, orders_many_points_under_precedences)
