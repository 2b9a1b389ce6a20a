/* The named schemes are exactly what they are defined to be. */
#include "core/compiler.h"
#include "support/support.h"

#include <math.h>

enum {
    STEPS = 40
};

typedef struct record {
    int calls;
    double points[4000][2];
    double log_temperatures[4000];
    bool accepted[4000];
    double last[2]; /* where the walker stands */
} record;

static record seen;

static double tilted(const double *x, void *data) {
    seen.points[seen.calls][0] = x[0];
    seen.points[seen.calls++][1] = x[1];
    return data ? 0 : 1000 * x[0] + x[1];
}

static bool observe(const anneal_progress *progress, void *data) {
    (void)data;
    seen.log_temperatures[progress->step - 1] = progress->log_temperature;
    seen.accepted[progress->step - 1] = progress->accepted;
    return true;
}

static void watch(int32_t walker, int64_t step, const double *x, double objective, void *data) {
    (void)objective, (void)data;
    REQUIRE(walker == 0 && step == seen.calls);
    seen.last[0] = x[0];
    seen.last[1] = x[1];
}

static anneal_box *square(const char *scheme, bool flat) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_box *box = NULL;
    ASSERT_OK(anneal_box_create(2, (double[]){-50, -50}, (double[]){50, 50}, tilted,
                                flat ? &seen : NULL, &box, &error));
    ASSERT_OK(anneal_box_set_scheme(box, scheme, &error));
    ASSERT_OK(anneal_box_set_start(box, (double[]){1, 2}, &error));
    anneal_box_set_watcher(box, watch, NULL);
    return box;
}

static anneal_options *from_t0(double t0, int64_t steps) {
    anneal_options *options = test_options(3, steps);
    anneal_options_set_t0(options, t0);
    anneal_options_set_observer(options, observe, NULL, 1);
    return options;
}

/* Frees both, and returns the answer's first coordinate. */
static double run(anneal_box *box, anneal_options *options) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_result *result = NULL;
    seen.calls = 0;
    ASSERT_OK(anneal_box_solve(box, options, &result, &error));
    ck_assert_int_eq(anneal_result_steps(result), seen.calls);
    const double x = anneal_result_values(result)[0];
    anneal_result_free(result);
    anneal_options_free(options);
    anneal_box_free(box);
    return x;
}

/* T / T0 in two dimensions, with c = 2 exp(-1 / 2), b = 0.1 and, where it is free, a = 0.9. */
static double fall(size_t scheme, double k) {
    const double c = 2 * exp(-0.5);
    const double falls[] = {1 / log(1 + k),    1 / sqrt(k),    1 / k,
                            exp(-c * sqrt(k)), 1 / k,          pow(0.99, k - 1),
                            pow(0.99, k - 1),  exp(-c * k),    exp(-exp(0.1 * sqrt(k))),
                            exp(-c * sqrt(k)), pow(0.9, k - 1)};
    return falls[scheme - 1];
}

/* The first evaluation is the start, so candidate k is evaluation k + 1. */
START_TEST(each_scheme_follows_its_law_under_both_loops) {
    anneal_error error = ANNEAL_ERROR_INIT;
    ck_assert_ptr_null(anneal_box_scheme_at(12));
    for (size_t trial = 2; trial < 24; trial++) {
        const size_t scheme = trial / 2;
        const bool classical = trial % 2;
        anneal_box *box = square(anneal_box_scheme_at(scheme), false);
        anneal_options *options = from_t0(5, STEPS);
        ASSERT_OK(anneal_box_set_parameter(box, ANNEAL_BOX_M, ANNEAL_BOX_ALL, 2, &error));
        ASSERT_OK(anneal_box_set_parameter(box, ANNEAL_BOX_N, ANNEAL_BOX_ALL, 1, &error));
        ASSERT_OK(anneal_box_set_parameter(box, ANNEAL_BOX_GROWTH, ANNEAL_BOX_ALL, 0.1, &error));
        if (scheme == 11)
            anneal_options_set_constant(options, ANNEAL_CONSTANT_RATIO, 0.9);
        anneal_options_set_loop(options, classical ? ANNEAL_LOOP_CLASSICAL : ANNEAL_LOOP_A);
        run(box, options);
        ck_assert(seen.calls == STEPS && seen.points[0][0] == 1 && seen.points[0][1] == 2);
        for (int step = 1, k = 1; step < STEPS; k += !classical || seen.accepted[step], step++)
            ck_assert_msg(fabs(seen.log_temperatures[step] - log(5 * fall(scheme, k))) < 1e-12,
                          "%s at step %d", anneal_box_scheme_at(scheme), step);
    }
}
END_TEST

static double three_quarters(void *data) {
    (void)data;
    return 0.75;
}

/* At u = 3/4, a very fast step is T (sqrt(1 + 1/T) - 1) of the range; this inverts it. */
static double temperature_of_step(int evaluation, int from, int coordinate) {
    const double z = (seen.points[evaluation][coordinate] - seen.points[from][coordinate]) / 100;
    return z * z / (1 - 2 * z);
}

START_TEST(each_coordinate_has_its_own_temperature) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_box *box = square("very-fast", true);
    anneal_options *options = from_t0(1e-3, 6);
    anneal_options_set_random_source(options, three_quarters, NULL);
    anneal_options_set_constant(options, ANNEAL_CONSTANT_DECAY, 1);
    ASSERT_OK(anneal_box_set_parameter(box, ANNEAL_BOX_LOG_T0, 1, log(1e-2), &error));
    ASSERT_OK(anneal_box_set_parameter(box, ANNEAL_BOX_M, 1, 3, &error));
    run(box, options);
    for (int k = 1; k < 6; k++) {
        ck_assert_double_eq_tol(log(temperature_of_step(k, k - 1, 0)), log(1e-3) - sqrt(k), 1e-6);
        ck_assert_double_eq_tol(log(temperature_of_step(k, k - 1, 1)), log(1e-2) - 3 * sqrt(k),
                                1e-6);
    }
}
END_TEST

static void given_sensitivities(const double *x, double *values, void *data) {
    (void)x;
    values[0] = 1000;
    values[1] = *(const double *)data;
}

/* Every candidate is uphill and refused, so each is a step from the start, and no rescaling of the
 * acceptance temperature matters. ln (T / T0) is -3 sqrt(k). */
START_TEST(reannealing_warms_the_less_sensitive_coordinate) {
    double sensitivities[] = {1, 1, 0, 1e-9};
    for (int trial = 0; trial < 4; trial++) {
        anneal_box *box = square("adaptive", false);
        anneal_options *options = from_t0(1e-2, 20);
        anneal_options_set_random_source(options, three_quarters, NULL);
        anneal_options_set_constant(options, ANNEAL_CONSTANT_DECAY, 3);
        anneal_box_set_reannealing(box, 9, trial ? given_sensitivities : NULL,
                                   &sensitivities[trial]);
        run(box, options);
        const int first = trial ? 9 : 11; /* measuring takes two evaluations */
        const double before = -3 * sqrt(first);
        const double after =
            sensitivities[trial] > 0 ? fmin(0, before + log(1000 / sensitivities[trial])) : before;
        for (int later = 0; later < 3; later++) {
            ck_assert_double_eq_tol(log(temperature_of_step(first + later, 0, 0) / 1e-2),
                                    -3 * sqrt(first + later), 1e-4);
            ck_assert_double_eq_tol(log(temperature_of_step(first + later, 0, 1) / 1e-2),
                                    -3 * sqrt(after * after / 9 + later), 1e-4);
        }
    }
}
END_TEST

START_TEST(variant_b_returns_the_last_point_and_c_drifts) {
    anneal_error error = ANNEAL_ERROR_INIT;
    for (unsigned loop = ANNEAL_LOOP_A; loop <= ANNEAL_LOOP_C; loop += 2) {
        anneal_box *box = square("boltzmann", false);
        anneal_options *options = from_t0(loop == ANNEAL_LOOP_B ? 1e6 : 1e-9, 500);
        ASSERT_OK(anneal_options_set_moves(options, "uniform", &error));
        ASSERT_OK(anneal_box_set_parameter(box, ANNEAL_BOX_WIDTH, ANNEAL_BOX_ALL, 1, &error));
        anneal_options_set_loop(options, loop);
        const double answer = run(box, options);
        double longest = 0;
        int best = 0;
        for (int i = 1; i < seen.calls; i++) {
            longest = fmax(longest, fabs(seen.points[i][0] - seen.points[i - 1][0]));
            best = 1000 * seen.points[i][0] + seen.points[i][1] <
                           1000 * seen.points[best][0] + seen.points[best][1]
                       ? i
                       : best;
        }
        ck_assert_double_eq(answer, loop == ANNEAL_LOOP_B ? seen.last[0] : seen.points[best][0]);
        ck_assert(loop != ANNEAL_LOOP_B || answer != seen.points[best][0]);
        ck_assert(loop == ANNEAL_LOOP_B || (longest <= 1) == (loop == ANNEAL_LOOP_C));
    }
}
END_TEST

START_TEST(any_step_pairs_with_any_law_down_to_1e_minus_4000) {
    static const char *const steps[] = {"uniform",   "normal",  "cauchy",   "cauchy-product",
                                        "very-fast", "xin-yao", "binormal", "normal:3,very-fast"};
    anneal_error error = ANNEAL_ERROR_INIT;
    for (size_t trial = 0; trial < 6 * ANNEAL_COUNT_OF(steps); trial++) {
        anneal_options *options = from_t0(0.5, 300);
        anneal_options_set_schedule(options, anneal_schedule_at(trial % 6));
        anneal_options_set_log_t_end(options, -4000 * M_LN10);
        ASSERT_OK(anneal_options_set_moves(options, steps[trial / 6], &error));
        run(square("auto", false), options);
        ck_assert_int_eq(seen.calls, 300);
        for (int i = 0; i < seen.calls; i++)
            REQUIRE(fabs(seen.points[i][0]) <= 50 && fabs(seen.points[i][1]) <= 50 &&
                    isfinite(seen.log_temperatures[i]));
    }
}
END_TEST

static double lab(const double *x, void *data) {
    (void)data;
    return sin(x[0]) * sin(x[1]) - exp(-pow(x[0] + M_PI_2, 2) - pow(x[1] - M_PI_2, 2));
}

START_TEST(the_lab_reports_200_walkers_find_the_well) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_box *box = NULL;
    anneal_result *result = NULL;
    anneal_options *options = test_options(1, -1);
    ASSERT_OK(
        anneal_box_create(2, (double[]){-10, -10}, (double[]){10, 10}, lab, NULL, &box, &error));
    ASSERT_OK(anneal_box_set_start(box, (double[]){5, 5}, &error));
    ASSERT_OK(anneal_box_set_parameter(box, ANNEAL_BOX_WIDTH, ANNEAL_BOX_ALL, 1, &error));
    ASSERT_OK(anneal_options_set_moves(options, "uniform", &error));
    anneal_options_set_walkers(options, 200);
    anneal_options_set_t0(options, 10);
    anneal_options_set_t_end(options, ldexp(10, -20));
    anneal_options_set_constant(options, ANNEAL_CONSTANT_RATIO, 0.5);
    anneal_options_set_steps_per_temperature(options, 100);
    ASSERT_OK(anneal_box_solve(box, options, &result, &error));
    ck_assert_int_eq(anneal_result_steps(result), 200 * (1 + 21 * 100));
    ck_assert_int_eq(anneal_result_stop(result), ANNEAL_STOP_TEMPERATURE);
    /* As good as the report's -1.99988, and with no hidden polish not perfect. */
    ck_assert(anneal_result_objective(result) < -1.9995 &&
              anneal_result_objective(result) > -2 + 1e-10);
    anneal_result_free(result);
    anneal_options_free(options);
    anneal_box_free(box);
}
END_TEST

TEST_SUITE("schemes", each_scheme_follows_its_law_under_both_loops,
           each_coordinate_has_its_own_temperature, reannealing_warms_the_less_sensitive_coordinate,
           variant_b_returns_the_last_point_and_c_drifts,
           any_step_pairs_with_any_law_down_to_1e_minus_4000,
           the_lab_reports_200_walkers_find_the_well)
