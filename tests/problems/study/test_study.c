/* Comparing and tuning, and quick forms of the published results. */
#include "problems/study/catalogue.h"
#include "support/support.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static anneal_study *study_of(const char *problem, const char *scheme,
                              const anneal_options *options, int32_t runs, int64_t steps) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_study *study = NULL;
    ASSERT_OK(anneal_study_create(&study, &error));
    ASSERT_OK(anneal_study_add_problem(study, problem, &error));
    ASSERT_OK(anneal_study_add_scheme(study, scheme, NULL, options, &error));
    anneal_study_set_runs(study, runs, steps);
    return study;
}

/* With the published parameters. Frees the study. */
static anneal_comparison *compare(anneal_study *study, int32_t threads) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_comparison *comparison = NULL;
    anneal_options *options = test_options(1, -1);
    anneal_options_set_threads(options, threads);
    anneal_study_use_published_parameters(study, true);
    ASSERT_OK(anneal_study_compare(study, options, &comparison, &error));
    anneal_options_free(options);
    anneal_study_free(study);
    return comparison;
}

static anneal_residuals at(const anneal_comparison *comparison, int32_t problem, int32_t scheme,
                           int64_t steps) {
    int32_t mark = 0;
    while (anneal_comparison_mark(comparison, mark) &&
           anneal_comparison_mark(comparison, mark) != steps)
        mark++;
    anneal_residuals residuals = {.size = sizeof residuals};
    anneal_comparison_residuals(comparison, problem, scheme, mark, 1e-6, &residuals);
    return residuals;
}

/* Published: 0.763 and 0.0438, as means of ten runs, which themselves vary by about a quarter. */
START_TEST(the_noisy_quartic_matches_the_published_table) {
    anneal_comparison *comparison =
        compare(study_of("noisy-quartic", "very-fast", NULL, 10, 100000), 1);
    ck_assert_double_eq_tol(log(at(comparison, 0, 0, 10000).mean), log(0.763), log(2));
    ck_assert_double_eq_tol(log(at(comparison, 0, 0, 100000).mean), log(0.0438), log(2));
    anneal_comparison_free(comparison);
}
END_TEST

START_TEST(very_fast_annealing_finds_minima_and_roots) {
    static const char *const problems[] = {"polynomial-10", "polynomial-root-10", "corana"};
    for (size_t i = 0; i < ANNEAL_COUNT_OF(problems); i++) {
        anneal_comparison *comparison =
            compare(study_of(problems[i], "very-fast", NULL, 5, 7300), 1);
        ck_assert_int_eq(at(comparison, 0, 0, 7300).reached, 5);
        ck_assert_int_lt(at(comparison, 0, 0, 10).reached, 5);
        anneal_comparison_free(comparison);
    }
}
END_TEST

START_TEST(the_stated_minima_are_those_of_a_fine_grid) {
    anneal_error error = ANNEAL_ERROR_INIT;
    for (size_t trial = 0; anneal_test_problem_at(trial / 4); trial++) {
        const anneal_test_problem *problem = anneal_test_problem_at(trial / 4);
        if (problem->dimension > 1 || (problem->family && strstr(problem->family, "root")))
            continue;
        anneal_random random = anneal_random_stream(trial, 0, 0);
        anneal_specimen specimen;
        anneal_box *box = NULL;
        ASSERT_OK(anneal_test_problem_create(problem, &random, &specimen, &box, &error));
        const double reach = problem->reach > 100 ? 1e-5 : 1.1;
        double lowest = INFINITY;
        for (int i = -10000; i <= 10000; i++)
            lowest = fmin(lowest, problem->function((double[]){reach * i / 10000}, &specimen));
        ck_assert_double_eq_tol(lowest, specimen.minimum, 1e-4 * fmax(1, fabs(lowest)));
        anneal_box_free(box);
    }
}
END_TEST

START_TEST(the_whole_study_is_the_same_on_two_threads) {
    anneal_comparison *one = compare(study_of("published", "published", NULL, 2, 50), 1);
    anneal_comparison *two = compare(study_of("published", "published", NULL, 2, 50), 2);
    ck_assert(anneal_comparison_problem(one, 9) && !anneal_comparison_problem(one, 10));
    ck_assert(anneal_comparison_scheme(one, 13) && !anneal_comparison_scheme(one, 14));
    for (int32_t cell = 0; cell < 140; cell++) {
        const anneal_residuals last = at(one, cell / 14, cell % 14, 50);
        REQUIRE(last.runs == 2 && last.mean == at(two, cell / 14, cell % 14, 50).mean);
        REQUIRE(last.mean <= at(one, cell / 14, cell % 14, 10).mean && last.mean <= last.worst);
    }
    anneal_comparison_free(one);
    anneal_comparison_free(two);
}
END_TEST

START_TEST(the_tuner_improves_on_a_bad_start) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_options *inner = test_options(1, -1);
    anneal_options *outer = test_options(1, 100);
    anneal_options_set_t0(inner, 1.712e-2);
    anneal_options_set_constant(inner, ANNEAL_CONSTANT_DECAY, 1.938e-5);
    anneal_study *study = study_of("conics-1", "very-fast", inner, 2, 1500);
    anneal_tuning tuning = {.size = sizeof tuning};
    ASSERT_OK(anneal_study_tune(study, ANNEAL_TUNING_WORST, outer, &tuning, &error));
    ck_assert_msg(tuning.after < tuning.before / 100, "from %g to %g", tuning.before, tuning.after);
    ck_assert(tuning.steps == 100 && tuning.decay > 0 && isnan(tuning.ratio) &&
              isnan(tuning.width));
    anneal_study_free(study);

    study = study_of("lab", "nonsense", NULL, 1, 10);
    ck_assert_int_eq(anneal_study_tune(study, 0, outer, &tuning, &error), ANNEAL_ERROR_ARGUMENT);
    anneal_comparison *comparison = NULL;
    ck_assert_int_eq(anneal_study_compare(study, outer, &comparison, &error),
                     ANNEAL_ERROR_ARGUMENT);
    ck_assert(!comparison && strstr(error.message, "nonsense"));
    anneal_study_free(study);
    anneal_options_free(inner);
    anneal_options_free(outer);
}
END_TEST

static anneal_status whole_job(void *data, anneal_error *error) {
    anneal_study *study = NULL;
    anneal_comparison *comparison = NULL;
    anneal_tuning tuning = {.size = sizeof tuning};
    anneal_status status = anneal_study_create(&study, error);
    if (status == ANNEAL_OK)
        anneal_study_set_runs(study, 1, 20);
    status = status ? status : anneal_study_add_problem(study, "ripple", error);
    status =
        status ? status : anneal_study_add_scheme(study, "binormal/classical", NULL, NULL, error);
    status = status ? status : anneal_study_compare(study, data, &comparison, error);
    status = status
                 ? status
                 : anneal_comparison_write_csv(comparison, test_scratch_path("study.csv"), error);
    status =
        status ? status : anneal_comparison_plot(comparison, test_scratch_path("study.svg"), error);
    status =
        status ? status : anneal_study_tune(study, ANNEAL_TUNING_RESTARTS, data, &tuning, error);
    anneal_comparison_free(comparison);
    anneal_study_free(study);
    return status;
}

START_TEST(any_allocation_may_fail) {
    anneal_options *options = test_options(1, 2);
    test_each_allocation_failing(whole_job, options);
    anneal_options_free(options);
}
END_TEST

TEST_SUITE("study", the_noisy_quartic_matches_the_published_table,
           very_fast_annealing_finds_minima_and_roots, the_stated_minima_are_those_of_a_fine_grid,
           the_whole_study_is_the_same_on_two_threads, the_tuner_improves_on_a_bad_start,
           any_allocation_may_fail)
