#include "problems/graph/support/sample_graph.h"

#include "moves/graph/rewire.h"

#include <math.h>
#include <string.h>

static anneal_status solve(void *data, const anneal_options *options, anneal_result **result,
                           anneal_error *error) {
    return anneal_cycle_solve(((sample_graph *)data)->graph, options, result, error);
}

static int32_t count_gaps(const sample_graph *sample, const int32_t *order, double *length) {
    int32_t gaps = 0;
    bool seen[SAMPLE_MOST_VERTICES] = {false};
    *length = 0;
    for (int32_t i = 0; i < sample->count; i++) {
        const double weight = sample->lightest[order[i]][order[(i + 1) % sample->count]];
        REQUIRE(!seen[order[i]]);
        seen[order[i]] = true;
        gaps += isinf(weight) != 0;
        *length += isinf(weight) ? 0 : weight;
    }
    return gaps;
}

static void verify(void *data, const anneal_result *result) {
    double length = 0;
    const int32_t gaps = count_gaps(data, anneal_result_indices(result), &length);
    REQUIRE(anneal_result_feasible(result) == (gaps == 0));
    REQUIRE(fabs(length - anneal_result_objective(result)) < 1e-9);
    REQUIRE(anneal_result_indices(result)[0] == 0);
}

/* The shortest way from `last` through the vertices not yet `seen`, and back to 0. */
static double brute_force(const sample_graph *sample, int32_t last, unsigned seen) {
    double best = seen + 1 == 1U << sample->count ? sample->lightest[last][0] : INFINITY;
    for (int32_t next = 1; next < sample->count; next++)
        if (!(seen >> next & 1) && isfinite(sample->lightest[last][next]))
            best = fmin(best, sample->lightest[last][next] +
                                  brute_force(sample, next, seen | 1U << next));
    return best;
}

START_TEST(agrees_with_brute_force_and_never_denies_a_cycle) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_options *options = test_options(1, 1500);
    int32_t found = 0;
    int32_t denied = 0;
    for (int32_t seed = 0; seed < 500; seed++) {
        const int32_t count = 2 + seed % 9;
        sample_graph *sample =
            sample_graph_create(seed, count, count * (3 + seed % 7) / 2, seed % 4);
        anneal_result *result = NULL;
        ASSERT_OK(solve(sample, options, &result, &error));
        verify(sample, result);
        const double best = brute_force(sample, 0, 1);
        ck_assert_msg(isinf(best) ? !anneal_result_feasible(result)
                                  : anneal_result_feasible(result) &&
                                        fabs(anneal_result_objective(result) - best) < 1e-9,
                      "seed %d: %g for %g", seed, anneal_result_objective(result), best);
        found += isfinite(best) != 0;
        denied += anneal_cycle_is_impossible(result);
        anneal_result_free(result);
        sample_graph_free(sample);
    }
    ck_assert_int_gt(found, 100);
    ck_assert_int_gt(denied, 100);
    anneal_options_free(options);
}
END_TEST

static double true_cost(const sample_graph *sample, const rewiring *state) {
    double length = 0;
    const int32_t gaps = count_gaps(sample, state->now.order.label, &length);
    REQUIRE(gaps == necklace_gap_count(&state->now) && fabs(length - state->now.length) < 1e-9);
    return state->weighs ? length : sample->count + gaps;
}

START_TEST(a_rewiring_changes_the_cost_as_predicted) {
    for (unsigned traits = SAMPLE_RING; traits < SAMPLE_RING + 4; traits++) {
        sample_graph *sample = sample_graph_create(traits, 60, 240, traits);
        anneal_random random = anneal_random_stream(1, 0, 0);
        int32_t order[60];
        for (int32_t i = 0; i < 60; i++)
            order[i] = i;
        port_graph ports;
        rewiring state;
        REQUIRE(anneal_ports_init(&ports, sample->graph) && anneal_ports_rank_choices(&ports));
        REQUIRE(anneal_rewire_init(&state, &ports, order));
        state.weighs = traits & SAMPLE_EDGE_WEIGHTS;
        int32_t taken = 0;
        for (int step = 0; step < 3000; step++) {
            const double before = true_cost(sample, &state);
            const double change = anneal_rewire_propose(&state, &random, step % 5);
            REQUIRE(true_cost(sample, &state) == before);
            if (isinf(change))
                continue;
            anneal_rewire_commit(&state);
            anneal_labeling_keep(&state.now.order);
            REQUIRE(memcmp(state.now.order.kept, state.now.order.label, sizeof order) == 0);
            REQUIRE(fabs(true_cost(sample, &state) - before - change) < 1e-9);
            taken++;
        }
        ck_assert_int_gt(taken, 50);
        anneal_rewire_release(&state);
        anneal_ports_release(&ports);
        sample_graph_free(sample);
    }
}
END_TEST

#define HCP(count, edges, fixed)                                                                   \
    "TYPE: HCP\nDIMENSION: " #count "\nEDGE_DATA_SECTION\n" edges " -1\nFIXED_EDGES\n" fixed " -"  \
    "1\n"
#define K5 "1 2 1 3 1 4 1 5 2 3 2 4 2 5 3 4 3 5 4 5"

START_TEST(says_whether_none_exists_and_why) {
    static const char *const CASES[][2] = {
        {"a b\nb c\nc a\nc d\n", "exists: vertex d has only one neighbour"},
        {"a b\nb c\nc a\nd e\ne f\nf d\n", "disconnected: vertex d"},
        {"a b\nb c\nc a\nc d\nd e\ne c\n", "vertex c is a cut vertex"},
        {"a x\na y\na z\nb x\nb y\nb z\n", "bipartite, with sides of 2 and 3"},
        {"a x\na y\na z\nb x\nb y\nb z\na b\n", "that a cycle must use"},
        {"p sp 3 3\na 1 2\na 2 3\na 1 3\n", "vertex 1 has no arc coming in"},
        {"p sp 4 6\na 1 2\na 2 1\na 3 4\na 4 3\na 1 3\na 2 4\n", "not strongly connected"},
        {HCP(5, K5, "1 2 2 3 3 1"), "close a loop"},
        {HCP(5, K5, "1 2 1 3 1 4"), "vertex 1 has more edges"},
        {HCP(4, "1 2 2 3 3 4 4 1", "1 3"), "is not in the graph"},
        {HCP(10, "1 2 2 3 3 4 4 5 5 1 1 6 2 7 3 8 4 9 5 10 6 8 8 10 10 7 7 9 9 6", ""),
         "was found, though there may be one"},
    };
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_options *options = test_options(1, 1000);
    for (size_t i = 0; i < ANNEAL_COUNT_OF(CASES); i++) {
        anneal_graph *graph = sample_graph_read(CASES[i][0]);
        anneal_result *result = NULL;
        ASSERT_OK(anneal_cycle_solve(graph, options, &result, &error));
        const char *verdict = anneal_result_violation(result, 0);
        ck_assert_msg(verdict && strstr(verdict, CASES[i][1]), "case %zu: %s", i, verdict);
        ck_assert(anneal_cycle_is_impossible(result) == (i + 1 < ANNEAL_COUNT_OF(CASES)));
        anneal_result_free(result);
        anneal_graph_free(graph);
    }
    anneal_options_free(options);
}
END_TEST

START_TEST(uses_the_fixed_edges) {
    anneal_error error = ANNEAL_ERROR_INIT;
    const int32_t fixed[] = {3, 4, 4, 5, 20, 21, 3, 4};
    for (unsigned traits = SAMPLE_RING; traits < SAMPLE_RING + 4; traits++) {
        sample_graph *sample = sample_graph_create(2, 40, 200, traits);
        anneal_options *options = test_options(1, 2000);
        anneal_result *result = NULL;
        ASSERT_OK(anneal_graph_set_fixed_edges(sample->graph, 4, fixed, &error));
        ASSERT_OK(solve(sample, options, &result, &error));
        ck_assert(anneal_result_feasible(result));
        const int32_t *order = anneal_result_indices(result);
        for (int32_t i = 1; i < 40; i++)
            if (order[i] == 4)
                ck_assert_int_eq(order[i - 1] * order[(i + 1) % 40], 3 * 5);
        anneal_result_free(result);
        anneal_options_free(options);
        sample_graph_free(sample);
    }
}
END_TEST

START_TEST(an_order_holds_each_vertex_once) {
    anneal_graph *graph = sample_graph_read("a b\nb c\nc a\n");
    const int32_t orders[][3] = {{0, 1, 1}, {0, 1, 3}, {-1, 1, 2}};
    anneal_result *result = NULL;
    for (int i = 0; i < 3; i++)
        ck_assert_int_eq(anneal_cycle_evaluate(graph, orders[i], &result, NULL),
                         ANNEAL_ERROR_ARGUMENT);
    anneal_graph_free(graph);
}
END_TEST

START_TEST(keeps_the_promises_of_every_solver) {
    const struct {
        int32_t edges;
        unsigned traits;
    } kinds[] = {{150, SAMPLE_EDGE_WEIGHTS},
                 {300, SAMPLE_EDGE_WEIGHTS | SAMPLE_DIRECTED},
                 {300, SAMPLE_EDGE_WEIGHTS}};
    for (size_t i = 0; i < ANNEAL_COUNT_OF(kinds); i++) {
        sample_graph *sample =
            sample_graph_create(4, 70, kinds[i].edges, kinds[i].traits | SAMPLE_RING);
        sample_test_promises(solve, sample, 2000, verify);
        sample_graph_free(sample);
    }
}
END_TEST

TEST_SUITE("cycles", agrees_with_brute_force_and_never_denies_a_cycle,
           a_rewiring_changes_the_cost_as_predicted, says_whether_none_exists_and_why,
           uses_the_fixed_edges, an_order_holds_each_vertex_once,
           keeps_the_promises_of_every_solver)
