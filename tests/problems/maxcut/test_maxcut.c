#include "spaces/labels/support/samples.h"

#include <math.h>
#include <string.h>

static const char *const moves[] = {"flip", "replicas"};

typedef anneal_status graph_solver(const anneal_graph *, const anneal_options *, anneal_result **,
                                   anneal_error *);

static graph_solver *const solvers[] = {anneal_maxcut_solve, anneal_qubo_solve, anneal_ising_solve};

static double recount(const anneal_graph *graph, int form, const int32_t *labels) {
    return form == 0 ? sample_cut(graph, labels) : sample_energy(graph, labels, 1 - form);
}

/* Frees the options. */
static double objective_of(const anneal_graph *graph, int form, anneal_options *options) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_result *result = NULL;
    ASSERT_OK(solvers[form](graph, options, &result, &error));
    const double objective = anneal_result_objective(result);
    ck_assert(anneal_result_feasible(result));
    ck_assert_double_eq(objective, recount(graph, form, anneal_result_indices(result)));
    anneal_result_free(result);
    anneal_options_free(options);
    return objective;
}

START_TEST(small_graphs_match_brute_force) {
    for (int number = 0; number < 400; number++) {
        const int form = number % 3;
        const int32_t count = 1 + number % 11;
        anneal_graph *graph = sample_graph(number, count, number % 7 * 7, number % SAMPLE_KINDS);
        int32_t labels[11] = {0};
        double best = recount(graph, form, labels);
        while (sample_next_labels(labels, count, 2))
            best = (form == 0 ? fmax : fmin)(best, recount(graph, form, labels));
        for (int move = 0; move < 2; move++) {
            const double found = objective_of(graph, form, sample_options(1, 8000, moves[move]));
            ck_assert_msg(fabs(found - best) < 1e-9, "%d by %s: %g, not %g", number, moves[move],
                          found, best);
        }
        anneal_graph_free(graph);
    }
}
END_TEST

/* Each odd ring must leave one edge uncut. */
START_TEST(tori_get_their_known_cuts_at_any_scale) {
    anneal_graph *torus = sample_grid(12, 15, true);
    const double factors[] = {1, 1e-6, 1e6, 1e-200, 1e200};
    for (int index = 0; index < 10; index++) {
        anneal_graph *graph = sample_scaled(torus, factors[index / 2]);
        const double cut = objective_of(graph, 0, sample_options(1, 400000, moves[index % 2]));
        ck_assert_msg(fabs(cut / factors[index / 2] - (360 - 12)) < 1e-6, "%d: %g", index, cut);
        anneal_graph_free(graph);
    }
    anneal_graph_free(torus);
}
END_TEST

START_TEST(a_bipartite_or_empty_graph_stops_as_optimal) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_graph *graphs[] = {sample_grid(9, 9, false), sample_graph(1, 0, 0, SAMPLE_UNIT),
                              sample_graph(1, 5, 0, SAMPLE_UNIT)};
    for (int index = 0; index < 3; index++) {
        anneal_result *result = NULL;
        ASSERT_OK(anneal_maxcut_solve(graphs[index], NULL, &result, &error));
        ck_assert_double_eq(anneal_result_objective(result), (double)graphs[index]->edges.count);
        ck_assert_int_eq(anneal_result_stop(result), ANNEAL_STOP_OPTIMAL);
        anneal_result_free(result);
        anneal_graph_free(graphs[index]);
    }
}
END_TEST

/* Ten groups must each pick one of four, under a penalty that dwarfs the costs. */
START_TEST(small_costs_count_beside_huge_penalties) {
    const double penalty = 1e9;
    int32_t ends[2 * 100];
    double weights[100];
    size_t count = 0;
    for (int32_t vertex = 0; vertex < 40; vertex++)
        for (int32_t other = vertex - vertex % 4; other <= vertex; other++, count++) {
            ends[2 * count] = vertex;
            ends[2 * count + 1] = other;
            weights[count] = other == vertex ? (vertex + vertex / 4) % 4 - penalty : 2 * penalty;
        }
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_graph *graph = NULL;
    ASSERT_OK(anneal_graph_create(40, count, ends, weights, 0, &graph, &error));
    ck_assert_double_eq(objective_of(graph, 1, NULL), -10 * penalty);
    anneal_graph_free(graph);
}
END_TEST

START_TEST(a_graph_that_declares_spins_is_an_ising_model) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_graph *graph = NULL;
    anneal_result *result = NULL;
    ASSERT_OK(anneal_graph_create(2, 2, (int32_t[]){0, 1, 0, 0}, (double[]){3, 2},
                                  ANNEAL_GRAPH_SPINS, &graph, &error));
    ASSERT_OK(anneal_qubo_solve(graph, NULL, &result, &error));
    ck_assert_double_eq(anneal_result_objective(result), -5);
    ck_assert_int_eq(anneal_result_indices(result)[0], 0);
    ck_assert_int_eq(anneal_result_indices(result)[1], 1);
    anneal_result_free(result);
    anneal_graph_free(graph);
}
END_TEST

START_TEST(a_start_comes_back_or_is_bettered) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_graph *graph = sample_graph(1, 200, 900, SAMPLE_SIGNED);
    anneal_options *options = test_options(1, 100000);
    anneal_result *start = NULL;
    ASSERT_OK(anneal_maxcut_solve(graph, options, &start, &error));
    anneal_options_free(options);
    for (int index = 0; index < 4; index++) {
        options = sample_options(2, index < 2 ? 0 : 3000, moves[index % 2]);
        anneal_options_set_start(options, start);
        const double gain = objective_of(graph, 0, options) - anneal_result_objective(start);
        ck_assert(index < 2 ? gain == 0 : gain >= 0);
    }
    anneal_result_free(start);
    anneal_graph_free(graph);
}
END_TEST

START_TEST(nonsense_is_refused_by_name) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_graph *graph = sample_grid(1, 3, false);
    anneal_result *start = NULL;
    anneal_result *result = NULL;
    ASSERT_OK(anneal_maxcut_evaluate(graph, (int32_t[]){0, 2, 1}, &start, &error));
    ck_assert_ptr_nonnull(strstr(anneal_result_violation(start, 0), "vertex 1 has the label 2"));
    anneal_options *options = sample_options(1, 10, "flip,replicas");
    sample_assert_refused(anneal_maxcut_solve(graph, options, &result, &error), &error, "mix");
    ASSERT_OK(anneal_options_set_moves(options, "replicas", &error));
    anneal_options_set_loop(options, ANNEAL_LOOP_C);
    sample_assert_refused(anneal_maxcut_solve(graph, options, &result, &error), &error, "loop");
    anneal_options_set_start(options, start);
    sample_assert_refused(anneal_maxcut_solve(graph, options, &result, &error), &error, "label 2");
    sample_assert_refused(anneal_qubo_solve(graph, options, &result, &error), &error, "not qubo");
    sample_assert_refused(anneal_qubo_solve(NULL, NULL, &result, &error), &error, "no graph");
    sample_assert_refused(anneal_ising_evaluate(graph, NULL, &result, &error), &error, "no labels");
    ck_assert_ptr_null(result);
    anneal_options_free(options);
    anneal_result_free(start);
    anneal_graph_free(graph);
}
END_TEST

static anneal_status solve(void *graph, const anneal_options *options, anneal_result **result,
                           anneal_error *error) {
    return anneal_ising_solve(graph, options, result, error);
}

static void verify(void *graph, const anneal_result *result) {
    ck_assert_double_eq(anneal_result_objective(result),
                        sample_energy(graph, anneal_result_indices(result), -1));
    ck_assert_double_le(anneal_result_best_seen(result), anneal_result_objective(result) + 1e-9);
}

static anneal_status solve_both_ways(void *graph, anneal_error *error) {
    anneal_options *options = NULL;
    anneal_status status = anneal_options_create(&options, error);
    for (int move = 0; move < 2 && status == ANNEAL_OK; move++) {
        anneal_result *result = NULL;
        anneal_options_set_steps(options, 500);
        status = anneal_options_set_moves(options, moves[move], error);
        if (status == ANNEAL_OK)
            status = solve(graph, options, &result, error);
        anneal_result_free(result);
    }
    anneal_options_free(options);
    return status;
}

START_TEST(the_engines_promises_hold) {
    anneal_graph *graph = sample_graph(3, 300, 900, SAMPLE_REAL);
    for (int move = 0; move < 2; move++) {
        anneal_options *options = sample_options(5, move ? 60000 : 400000, moves[move]);
        anneal_options_set_walkers(options, 2);
        test_reproducible(solve, graph, options);
        anneal_options_free(options);
    }
    test_every_scheme(solve, graph, 10000, verify);
    anneal_graph_free(graph);
    graph = sample_graph(3, 12, 80, SAMPLE_SIGNED);
    test_each_allocation_failing(solve_both_ways, graph);
    anneal_graph_free(graph);
}
END_TEST

TEST_SUITE("maxcut", small_graphs_match_brute_force, tori_get_their_known_cuts_at_any_scale,
           a_bipartite_or_empty_graph_stops_as_optimal, small_costs_count_beside_huge_penalties,
           a_graph_that_declares_spins_is_an_ising_model, a_start_comes_back_or_is_bettered,
           nonsense_is_refused_by_name, the_engines_promises_hold)
