/* The fleet's solver keeps the engine's promises, and its own. */
#include "problems/vrp/support/sample_fleet.h"

#include <math.h>
#include <string.h>

static const unsigned BUSY = FLEET_CAPACITY | FLEET_WINDOWS | FLEET_DEPOTS | FLEET_ONE_WAY;

static sample_fleet fleet;

static anneal_status solve(void *vrp, const anneal_options *options, anneal_result **result,
                           anneal_error *error) {
    return anneal_vrp_solve(vrp, options, result, error);
}

static void verify(void *vrp, const anneal_result *result) {
    (void)vrp;
    const double length =
        sample_fleet_length(&fleet, anneal_result_indices(result), anneal_result_size(result));
    REQUIRE(anneal_result_feasible(result) ? length == anneal_result_objective(result)
                                           : isinf(length));
}

START_TEST(keeps_the_engines_promises) {
    anneal_error error = ANNEAL_ERROR_INIT;
    const int32_t walkers[] = {1, 3, 8};
    for (int i = 0; i < 3; i++) {
        anneal_vrp *vrp;
        sample_fleet_draw(&fleet, 40, i == 1 ? BUSY : FLEET_CAPACITY, 2);
        ASSERT_OK(sample_fleet_create(&fleet, &vrp, &error));
        anneal_options *options = test_options(7, 3000 * (int64_t)walkers[i]);
        anneal_options_set_walkers(options, walkers[i]);
        test_reproducible(solve, vrp, options);
        test_every_scheme(solve, vrp, 200, verify);
        anneal_options_free(options);
        anneal_vrp_free(vrp);
    }
}
END_TEST

static anneal_status make_and_solve(void *options, anneal_error *error) {
    anneal_vrp *vrp = NULL;
    anneal_result *result = NULL;
    anneal_status status = sample_fleet_create(&fleet, &vrp, error);
    if (status == ANNEAL_OK)
        status = anneal_vrp_solve(vrp, options, &result, error);
    anneal_result_free(result);
    anneal_vrp_free(vrp);
    return status;
}

START_TEST(survives_each_allocation_failing) {
    anneal_options *options = test_options(1, 200);
    sample_fleet_draw(&fleet, 26, 0, 1);
    test_each_allocation_failing(make_and_solve, options);
    anneal_options_set_walkers(options, 2);
    sample_fleet_draw(&fleet, 10, BUSY | FLEET_LENGTH | FLEET_VEHICLES, 1);
    test_each_allocation_failing(make_and_solve, options);
    anneal_options_free(options);
}
END_TEST

static anneal_result *solve_from(const anneal_vrp *vrp, const anneal_result *start, int64_t steps) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_result *result;
    anneal_options *options = test_options((uint64_t)steps, steps);
    anneal_options_set_start(options, start);
    ASSERT_OK(anneal_vrp_solve(vrp, options, &result, &error));
    anneal_options_free(options);
    ck_assert(anneal_result_feasible(result));
    verify(NULL, result);
    return result;
}

START_TEST(a_start_is_completed_and_never_spoilt) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_vrp *vrp;
    anneal_result *partial;
    sample_fleet_draw(&fleet, 50, FLEET_CAPACITY, 3);
    ASSERT_OK(sample_fleet_create(&fleet, &vrp, &error));
    ASSERT_OK(anneal_vrp_evaluate(vrp, 3, (int32_t[]){fleet.depots[0], 0, 0}, &partial, &error));
    ck_assert(!anneal_result_feasible(partial));
    anneal_result *whole = solve_from(vrp, partial, 0);
    anneal_result *good = solve_from(vrp, whole, 10000);
    anneal_result *again = solve_from(vrp, good, 100);
    ck_assert_double_lt(anneal_result_objective(good), anneal_result_objective(whole));
    ck_assert_double_le(anneal_result_objective(again), anneal_result_objective(good));
    anneal_result_free(partial);
    anneal_result_free(whole);
    anneal_result_free(good);
    anneal_result_free(again);
    anneal_vrp_free(vrp);
}
END_TEST

START_TEST(units_make_no_difference) {
    anneal_error error = ANNEAL_ERROR_INIT;
    sample_fleet_draw(&fleet, 8, FLEET_CAPACITY | FLEET_ONE_WAY, 4);
    const double optimum = sample_fleet_optimum(&fleet);
    for (int power = -12; power <= 12; power += 6) {
        sample_fleet scaled = fleet;
        const double factor = pow(10, power);
        for (int32_t i = 0; i < fleet.size * fleet.size; i++)
            scaled.costs[i] *= factor;
        for (int32_t i = 0; i < fleet.size; i++)
            scaled.demands[i] /= factor;
        scaled.capacity /= factor;
        anneal_vrp *vrp;
        anneal_result *result;
        anneal_options *options = test_options(1, 3000);
        ASSERT_OK(sample_fleet_create(&scaled, &vrp, &error));
        ASSERT_OK(anneal_vrp_solve(vrp, options, &result, &error));
        ck_assert(anneal_result_feasible(result));
        ck_assert_double_eq_tol(anneal_result_objective(result) / factor, optimum, 1e-6);
        anneal_result_free(result);
        anneal_options_free(options);
        anneal_vrp_free(vrp);
    }
}
END_TEST

START_TEST(a_route_tells_its_load_length_and_times) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_vrp *vrp;
    anneal_result *result;
    ASSERT_OK(anneal_vrp_create(3, (double[]){0, 0, 3, 0, 3, 4}, ANNEAL_DISTANCE_EUCLIDEAN, &vrp,
                                &error));
    ASSERT_OK(anneal_vrp_set_demands(vrp, (double[]){9, 2, 5}, &error));
    ASSERT_OK(anneal_vrp_set_service_times(vrp, (double[]){9, 1, 2}, &error));
    ASSERT_OK(
        anneal_vrp_set_time_windows(vrp, (double[]){0, 10, 30}, (double[]){99, 15, 40}, &error));
    ASSERT_OK(anneal_vrp_solve(vrp, NULL, &result, &error));
    const anneal_route *route = anneal_vrp_route(result, 0);
    ck_assert(anneal_vrp_route_count(result) == 1 && !anneal_vrp_route(result, 1));
    ck_assert(route->stops[0] == 1 && route->load == 7 && route->length == 12);
    ck_assert(route->departure == 12 && route->arrivals[0] == 15 && route->arrivals[1] == 20);
    ck_assert(route->starts[1] == 30 && route->finish == 37);
    anneal_result_free(result);
    anneal_vrp_free(vrp);
}
END_TEST

#define ASSERT_REFUSED(call, words)                                                                \
    ck_assert_msg((call) == ANNEAL_ERROR_ARGUMENT && strstr(error.message, words), "%s",           \
                  error.message)

START_TEST(senseless_values_are_refused_by_name) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_vrp *vrp;
    anneal_result *result;
    ASSERT_REFUSED(anneal_vrp_create_matrix(2, (double[]){0, -1, 1, 0}, &vrp, &error), "negative");
    ASSERT_OK(anneal_vrp_create_integer_matrix(2, (int64_t[]){0, 1, 1, 0}, &vrp, &error));
    ASSERT_OK(anneal_vrp_set_ids(vrp, (const char *[]){"yard", "shop"}, &error));
    ASSERT_REFUSED(anneal_vrp_set_demands(vrp, (double[]){0, NAN}, &error), "demand of place shop");
    ASSERT_REFUSED(anneal_vrp_set_time_windows(vrp, (double[]){0, 5}, (double[]){9, 4}, &error),
                   "shop");
    ASSERT_REFUSED(anneal_vrp_set_depots(vrp, 2, (int32_t[]){1, 1}, NULL, &error), "twice");
    ASSERT_REFUSED(anneal_vrp_set_depots(vrp, 1, (int32_t[]){2}, NULL, &error), "depot 2");
    ASSERT_REFUSED(anneal_vrp_set_vehicles(vrp, 0, &error), "at least 1");
    ASSERT_REFUSED(anneal_vrp_set_capacity(vrp, -1, &error), "capacity");
    ASSERT_REFUSED(anneal_vrp_set_speed(vrp, 0, &error), "speed");
    ASSERT_REFUSED(anneal_vrp_evaluate(vrp, 2, (int32_t[]){1, 0}, &result, &error), "not a depot");
    ASSERT_OK(anneal_vrp_solve(vrp, NULL, &result, &error));
    ck_assert(anneal_result_feasible(result) && anneal_result_objective(result) == 2);
    anneal_result_free(result);
    anneal_vrp_free(vrp);
}
END_TEST

TEST_SUITE("fleet solver", keeps_the_engines_promises, survives_each_allocation_failing,
           a_start_is_completed_and_never_spoilt, units_make_no_difference,
           a_route_tells_its_load_length_and_times, senseless_values_are_refused_by_name)
