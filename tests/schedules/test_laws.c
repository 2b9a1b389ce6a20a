#include "engine/support/spins.h"

#include <math.h>

enum {
    STEPS = 200
};

static spin_glass glass;
static anneal_progress reports[STEPS];
static int report_count;

static bool record(const anneal_progress *progress, void *data) {
    (void)data;
    REQUIRE(report_count < STEPS);
    reports[report_count++] = *progress;
    return true;
}

static anneal_options *options_for(const char *law, int64_t steps) {
    anneal_options *options = test_options(1, steps);
    anneal_options_set_schedule(options, anneal_schedule_find(law));
    anneal_options_set_t0(options, 40);
    return options;
}

static anneal_stop watch(anneal_options *options) {
    spin_glass_make(&glass, 12, 1);
    report_count = 0;
    anneal_options_set_observer(options, record, NULL, 1);
    anneal_result *result = spin_glass_answer(&glass, options);
    const anneal_stop stop = anneal_result_stop(result);
    anneal_result_free(result);
    return stop;
}

#define ASSERT_LAW(options, formula)                                                               \
    do {                                                                                           \
        watch(options);                                                                            \
        ck_assert_int_eq(report_count, STEPS);                                                     \
        for (int step = 0; step < STEPS; step++) {                                                 \
            const double k = step + 1;                                                             \
            REQUIRE(fabs(reports[step].temperature / (formula)-1) < 1e-7);                         \
        }                                                                                          \
    } while (0)

START_TEST(counted_laws_follow_their_formulas) {
    anneal_options *options = options_for("geometric", STEPS);
    anneal_options_set_constant(options, ANNEAL_CONSTANT_RATIO, 0.9);
    ASSERT_LAW(options, 40 * pow(0.9, k - 1));

    options = options_for("linear", STEPS);
    anneal_options_set_t_end(options, 2);
    anneal_options_set_pace(options, ANNEAL_PACE_COUNTED);
    ASSERT_LAW(options, 40 - 38 * (k - 1) / (STEPS - 1));

    ASSERT_LAW(options_for("boltzmann", STEPS), 40 / log(1 + k));
    ASSERT_LAW(options_for("cauchy", STEPS), 40 / k);

    options = options_for("cauchy", STEPS);
    anneal_options_set_constant(options, ANNEAL_CONSTANT_DIMENSION, 3);
    ASSERT_LAW(options, 40 / cbrt(k));

    options = options_for("very-fast", STEPS);
    anneal_options_set_constant(options, ANNEAL_CONSTANT_DECAY, 0.3);
    anneal_options_set_constant(options, ANNEAL_CONSTANT_QUENCH, 2);
    anneal_options_set_constant(options, ANNEAL_CONSTANT_DIMENSION, 3);
    ASSERT_LAW(options, 40 * exp(-0.3 * pow(k, 2.0 / 3)));

    options = options_for("xin-yao", STEPS);
    anneal_options_set_constant(options, ANNEAL_CONSTANT_GROWTH, 0.2);
    anneal_options_set_constant(options, ANNEAL_CONSTANT_DIMENSION, 2);
    ASSERT_LAW(options, 40 * exp(-exp(0.2 * sqrt(k))));
}
END_TEST

START_TEST(every_law_stretches_from_t0_to_t_end) {
    for (size_t i = 0; anneal_schedule_at(i); i++) {
        anneal_options *options = options_for(anneal_schedule_at(i)->name, STEPS);
        anneal_options_set_t_end(options, 1e-3);
        anneal_options_set_steps_per_temperature(options, 10);
        ck_assert_int_eq(watch(options), ANNEAL_STOP_STEPS);
        ck_assert_double_eq_tol(reports[0].temperature, 40, 1e-9);
        ck_assert_double_eq_tol(reports[STEPS - 1].temperature, 1e-3, 1e-9);
        for (int step = 1; step < STEPS; step++)
            REQUIRE(step % 10 ? reports[step].temperature == reports[step - 1].temperature
                              : reports[step].temperature < reports[step - 1].temperature);
    }
}
END_TEST

START_TEST(stretching_keeps_the_shape_of_a_law) {
    anneal_options *options = options_for("cauchy", STEPS);
    anneal_options_set_t_end(options, 40.0 / 1001);
    ASSERT_LAW(options, 40 / (1 + 1000 * (k - 1) / STEPS));
}
END_TEST

START_TEST(the_classical_loop_cools_only_on_acceptance) {
    anneal_options *options = options_for("cauchy", STEPS);
    anneal_options_set_loop(options, ANNEAL_LOOP_CLASSICAL);
    watch(options);
    int k = 1;
    for (int step = 0; step < STEPS; k += reports[step++].accepted)
        REQUIRE(fabs(reports[step].temperature * k - 40) < 1e-9);
    ck_assert(k > 3 && k < STEPS / 2);
}
END_TEST

START_TEST(a_counted_law_stops_at_the_final_temperature) {
    anneal_options *options = options_for("geometric", -1);
    anneal_options_set_constant(options, ANNEAL_CONSTANT_RATIO, 0.5);
    anneal_options_set_t_end(options, 40.0 / 1024);
    anneal_options_set_steps_per_temperature(options, 7);
    anneal_options_set_reheats(options, 1);
    ck_assert_int_eq(watch(options), ANNEAL_STOP_TEMPERATURE);
    ck_assert_int_eq(report_count, 2 * 11 * 7);
}
END_TEST

START_TEST(reheats_share_the_budget) {
    anneal_options *options = options_for("geometric", STEPS);
    anneal_options_set_t_end(options, 0.4);
    anneal_options_set_reheats(options, 3);
    ASSERT_LAW(options, 40 * pow(0.01, fmod(k - 1, 50) / 50));
}
END_TEST

typedef struct course {
    double temperature;
    bool has_risen;
} course;

static bool note_reheat(const anneal_progress *progress, void *data) {
    course *last = data;
    last->has_risen = progress->temperature > last->temperature;
    last->temperature = progress->temperature;
    return !last->has_risen && progress->budget_used < 0.5;
}

START_TEST(a_timed_run_with_a_target_begins_with_quick_coolings) {
    course last = {.temperature = INFINITY};
    spin_glass_make(&glass, 12, 1);
    anneal_options *options = test_options(1, -1);
    anneal_options_set_time(options, 200);
    anneal_options_set_target(options, -1e9);
    anneal_options_set_observer(options, note_reheat, &last, 1000);
    anneal_result_free(spin_glass_answer(&glass, options));
    ck_assert(last.has_risen);
}
END_TEST

START_TEST(temperatures_fall_below_the_smallest_double) {
    anneal_options *options = options_for("geometric", STEPS);
    anneal_options_set_log_t_end(options, -4000 * M_LN10);
    anneal_options_set_steps_per_temperature(options, 1);
    watch(options);
    ck_assert_double_eq_tol(reports[STEPS - 1].log_temperature, -4000 * M_LN10, 1e-3);
    for (int step = STEPS / 2; step < STEPS; step++)
        REQUIRE(reports[step].accepted == (reports[step].change <= 0) &&
                reports[step].probability == reports[step].accepted);
}
END_TEST

static double inverse_square(const anneal_cooling *cooling, double log_k, void *data) {
    return cooling->log_t0 - *(const double *)data * log_k;
}

START_TEST(a_law_of_ones_own_counts_and_stretches) {
    double power = 2;
    const anneal_schedule own = {sizeof own, "own", inverse_square, &power};
    anneal_options *options = options_for("linear", STEPS);
    anneal_options_set_schedule(options, &own);
    ASSERT_LAW(options, 40 / (k * k));

    options = options_for("linear", STEPS);
    anneal_options_set_schedule(options, &own);
    anneal_options_set_t_end(options, 0.4);
    ASSERT_LAW(options, 40 / pow(1 + 9 * (k - 1) / STEPS, 2));
}
END_TEST

TEST_SUITE("laws", counted_laws_follow_their_formulas, every_law_stretches_from_t0_to_t_end,
           stretching_keeps_the_shape_of_a_law, the_classical_loop_cools_only_on_acceptance,
           a_counted_law_stops_at_the_final_temperature, reheats_share_the_budget,
           a_timed_run_with_a_target_begins_with_quick_coolings,
           temperatures_fall_below_the_smallest_double, a_law_of_ones_own_counts_and_stretches)
