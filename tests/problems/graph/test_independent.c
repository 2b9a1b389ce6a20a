#include "problems/graph/support/sample_graph.h"

#include "moves/graph/insert.h"

#include <math.h>

typedef struct job {
    sample_graph *sample;
    anneal_independent_goal goal;
} job;

static anneal_status solve(void *data, const anneal_options *options, anneal_result **result,
                           anneal_error *error) {
    const job *task = data;
    return anneal_independent_solve(task->sample->graph, task->goal, options, result, error);
}

/* NaN if the set is against the goal. */
static double weigh(const job *task, const int32_t *labels) {
    double weight = 0;
    for (int32_t a = 0; a < task->sample->count; a++) {
        weight += labels[a] * task->sample->vertex_weight[a];
        for (int32_t b = 0; b < a; b++) {
            const bool linked = isfinite(task->sample->lightest[a][b]);
            const bool clash = task->goal == ANNEAL_INDEPENDENT_CLIQUE ? !linked : linked;
            const int32_t banned = task->goal != ANNEAL_INDEPENDENT_COVER;
            if (clash && labels[a] == banned && labels[b] == banned)
                return NAN;
        }
    }
    return weight;
}

static void verify(void *data, const anneal_result *result) {
    REQUIRE(anneal_result_feasible(result));
    REQUIRE(fabs(weigh(data, anneal_result_indices(result)) - anneal_result_objective(result)) <
            1e-9);
}

static double brute_force(const job *task) {
    double best = NAN;
    for (int32_t set = 0; set < 1 << task->sample->count; set++) {
        int32_t labels[16];
        for (int32_t vertex = 0; vertex < task->sample->count; vertex++)
            labels[vertex] = set >> vertex & 1;
        best = (task->goal == ANNEAL_INDEPENDENT_COVER ? fmin : fmax)(best, weigh(task, labels));
    }
    return best;
}

START_TEST(finds_the_optimum_of_small_graphs) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_options *options = test_options(1, 5000);
    for (int32_t seed = 0; seed < 156; seed++) {
        const int32_t count = seed % 13;
        job task = {sample_graph_create(seed, count, count * (seed % 8),
                                        seed % 4 < 2 ? SAMPLE_VERTEX_WEIGHTS : 0),
                    seed % 3};
        anneal_result *result = NULL;
        ASSERT_OK(solve(&task, options, &result, &error));
        verify(&task, result);
        ck_assert_double_eq_tol(anneal_result_objective(result), brute_force(&task), 1e-9);
        anneal_result_free(result);
        sample_graph_free(task.sample);
    }
    anneal_options_free(options);
}
END_TEST

START_TEST(an_insertion_changes_the_weight_as_predicted) {
    for (int32_t agree = 0; agree < 2; agree++) {
        job task = {sample_graph_create(7, 30, 250, 0), agree};
        for (int32_t vertex = 0; vertex < 30; vertex++)
            task.sample->vertex_weight[vertex] = vertex % 7;
        const packing_rules rules = {30, task.sample->graph->adjacent, agree,
                                     task.sample->vertex_weight};
        anneal_random random = anneal_random_stream(1, 0, 0);
        packing set;
        REQUIRE(anneal_packing_init(&set, &rules));
        for (int step = 0; step < 3000; step++) {
            const double before = weigh(&task, set.chosen.label);
            const double change = anneal_insert_propose(&set, &random, INFINITY);
            const bool taken = isfinite(change) && anneal_draw_index(&random, 4) == 0;
            if (taken)
                anneal_insert_commit(&set);
            REQUIRE(weigh(&task, set.chosen.label) == before - (taken ? change : 0));
            REQUIRE(set.weight == weigh(&task, set.chosen.label));
        }
        anneal_packing_release(&set);
        sample_graph_free(task.sample);
    }
}
END_TEST

START_TEST(a_bad_start_is_named_and_mended) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_graph *path = sample_graph_read("a b\nb c\n");
    const int32_t labels[][3] = {{1, 1, 0}, {1, 0, 1}, {0, 0, 1}};
    const char *faults[] = {"a and b are neighbours, and both are chosen",
                            "a has no edge to 1 of the chosen",
                            "a and b are neighbours, and neither is chosen"};
    for (int goal = 0; goal < 3; goal++) {
        anneal_result *start = NULL;
        anneal_result *result = NULL;
        anneal_options *options = test_options(1, 0);
        ASSERT_OK(anneal_independent_evaluate(path, goal, labels[goal], &start, &error));
        ck_assert_str_eq(anneal_result_violation(start, 0), faults[goal]);
        anneal_options_set_start(options, start);
        ck_assert_int_eq(anneal_independent_solve(path, (goal + 1) % 3, options, &result, NULL),
                         ANNEAL_ERROR_ARGUMENT);
        ASSERT_OK(anneal_independent_solve(path, goal, options, &result, &error));
        ck_assert(anneal_result_feasible(result));
        anneal_result_free(start);
        anneal_result_free(result);
        anneal_options_free(options);
    }
    anneal_graph_free(path);
}
END_TEST

START_TEST(keeps_the_promises_of_every_solver) {
    for (int goal = 0; goal < 3; goal++) {
        job task = {sample_graph_create(5, 100, 1500, SAMPLE_VERTEX_WEIGHTS), goal};
        sample_test_promises(solve, &task, 40000, verify);
        sample_graph_free(task.sample);
    }
}
END_TEST

TEST_SUITE("independent sets", finds_the_optimum_of_small_graphs,
           an_insertion_changes_the_weight_as_predicted, a_bad_start_is_named_and_mended,
           keeps_the_promises_of_every_solver)
