#include "spaces/labels/support/samples.h"

#include <math.h>
#include <string.h>

enum {
    MOST_PARTS = 16
};

/* The imbalance is in per cent, so that whole weights need no rounding. */
static bool is_balanced(const anneal_graph *graph, int32_t parts, int percent,
                        const int32_t *labels) {
    double loads[MOST_PARTS] = {0};
    double heaviest = 0;
    for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++)
        heaviest = fmax(heaviest, loads[labels[vertex]] += graph_vertex_weight(graph, vertex));
    return 100 * heaviest <= (100 + percent) * ceil(graph->total_vertex_weight / parts);
}

/* The cut, or infinity if it is not balanced. Frees the options. */
static double cut_of(const anneal_graph *graph, int32_t parts, int percent,
                     anneal_options *options) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_result *result = NULL;
    ASSERT_OK(anneal_partition_solve(graph, parts, percent / 100.0, options, &result, &error));
    const double cut = anneal_result_objective(result);
    const bool feasible = anneal_result_feasible(result);
    ck_assert_double_eq(cut, sample_cut(graph, anneal_result_indices(result)));
    ck_assert(feasible == is_balanced(graph, parts, percent, anneal_result_indices(result)));
    anneal_result_free(result);
    anneal_options_free(options);
    return feasible ? cut : INFINITY;
}

START_TEST(small_graphs_match_brute_force) {
    anneal_error error = ANNEAL_ERROR_INIT;
    int impossible = 0;
    for (int number = 0; number < 120; number++) {
        const int32_t parts = (int32_t[]){2, 3, 2, 1, 4, 2, 3}[number % 7];
        const int32_t count = number % (parts < 3 ? 13 : parts < 4 ? 9 : 8);
        const int percent = number % 5 / 2 * 15;
        anneal_graph *graph = sample_graph(number, count, number % 3 * count, number % 4);
        anneal_random random = anneal_random_stream(number, 1, 0);
        double weights[12];
        for (int32_t vertex = 0; vertex < count; vertex++)
            weights[vertex] = anneal_draw_index(&random, 40) / (number % 11 < 3 ? 4.0 : 1.0);
        ASSERT_OK(anneal_graph_set_vertex_weights(graph, number % 11 < 6 ? weights : NULL, &error));
        int32_t labels[12] = {0};
        double best = INFINITY;
        do
            if (is_balanced(graph, parts, percent, labels))
                best = fmin(best, sample_cut(graph, labels));
        while (sample_next_labels(labels, count, parts));
        const double cut = cut_of(graph, parts, percent, test_options(number, 30000));
        ck_assert_msg(cut == best || fabs(cut - best) < 1e-9, "%d: %g, not %g", number, cut, best);
        impossible += isinf(best) != 0;
        anneal_graph_free(graph);
    }
    ck_assert_int_gt(impossible, 0);
}
END_TEST

START_TEST(grids_are_cut_straight_at_any_scale) {
    anneal_graph *grid = sample_grid(20, 60, false);
    const double factors[] = {1, 1e-6, 1e6};
    for (int index = 0; index < 3; index++) {
        anneal_graph *graph = sample_scaled(grid, factors[index]);
        ck_assert_double_eq_tol(cut_of(graph, 2, 0, test_options(1, 300000)) / factors[index], 20,
                                1e-6);
        anneal_graph_free(graph);
    }
    ck_assert_double_eq(cut_of(grid, 3, 3, test_options(1, 600000)), 40);
    anneal_graph_free(grid);
}
END_TEST

START_TEST(any_budget_gives_a_balanced_answer) {
    anneal_graph *graph = sample_graph(1, 500, 700, SAMPLE_POSITIVE);
    for (int64_t steps = 0; steps < 100000; steps = 3 * steps + 1)
        ck_assert(isfinite(cut_of(graph, 7, 0, test_options(1, steps))));
    anneal_graph_free(graph);
}
END_TEST

START_TEST(a_start_comes_back_or_is_bettered) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_graph *graph = sample_grid(10, 20, false);
    int32_t labels[200];
    for (int32_t vertex = 0; vertex < 200; vertex++)
        labels[vertex] = vertex / 100;
    anneal_result *start = NULL;
    ASSERT_OK(anneal_partition_evaluate(graph, 2, 0, labels, &start, &error));
    for (int64_t steps = 0; steps <= 100000; steps += 100000) {
        anneal_options *options = test_options(1, steps);
        anneal_options_set_start(options, start);
        ck_assert_double_eq(cut_of(graph, 2, 0, options), steps ? 10 : 20);
    }
    anneal_result_free(start);
    anneal_graph_free(graph);
}
END_TEST

START_TEST(the_capacity_is_exact_and_nonsense_is_refused) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_graph *graph = sample_grid(1, 200, false);
    anneal_result *result = NULL;
    int32_t labels[200];
    for (int32_t first = 115; first < 117; first++) {
        for (int32_t vertex = 0; vertex < 200; vertex++)
            labels[vertex] = vertex < first;
        ASSERT_OK(anneal_partition_evaluate(graph, 2, 0.15, labels, &result, &error));
        ck_assert_pstr_eq(anneal_result_violation(result, 0),
                          first == 115 ? NULL : "part 1 weighs 116, but may weigh at most 115");
        anneal_result_free(result);
    }
    anneal_options *options = test_options(1, 1000);
    ASSERT_OK(anneal_partition_solve(graph, INT32_MAX, 0, options, &result, &error));
    ck_assert(anneal_result_feasible(result) && anneal_result_objective(result) == 199);
    anneal_result_free(result);
    sample_assert_refused(anneal_partition_solve(graph, 0, 0, NULL, &result, &error), &error,
                          "parts");
    sample_assert_refused(anneal_partition_solve(graph, 2, NAN, NULL, &result, &error), &error,
                          "imbalance");
    anneal_options_free(options);
    anneal_graph_free(graph);
}
END_TEST

static anneal_status solve(void *graph, const anneal_options *options, anneal_result **result,
                           anneal_error *error) {
    return anneal_partition_solve(graph, 3, 0.05, options, result, error);
}

static void verify(void *graph, const anneal_result *result) {
    const int32_t *labels = anneal_result_indices(result);
    ck_assert_double_eq(anneal_result_objective(result), sample_cut(graph, labels));
    ck_assert(anneal_result_feasible(result) == is_balanced(graph, 3, 5, labels));
}

static anneal_status solve_briefly(void *graph, anneal_error *error) {
    anneal_options *options = NULL;
    anneal_result *start = NULL;
    anneal_result *result = NULL;
    anneal_status status = anneal_options_create(&options, error);
    for (int round = 0; round < 2 && status == ANNEAL_OK; round++) {
        anneal_options_set_steps(options, 100);
        anneal_options_set_start(options, start);
        status = solve(graph, options, round ? &result : &start, error);
    }
    anneal_result_free(start);
    anneal_result_free(result);
    anneal_options_free(options);
    return status;
}

START_TEST(the_engines_promises_hold) {
    anneal_graph *graph = sample_graph(2, 300, 500, SAMPLE_REAL);
    anneal_options *options = test_options(5, 150000);
    anneal_options_set_walkers(options, 2);
    test_reproducible(solve, graph, options);
    test_every_scheme(solve, graph, 15000, verify);
    test_each_allocation_failing(solve_briefly, graph);
    anneal_options_free(options);
    anneal_graph_free(graph);
}
END_TEST

TEST_SUITE("partition", small_graphs_match_brute_force, grids_are_cut_straight_at_any_scale,
           any_budget_gives_a_balanced_answer, a_start_comes_back_or_is_bettered,
           the_capacity_is_exact_and_nonsense_is_refused, the_engines_promises_hold)
