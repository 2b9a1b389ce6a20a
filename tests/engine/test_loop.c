/* Acceptance, the loop's variants, calibration and stopping. */
#include "engine/support/spins.h"

#include <math.h>
#include <pthread.h>
#include <string.h>

static spin_glass glass;

/* A ramp: every candidate changes the cost by the same amount. */
typedef struct ramp {
    double change;
    int64_t commits;
} ramp;

static double height(const void *state, void *data) {
    (void)data;
    return *(const double *)state;
}

static double propose_rise(void *state, anneal_random *random, double limit, void *data) {
    (void)state, (void)random, (void)limit;
    return ((ramp *)data)->change;
}

static void commit_rise(void *state, void *data) {
    *(double *)state += ((ramp *)data)->change;
    ((ramp *)data)->commits++;
}

static anneal_result *climb(ramp *slope, anneal_options *options) {
    static const double start = 0;
    const anneal_move move = {.size = sizeof move, .propose = propose_rise, .commit = commit_rise};
    const anneal_problem problem = {.size = sizeof problem,
                                    .data = slope,
                                    .state_size = sizeof start,
                                    .cost = height,
                                    .moves = &move,
                                    .move_count = 1,
                                    .start = &start};
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_result *result = NULL;
    ASSERT_OK(anneal_solve(&problem, options, &result, &error));
    anneal_options_free(options);
    return result;
}

static anneal_options *at_temperature(double log_temperature, int64_t steps) {
    anneal_options *options = test_options(7, steps);
    anneal_options_set_log_t0(options, log_temperature);
    anneal_options_set_log_t_end(options, log_temperature);
    return options;
}

static void assert_rate(const anneal_acceptance *rule, double log_temperature, double change,
                        double expected) {
    const int64_t steps = 400000;
    ramp slope = {.change = change};
    anneal_options *options = at_temperature(log_temperature, steps);
    anneal_options_set_acceptance(options, rule);
    anneal_result_free(climb(&slope, options));
    const double deviation = sqrt(expected * (1 - expected) / (double)steps);
    ck_assert_double_eq_tol((double)slope.commits / (double)steps, expected, 4 * deviation + 1e-9);
    if (rule->probability)
        ck_assert_double_eq_tol(rule->probability(exp(log_temperature), change, NULL), expected,
                                1e-12);
}

START_TEST(rules_accept_at_their_stated_rates) {
    const double changes[] = {-6, -1, 0, 0.1, 1.9, 2.1, 8, 16};
    for (int i = 0; i < 8; i++) {
        const double change = changes[i];
        assert_rate(anneal_acceptance_find("metropolis"), M_LN2, change, fmin(1, exp(-change / 2)));
        assert_rate(anneal_acceptance_find("logistic"), M_LN2, change, 1 / (1 + exp(change / 2)));
        assert_rate(anneal_acceptance_find("threshold"), M_LN2, change, change <= 2);
        assert_rate(anneal_acceptance_find("greedy"), M_LN2, change, change <= 0);
    }
}
END_TEST

START_TEST(ties_survive_underflow) {
    assert_rate(anneal_acceptance_find("metropolis"), -9000, 0, 1);
    assert_rate(anneal_acceptance_find("logistic"), -9000, 0, 0.5);
    assert_rate(anneal_acceptance_find("metropolis"), -9000, 1e-200, 0);
}
END_TEST

static double linear_limit(double temperature, double draw, void *data) {
    (void)data;
    return temperature * (1 - draw);
}

START_TEST(a_rule_of_ones_own_is_obeyed) {
    const anneal_acceptance own = {.size = sizeof own, .name = "own", .limit = linear_limit};
    assert_rate(&own, M_LN2, 0.5, 0.75);
}
END_TEST

START_TEST(variant_c_walks_on_from_rejected_candidates) {
    ramp slope = {.change = 1};
    anneal_options *options = at_temperature(log(3.5), 10);
    anneal_options_set_acceptance(options, anneal_acceptance_find("greedy"));
    anneal_options_set_loop(options, ANNEAL_LOOP_B | ANNEAL_LOOP_C);
    anneal_result *result = climb(&slope, options);
    ck_assert_int_eq(slope.commits, 10);
    ck_assert_double_eq(anneal_result_objective(result), 0); /* the last accepted state */
    anneal_result_free(result);
}
END_TEST

START_TEST(a_flat_objective_calibrates_cheaply) {
    ramp slope = {.change = 0};
    anneal_result *result = climb(&slope, test_options(1, 10000));
    ck_assert_int_eq(anneal_result_steps(result), 10000);
    ck_assert_int_ge(slope.commits, 9800);
    anneal_result_free(result);
}
END_TEST

START_TEST(the_scale_of_costs_does_not_matter) {
    uint64_t answers[3];
    for (int i = 0; i < 3; i++) {
        spin_glass_make(&glass, 64, ldexp(1, 20 * (i - 1)));
        anneal_result *result = spin_glass_answer(&glass, test_options(3, 5000));
        answers[i] = ((const spin_state *)anneal_result_state(result))->bits;
        anneal_result_free(result);
    }
    ck_assert(answers[0] == answers[1] && answers[1] == answers[2]);
}
END_TEST

START_TEST(a_target_stops_the_run_at_once) {
    ramp slope = {.change = -1};
    anneal_options *options = at_temperature(0, 1000000);
    anneal_options_set_target(options, -777);
    anneal_result *result = climb(&slope, options);
    ck_assert_int_eq(anneal_result_stop(result), ANNEAL_STOP_TARGET);
    ck_assert_int_eq(anneal_result_steps(result), 777);
    ck_assert_double_eq(anneal_result_objective(result), -777);
    anneal_result_free(result);
}
END_TEST

START_TEST(a_warm_start_is_never_lost) {
    spin_glass_make(&glass, 64, 1);
    anneal_result *first = spin_glass_answer(&glass, test_options(1, 50000));
    anneal_options *options = test_options(2, 100);
    anneal_options_set_start(options, first);
    anneal_result *second = spin_glass_answer(&glass, options);
    ck_assert_double_le(anneal_result_objective(second), anneal_result_objective(first));
    anneal_result_free(first);
    anneal_result_free(second);
}
END_TEST

static void *request(void *cancel) {
    anneal_cancel_request(cancel);
    return NULL;
}

static bool cancel_from_another_thread(const anneal_progress *progress, void *cancel) {
    pthread_t thread;
    if (progress->step > 1000)
        REQUIRE(pthread_create(&thread, NULL, request, cancel) == 0 && !pthread_join(thread, NULL));
    return true;
}

START_TEST(an_endless_run_ends_by_cancel_or_by_time) {
    spin_glass_make(&glass, 64, 1);
    anneal_cancel *cancel = NULL;
    ck_assert(anneal_cancel_create(&cancel, NULL) == ANNEAL_OK);
    anneal_options *options = test_options(1, INT64_MAX);
    anneal_options_set_cancel(options, cancel);
    anneal_options_set_observer(options, cancel_from_another_thread, cancel, 0);
    anneal_result *result = spin_glass_answer(&glass, options);
    ck_assert_int_eq(anneal_result_stop(result), ANNEAL_STOP_INTERRUPTED);
    anneal_result_free(result);
    anneal_cancel_free(cancel);

    options = test_options(1, INT64_MAX);
    anneal_options_set_time(options, 0.02);
    result = spin_glass_answer(&glass, options);
    ck_assert_int_eq(anneal_result_stop(result), ANNEAL_STOP_TIME);
    anneal_result_free(result);
}
END_TEST

static void assert_refused(anneal_options *options, const char *words) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_result *result = NULL;
    ck_assert_int_eq(spin_glass_solve(&glass, options, &result, &error), ANNEAL_ERROR_ARGUMENT);
    ck_assert_msg(!result && strstr(error.message, words), "%s", error.message);
    anneal_options_free(options);
}

START_TEST(senseless_options_are_named) {
    spin_glass_make(&glass, 8, 1);
    anneal_options *options = test_options(1, 10);
    anneal_options_set_t0(options, -1);
    assert_refused(options, "first temperature");
    options = test_options(1, 10);
    anneal_options_set_schedule(options, anneal_schedule_find("nothing"));
    assert_refused(options, "cooling law");
    const char *lists[][2] = {{"flop", "moves here are flip"},
                              {"flip:x", "weight"},
                              {"flip:0", "any weight"},
                              {"flip,", "unknown move ''"}};
    for (int i = 0; i < 4; i++) {
        options = test_options(1, 10);
        ck_assert(anneal_options_set_moves(options, lists[i][0], NULL) == ANNEAL_OK);
        assert_refused(options, lists[i][1]);
    }
}
END_TEST

TEST_SUITE("loop", rules_accept_at_their_stated_rates, ties_survive_underflow,
           a_rule_of_ones_own_is_obeyed, variant_c_walks_on_from_rejected_candidates,
           a_flat_objective_calibrates_cheaply, the_scale_of_costs_does_not_matter,
           a_target_stops_the_run_at_once, a_warm_start_is_never_lost,
           an_endless_run_ends_by_cancel_or_by_time, senseless_options_are_named)
