#include "problems/graph/support/sample_graph.h"

#include "moves/graph/relabel.h"
#include "moves/graph/swap_labels.h"

#include <math.h>
#include <string.h>

static double vertex_term(int32_t vertex, int32_t label, void *data) {
    (void)data;
    return vertex == 0 && label != 2 ? INFINITY : sin(vertex * 7 + label);
}

static double edge_term(size_t edge, double weight, int32_t from, int32_t to, void *data) {
    (void)data;
    return weight * cos((double)edge + 2 * from + 5 * to);
}

static double whole_term(const int32_t *labels, const int32_t *counts, void *data) {
    (void)data;
    return 0.1 * counts[0] * counts[0] + labels[1];
}

static const anneal_energy ENERGY = {.size = sizeof ENERGY,
                                     .label_count = 3,
                                     .vertex = vertex_term,
                                     .edge = edge_term,
                                     .whole = whole_term};

static double recount(const sample_graph *sample, const int32_t *labels) {
    const int32_t *ends = anneal_graph_edge_ends(sample->graph);
    const double *weights = anneal_graph_edge_weights(sample->graph);
    int32_t counts[3] = {0};
    double sum = 0;
    for (int32_t vertex = 0; vertex < sample->count; vertex++) {
        counts[labels[vertex]]++;
        sum += vertex_term(vertex, labels[vertex], NULL);
    }
    for (size_t edge = 0; edge < anneal_graph_edge_count(sample->graph); edge++)
        sum += edge_term(edge, weights[edge], labels[ends[2 * edge]], labels[ends[2 * edge + 1]],
                         NULL);
    return sum + whole_term(labels, counts, NULL);
}

static anneal_status solve(void *data, const anneal_options *options, anneal_result **result,
                           anneal_error *error) {
    return anneal_energy_solve(((sample_graph *)data)->graph, &ENERGY, options, result, error);
}

static void verify(void *data, const anneal_result *result) {
    REQUIRE(anneal_result_feasible(result));
    REQUIRE(fabs(recount(data, anneal_result_indices(result)) - anneal_result_objective(result)) <
            1e-9);
}

START_TEST(finds_the_optimum_of_small_graphs) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_options *options = test_options(1, 20000);
    for (uint64_t seed = 0; seed < 12; seed++) {
        sample_graph *sample = sample_graph_create(seed, 7, 14, SAMPLE_EDGE_WEIGHTS);
        double best = INFINITY;
        for (int32_t code = 0; code < 2187; code++) {
            int32_t labels[SAMPLE_MOST_VERTICES] = {0};
            for (int32_t vertex = 0, rest = code; vertex < 7; vertex++, rest /= 3)
                labels[vertex] = rest % 3;
            best = fmin(best, recount(sample, labels));
        }
        anneal_result *result = NULL;
        ASSERT_OK(solve(sample, options, &result, &error));
        verify(sample, result);
        ck_assert_double_eq_tol(anneal_result_objective(result), best, 1e-9);
        anneal_result_free(result);
        sample_graph_free(sample);
    }
    anneal_options_free(options);
}
END_TEST

START_TEST(moves_change_the_energy_as_predicted) {
    sample_graph *sample = sample_graph_create(3, 10, 40, SAMPLE_EDGE_WEIGHTS);
    anneal_random random = anneal_random_stream(1, 0, 0);
    field_rules rules = {.graph = sample->graph, .energy = ENERGY};
    field state;
    REQUIRE(anneal_field_rules_init(&rules) && anneal_field_init(&state, &rules));
    state.labels.label[0] = 2;
    anneal_field_count(&state);
    state.whole = whole_term(state.labels.label, state.counts, NULL);
    for (int step = 0; step < 3000; step++) {
        const double before = recount(sample, state.labels.label);
        const double change = step % 2 ? anneal_field_propose_swap(&state, &random)
                                       : anneal_field_propose_relabel(&state, &random);
        REQUIRE(recount(sample, state.labels.label) == before);
        if (isinf(change))
            continue;
        anneal_field_commit(&state);
        REQUIRE(fabs(recount(sample, state.labels.label) - before - change) < 1e-9);
    }
    anneal_field_release(&state);
    anneal_field_rules_release(&rules);
    sample_graph_free(sample);
}
END_TEST

static double cut_term(size_t edge, double weight, int32_t from, int32_t to, void *data) {
    (void)edge;
    return from != to ? weight * *(double *)data : 0;
}

START_TEST(swaps_alone_keep_the_counts_even) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_graph *graph = sample_graph_read("a b\nb c\nc d\nd e\ne f\n");
    double factor = 1;
    const anneal_energy energy = {
        .size = sizeof energy, .label_count = 3, .edge = cut_term, .data = &factor};
    anneal_options *options = test_options(1, 5000);
    anneal_result *result = NULL;
    ASSERT_OK(anneal_options_set_moves(options, "swap", &error));
    ASSERT_OK(anneal_energy_solve(graph, &energy, options, &result, &error));
    ck_assert_double_eq(anneal_result_objective(result), 2);
    anneal_result_free(result);

    factor = INFINITY;
    ck_assert_int_eq(anneal_energy_solve(graph, &energy, options, &result, NULL),
                     ANNEAL_ERROR_NO_ANSWER);
    factor = NAN;
    ck_assert_int_eq(anneal_energy_solve(graph, &energy, NULL, &result, &error),
                     ANNEAL_ERROR_ARGUMENT);
    ck_assert_ptr_nonnull(strstr(error.message, "NaN"));
    anneal_options_free(options);
    anneal_graph_free(graph);
}
END_TEST

START_TEST(keeps_the_promises_of_every_solver) {
    sample_graph *sample = sample_graph_create(9, 40, 80, SAMPLE_EDGE_WEIGHTS);
    sample_test_promises(solve, sample, 10000, verify);
    sample_graph_free(sample);
}
END_TEST

TEST_SUITE("energies", finds_the_optimum_of_small_graphs, moves_change_the_energy_as_predicted,
           swaps_alone_keep_the_counts_even, keeps_the_promises_of_every_solver)
