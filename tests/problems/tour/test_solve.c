#include "core/memory.h"
#include "problems/tour/job.h"
#include "problems/tour/support/sample_tour.h"
#include "problems/tsp/tsp.h"
#include "zoo/regions.h"

static anneal_status solve(void *data, const anneal_options *options, anneal_result **result,
                           anneal_error *error) {
    const sample_tour *sample = data;
    return anneal_tsp_solve(sample->tsp, options, result, error);
}

static anneal_status solve_by_regions(void *data, const anneal_options *options,
                                      anneal_result **result, anneal_error *error) {
    const sample_tour *sample = data;
    const anneal_tour_request request = {
        .metric = &sample->metric, .fixed = sample->fixed, .fixed_count = sample->fixed_count};
    return zoo_solve_by_regions(sample->tsp, &request, options, result, error);
}

static sample_tour draw(int32_t variant, int32_t size) {
    anneal_random random = anneal_random_stream((uint64_t)variant, (uint64_t)size, 0);
    return sample_tour_draw(variant, size, &random);
}

static anneal_options *options_with(int64_t steps, const char *moves, int32_t walkers) {
    anneal_options *options = test_options(1, steps);
    REQUIRE(!moves || anneal_options_set_moves(options, moves, NULL) == ANNEAL_OK);
    anneal_options_set_walkers(options, walkers);
    return options;
}

static double length_by(test_solver *solver, sample_tour *sample, anneal_options *options) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_result *result = NULL;
    ASSERT_OK(solver(sample, options, &result, &error));
    REQUIRE(anneal_result_feasible(result));
    const double length = anneal_result_objective(result);
    anneal_result_free(result);
    anneal_options_free(options);
    return length;
}

START_TEST(the_default_finds_small_optima_of_every_kind) {
    for (int32_t i = 0; i < 2 * SAMPLE_VARIANTS; i++) {
        sample_tour sample = draw(i, i < SAMPLE_VARIANTS ? 8 : 12);
        const double optimum = sample_tour_optimum(&sample);
        const double length = length_by(solve, &sample, options_with(-1, NULL, 0));
        ck_assert_msg(fabs(length - optimum) <= 1e-12 * fabs(optimum), "variant %d: %g, not %g", i,
                      length, optimum);
        sample_tour_release(&sample);
    }
}
END_TEST

START_TEST(every_method_comes_near_the_bound) {
    for (int32_t kind = 0; kind < SAMPLE_KINDS; kind++) {
        anneal_error error = ANNEAL_ERROR_INIT;
        anneal_result *result = NULL;
        sample_tour sample = draw(kind, 200);
        anneal_options *options = options_with(1, NULL, 0);
        anneal_tsp_set_bound(sample.tsp, true);
        ASSERT_OK(solve(&sample, options, &result, &error));
        anneal_tsp_set_bound(sample.tsp, false);
        const double bound = anneal_result_lower_bound(result);
        const double lengths[] = {
            length_by(solve, &sample, options_with(100, "k-opt", 1)),
            length_by(solve, &sample, options_with(1000, "edge-exchange", 6)),
            length_by(solve, &sample, options_with(300, "edge-exchange:5,k-opt", 4)),
            length_by(solve_by_regions, &sample, options_with(100, NULL, 2))};
        /* Held and Karp's bound is weak for a few clusters that lie far apart. */
        const double slack = kind == SAMPLE_CLUSTERS ? 0.15 : 0.03;
        for (size_t i = 0; i < ANNEAL_COUNT_OF(lengths); i++)
            ck_assert_msg(lengths[i] >= bound && lengths[i] - bound < slack * fabs(bound),
                          "kind %d, method %zu: %g against %g", kind, i, lengths[i], bound);
        anneal_result_free(result);
        anneal_options_free(options);
        sample_tour_release(&sample);
    }
}
END_TEST

START_TEST(berlin52_is_solved_on_every_seed_and_proved) {
    anneal_error error = ANNEAL_ERROR_INIT;
    const anneal_source source = ANNEAL_SOURCE_FILE(test_project_path("instances/berlin52.tsp"));
    anneal_tsp *tsp = NULL;
    ASSERT_OK(anneal_tsp_read(&source, &tsp, &error));
    for (uint64_t seed = 0; seed < 12; seed++) {
        anneal_result *result = NULL;
        anneal_options *options = test_options(seed, -1);
        anneal_tsp_set_bound(tsp, seed == 0);
        ASSERT_OK(anneal_tsp_solve(tsp, options, &result, &error));
        ck_assert_double_eq(anneal_result_objective(result), 7542);
        ck_assert(seed > 0 ? isnan(anneal_result_lower_bound(result))
                           : anneal_result_lower_bound(result) == 7542);
        ck_assert_int_eq(anneal_result_stop(result),
                         seed ? ANNEAL_STOP_STEPS : ANNEAL_STOP_OPTIMAL);
        anneal_result_free(result);
        anneal_options_free(options);
    }
    anneal_tsp_free(tsp);
}
END_TEST

START_TEST(any_time_limit_gives_a_tour) {
    for (int32_t i = 0; i < 24; i++) {
        sample_tour sample = draw(i % 2 ? SAMPLE_KINDS + SAMPLE_LATTICE : SAMPLE_CLUSTERS, 1000);
        anneal_options *options = options_with(-1, i % 3 ? NULL : "edge-exchange", 0);
        anneal_options_set_time(options, 2e-4 * pow(1.25, i));
        anneal_tsp_set_bound(sample.tsp, i % 4 == 0);
        ck_assert_double_gt(length_by(i % 3 == 1 ? solve_by_regions : solve, &sample, options), 0);
        sample_tour_release(&sample);
    }
}
END_TEST

static const struct way {
    test_solver *solver;
    const char *moves;
    int32_t walkers;
    int64_t steps;
} ways[] = {{solve, "k-opt", 2, 120},
            {solve, NULL, 0, 3000},
            {solve, "edge-exchange:5,k-opt", 3, 300},
            {solve_by_regions, NULL, 2, 120}};

START_TEST(every_method_is_reproducible) {
    for (size_t i = 0; i < ANNEAL_COUNT_OF(ways); i++) {
        sample_tour sample = draw(SAMPLE_KINDS + SAMPLE_UNIFORM, 300);
        anneal_options *options = options_with(ways[i].steps, ways[i].moves, ways[i].walkers);
        test_reproducible(ways[i].solver, &sample, options);
        anneal_options_free(options);
        sample_tour_release(&sample);
    }
}
END_TEST

static void verify(void *data, const anneal_result *result) {
    const sample_tour *sample = data;
    const int32_t *order = anneal_result_indices(result);
    const int32_t size = anneal_tsp_size(sample->tsp);
    double length = 0;
    for (int32_t i = 0; i < size; i++)
        length += anneal_tsp_distance(sample->tsp, order[i], order[(i + 1) % size]);
    ck_assert(anneal_result_feasible(result));
    ck_assert_double_eq(anneal_result_objective(result), length);
}

START_TEST(every_scheme_gives_a_tour) {
    sample_tour sample = draw(SAMPLE_KINDS + SAMPLE_LATTICE, 60);
    test_every_scheme(solve, &sample, 300, verify);
    sample_tour_release(&sample);
}
END_TEST

struct trial {
    sample_tour sample;
    anneal_options *options;
    test_solver *solver;
};

static anneal_status solve_and_drop(void *data, anneal_error *error) {
    struct trial *trial = data;
    anneal_result *result = NULL;
    const anneal_status status = trial->solver(&trial->sample, trial->options, &result, error);
    anneal_result_free(result);
    return status;
}

START_TEST(each_allocation_may_fail) {
    for (size_t i = 0; i < ANNEAL_COUNT_OF(ways); i++) {
        /* The first is large enough to have long edges shortened. */
        struct trial trial = {
            i ? draw(SAMPLE_KINDS + SAMPLE_LATTICE, 30) : draw(SAMPLE_UNIFORM, 640),
            options_with(i ? 20 : 0, ways[i].moves, ways[i].walkers), ways[i].solver};
        anneal_tsp_set_bound(trial.sample.tsp, i == 1);
        test_each_allocation_failing(solve_and_drop, &trial);
        anneal_options_free(trial.options);
        sample_tour_release(&trial.sample);
    }
}
END_TEST

START_TEST(exchange_needs_a_population) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_result *result = NULL;
    sample_tour sample = draw(SAMPLE_UNIFORM, 20);
    anneal_options *options = options_with(10, "edge-exchange", 1);
    ck_assert_int_eq(solve(&sample, options, &result, &error), ANNEAL_ERROR_ARGUMENT);
    ck_assert_str_eq(error.message,
                     "the move edge-exchange needs two or more walkers and the default strategy");
    anneal_options_free(options);
    sample_tour_release(&sample);
}
END_TEST

TEST_SUITE("tour solver", the_default_finds_small_optima_of_every_kind,
           every_method_comes_near_the_bound, berlin52_is_solved_on_every_seed_and_proved,
           any_time_limit_gives_a_tour, every_method_is_reproducible, every_scheme_gives_a_tour,
           each_allocation_may_fail, exchange_needs_a_population)
