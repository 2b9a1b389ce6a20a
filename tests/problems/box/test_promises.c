/* What holds for every scheme: bounds, counts, rejected points, files and failures. */
#include "core/compiler.h"
#include "support/support.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double lower[] = {-3, 2, 1e9, -1};
static const double upper[] = {4, 2, 1e9 + 1, 0};

typedef struct tally {
    int64_t calls;
    double lowest;
} tally;

static double below_line(const double *x, void *data) {
    (void)data;
    return x[0] + x[3] - 1;
}

/* It has no value on most of the box, and falls towards a corner. */
static double patchy(const double *x, void *data) {
    for (int i = 0; i < 4; i++)
        REQUIRE(x[i] >= lower[i] && x[i] <= upper[i]);
    const double value = x[3] > -0.5
                             ? (double)INFINITY
                             : sqrt(x[0]) * (2 + sin(9 * x[0])) + x[1] + (x[2] - 1e9) + x[3];
    tally *count = data;
    if (count) {
        count->calls++;
        count->lowest = below_line(x, NULL) <= 0 ? fmin(count->lowest, value) : count->lowest;
    }
    return value;
}

static double noisy(const double *x, anneal_random *random, void *data) {
    return patchy(x, data) + anneal_random_uniform(random);
}

static anneal_box *patchy_box(const char *scheme, tally *count) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_box *box = NULL;
    ASSERT_OK(anneal_box_create(4, lower, upper, patchy, count, &box, &error));
    ASSERT_OK(anneal_box_add_constraint(box, "the line", below_line, NULL, &error));
    ASSERT_OK(anneal_box_set_scheme(box, scheme, &error));
    return box;
}

static anneal_status solve(void *data, const anneal_options *options, anneal_result **result,
                           anneal_error *error) {
    return anneal_box_solve(data, options, result, error);
}

START_TEST(every_evaluation_counts_and_the_lowest_is_the_answer) {
    anneal_error error = ANNEAL_ERROR_INIT;
    const int64_t budgets[] = {137, 1500};
    for (size_t trial = 0; anneal_box_scheme_at(trial / 4); trial++) {
        tally count = {0, INFINITY};
        anneal_box *box = patchy_box(anneal_box_scheme_at(trial / 4), &count);
        anneal_options *options = test_options(trial, budgets[trial % 2]);
        anneal_result *result = NULL;
        anneal_box_set_flags(box, trial % 4 > 1 ? ANNEAL_BOX_CLAMP : 0);
        anneal_options_set_walkers(options, 1 + (int32_t)(trial % 3));
        ASSERT_OK(anneal_box_solve(box, options, &result, &error));
        ck_assert(count.calls == budgets[trial % 2] && count.calls == anneal_result_steps(result));
        ck_assert_int_eq(anneal_result_feasible(result), isfinite(count.lowest) != 0);
        ck_assert(isinf(count.lowest) || anneal_result_objective(result) == count.lowest);
        anneal_result_free(result);
        anneal_options_free(options);
        anneal_box_free(box);
    }
}
END_TEST

static void verify(void *data, const anneal_result *result) {
    (void)data;
    ck_assert(isfinite(anneal_result_objective(result)));
    ck_assert_double_eq(anneal_result_objective(result),
                        patchy(anneal_result_values(result), NULL));
    ck_assert_int_eq(anneal_result_feasible(result),
                     below_line(anneal_result_values(result), NULL) <= 0);
}

START_TEST(the_engines_promises_hold) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_box *boxes[] = {patchy_box("auto", NULL), patchy_box("adaptive", NULL), NULL};
    ASSERT_OK(anneal_box_create_noisy(4, lower, upper, noisy, NULL, &boxes[2], &error));
    test_every_scheme(solve, boxes[0], 600, verify);
    for (size_t i = 0; i < ANNEAL_COUNT_OF(boxes); i++) {
        anneal_options *options = test_options(9, 7000);
        anneal_options_set_walkers(options, 2);
        test_reproducible(solve, boxes[i], options);
        anneal_options_free(options);
        anneal_box_free(boxes[i]);
    }
}
END_TEST

static double nowhere(const double *x, void *data) {
    (void)data;
    return x[0] > 0 ? (double)NAN : (double)INFINITY;
}

static double impossible(const double *x, void *data) {
    (void)data;
    return 7 - x[0];
}

START_TEST(failures_are_named) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_box *box = NULL;
    anneal_result *result = NULL;
    anneal_options *options = test_options(1, 500);
    ck_assert_int_eq(anneal_box_create(4, upper, lower, nowhere, NULL, &box, &error),
                     ANNEAL_ERROR_ARGUMENT);
    ck_assert_int_eq(anneal_box_create(1, lower, (double[]){INFINITY}, nowhere, NULL, &box, &error),
                     ANNEAL_ERROR_ARGUMENT);
    ck_assert_int_eq(anneal_box_create(1, (double[]){NAN}, upper, nowhere, NULL, &box, &error),
                     ANNEAL_ERROR_ARGUMENT);
    ASSERT_OK(anneal_box_create(4, lower, upper, nowhere, NULL, &box, &error));
    ck_assert_int_eq(anneal_box_solve(box, options, &result, &error), ANNEAL_ERROR_NO_ANSWER);
    ck_assert(!result && strstr(error.message, "finite"));
    ck_assert_int_eq(anneal_box_set_scheme(box, "fast", &error), ANNEAL_ERROR_ARGUMENT);
    ck_assert(strstr(error.message, "binormal"));
    ck_assert_int_eq(anneal_box_set_parameter(box, ANNEAL_BOX_M, 4, 1, &error),
                     ANNEAL_ERROR_ARGUMENT);
    ck_assert_int_eq(anneal_box_set_parameter(box, ANNEAL_BOX_WIDTH, 0, 0, &error),
                     ANNEAL_ERROR_ARGUMENT);
    ck_assert_int_eq(anneal_box_set_start(box, (double[]){9, 2, 1e9, 0}, &error),
                     ANNEAL_ERROR_ARGUMENT);
    anneal_box_free(box);

    box = patchy_box("auto", NULL);
    ASSERT_OK(anneal_box_add_constraint(box, "x >= 7", impossible, NULL, &error));
    ASSERT_OK(anneal_box_solve(box, options, &result, &error));
    ck_assert(strstr(anneal_result_violation(result, anneal_result_violation_count(result) - 1),
                     "x >= 7 is broken by"));
    anneal_result_free(result);
    ASSERT_OK(anneal_box_evaluate(box, (double[]){9, 2, 1e9, 0}, &result, &error));
    ck_assert_str_eq(anneal_result_violation(result, 0), "x1 = 9 is outside -3:4");
    anneal_result_free(result);
    anneal_options_free(options);
    anneal_box_free(box);
}
END_TEST

static anneal_status read_text(const anneal_box *box, const char *text, anneal_result **result,
                               anneal_error *error) {
    return anneal_box_read_solution(
        box, &(anneal_source)ANNEAL_SOURCE_MEMORY("point", text, strlen(text)), result, error);
}

START_TEST(points_are_read_as_people_write_them) {
    static const char *const good[] = {"0.25 2 1e9 -1",
                                       "0.25,2,1e9,-1\n",
                                       "0,25\n2\n1e9\n-1\n",
                                       "0,25;2;1e9;-1",
                                       "x4,-1\nx1,0.25\nx2,2\nx3,1e9\n",
                                       "x1 0.25\nx2 2\nx3 1e9\nx4 -1\n",
                                       "x1 = 0.25\nx2=2\nx3=1e9\nx4 = -1",
                                       "Value;Variable\r\n0,25;x1\r\n2;x2\r\n1e9;x3\r\n-1;x4\r\n"};
    static const char *const bad[][2] = {{"1 2 3", "3 values"},
                                         {"1 2 3 4 5", "more values"},
                                         {"x1,1\nx1,2\n", "point:2: 'x1' is given twice"},
                                         {"x1,1\nx2,2\ny,2\n", "'y' is not a variable"},
                                         {"x1,1\nx2,2\nx3,1\n", "'x4' has no value"}};
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_box *box = patchy_box("auto", NULL);
    anneal_result *result = NULL;
    for (size_t i = 0; i < ANNEAL_COUNT_OF(good); i++) {
        ASSERT_OK(read_text(box, good[i], &result, &error));
        ck_assert_double_eq(anneal_result_objective(result),
                            patchy((double[]){0.25, 2, 1e9, -1}, NULL));
        anneal_result_free(result);
    }
    for (size_t i = 0; i < ANNEAL_COUNT_OF(bad); i++) {
        ck_assert_int_eq(read_text(box, bad[i][0], &result, &error), ANNEAL_ERROR_INPUT);
        ck_assert_msg(strstr(error.message, bad[i][1]), "%s", error.message);
    }
    anneal_box_free(box);
}
END_TEST

static anneal_status use_box(anneal_box *box, const anneal_options *options,
                             anneal_result *results[2], anneal_error *error) {
    const char *path = test_scratch_path("point.csv");
    anneal_status status = anneal_box_add_constraint(box, "the line", below_line, NULL, error);
    status = status
                 ? status
                 : anneal_box_set_names(box, "f<", (const char *[]){"=a", "b,c", "d", "e"}, error);
    status = status ? status : anneal_box_set_start(box, upper, error);
    status = status ? status : anneal_box_solve(box, options, &results[0], error);
    status = status ? status : anneal_box_write_solution(box, results[0], path, error);
    status = status ? status
                    : anneal_box_read_solution(box, &(anneal_source)ANNEAL_SOURCE_FILE(path),
                                               &results[1], error);
    for (int i = 0; i < 4 && !status; i++)
        REQUIRE(anneal_result_values(results[0])[i] == anneal_result_values(results[1])[i]);
    return status ? status
                  : anneal_box_plot(box, results[1], NULL, 0, test_scratch_path("map.svg"), error);
}

static anneal_status whole_job(void *data, anneal_error *error) {
    anneal_box *box = NULL;
    anneal_result *results[2] = {NULL, NULL};
    anneal_status status = anneal_box_create(4, lower, upper, patchy, NULL, &box, error);
    status = status ? status : use_box(box, data, results, error);
    anneal_result_free(results[0]);
    anneal_result_free(results[1]);
    anneal_box_free(box);
    return status;
}

START_TEST(any_allocation_may_fail) {
    anneal_options *options = test_options(1, 200);
    test_each_allocation_failing(whole_job, options);
    anneal_options_free(options);
}
END_TEST

TEST_SUITE("promises", every_evaluation_counts_and_the_lowest_is_the_answer,
           the_engines_promises_hold, failures_are_named, points_are_read_as_people_write_them,
           any_allocation_may_fail)
