#include "problems/graph/support/sample_graph.h"
#include "support/orders.h"

#include "moves/permutation/row.h"

#include <math.h>
#include <stdlib.h>

typedef struct job {
    anneal_graph *graph;
    anneal_arrange_goal goal;
} job;

static anneal_status solve(void *data, const anneal_options *options, anneal_result **result,
                           anneal_error *error) {
    const job *task = data;
    return anneal_arrange_solve(task->graph, task->goal, options, result, error);
}

static double measure(const int32_t *order, int32_t count, void *data) {
    const job *task = data;
    const int32_t *ends = anneal_graph_edge_ends(task->graph);
    const double *weights = anneal_graph_edge_weights(task->graph);
    int32_t places[SAMPLE_MOST_VERTICES] = {0};
    for (int32_t i = 0; i < count; i++)
        places[order[i]] = i;
    double objective = 0;
    for (size_t edge = 0; edge < anneal_graph_edge_count(task->graph); edge++) {
        const double length = abs(places[ends[2 * edge]] - places[ends[2 * edge + 1]]);
        objective = task->goal == ANNEAL_ARRANGE_BANDWIDTH
                        ? fmax(objective, length)
                        : objective + length * (weights ? weights[edge] : 1);
    }
    return objective;
}

static void verify(void *data, const anneal_result *result) {
    const int32_t *order = anneal_result_indices(result);
    const int32_t count = anneal_graph_vertex_count(((job *)data)->graph);
    REQUIRE(anneal_result_feasible(result) && test_is_permutation(order, count));
    REQUIRE(fabs(measure(order, count, data) - anneal_result_objective(result)) < 1e-6);
}

static double solved(job *task, int64_t steps, const char *moves) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_options *options = test_options(1, steps);
    anneal_result *result = NULL;
    if (moves)
        ASSERT_OK(anneal_options_set_moves(options, moves, &error));
    ASSERT_OK(solve(task, options, &result, &error));
    verify(task, result);
    const double objective = anneal_result_objective(result);
    ck_assert_double_eq_tol(anneal_result_best_seen(result), objective, 1e-6);
    anneal_result_free(result);
    anneal_options_free(options);
    return objective;
}

START_TEST(finds_the_optimum_of_small_graphs) {
    static const char *const moves[] = {NULL, NULL, "swap", "2-opt", "insertion"};
    for (int32_t seed = 0; seed < 120; seed++) {
        const int32_t count = seed / 2 % 8;
        sample_graph *sample = sample_graph_create(seed, count, count * (seed % 7) / 2,
                                                   seed % 3 ? SAMPLE_EDGE_WEIGHTS : 0);
        job task = {sample->graph, seed % 2};
        ck_assert_double_eq_tol(solved(&task, 5000, moves[seed % 5]),
                                test_least_over_orders(count, measure, &task), 1e-9);
        sample_graph_free(sample);
    }
}
END_TEST

/* Harper (1964, 1966) gives both optima for a cube. */
START_TEST(arranges_a_scrambled_cube_optimally) {
    anneal_error error = ANNEAL_ERROR_INIT;
    int32_t ends[6 * 64];
    size_t count = 0;
    for (int32_t corner = 0; corner < 64; corner++)
        for (int32_t bit = 1; bit < 64; bit *= 2)
            if (corner & bit) {
                ends[count++] = corner * 29 % 67;
                ends[count++] = (corner ^ bit) * 29 % 67;
            }
    job task = {NULL, ANNEAL_ARRANGE_LENGTH};
    ASSERT_OK(anneal_graph_create(67, count / 2, ends, NULL, 0, &task.graph, &error));
    ck_assert_double_eq(solved(&task, 100000, NULL), 32 * 63);
    task.goal = ANNEAL_ARRANGE_BANDWIDTH;
    ck_assert_double_eq(solved(&task, 100000, NULL), 1 + 1 + 2 + 3 + 6 + 10);
    anneal_graph_free(task.graph);
}
END_TEST

START_TEST(every_move_changes_a_row_as_predicted) {
    for (int goal = 0; goal < 2; goal++) {
        sample_graph *sample = sample_graph_create(2, 40, 120, SAMPLE_EDGE_WEIGHTS);
        job task = {sample->graph, goal};
        anneal_random random = anneal_random_stream(1, 0, 0);
        int32_t start[40];
        for (int32_t i = 0; i < 40; i++)
            start[i] = i;
        anneal_row row;
        REQUIRE(anneal_row_init(&row, task.graph, goal == ANNEAL_ARRANGE_BANDWIDTH, start));
        for (int step = 0; step < 6000; step++) {
            anneal_reorder move;
            if (row.lengths && step % 100 == 0)
                anneal_row_aim(&row, anneal_draw_index(&random, 30));
            if (!anneal_row_pick(&row, step % ANNEAL_REORDER_KINDS, &random, &move))
                continue;
            anneal_row_commit(&row, &move, anneal_row_change(&row, &move));
            REQUIRE(fabs((row.lengths ? row.longest : row.total) -
                         measure(row.order.items, 40, &task)) < 1e-6);
            const double total = row.total;
            if (step % 7 == 0)
                anneal_row_recount(&row);
            REQUIRE(fabs(row.total - total) < 1e-6);
        }
        anneal_row_release(&row);
        sample_graph_free(sample);
    }
}
END_TEST

START_TEST(keeps_the_promises_of_every_solver) {
    for (int goal = 0; goal < 2; goal++) {
        sample_graph *sample = sample_graph_create(5, 80, 300, SAMPLE_EDGE_WEIGHTS);
        job task = {sample->graph, goal};
        sample_test_promises(solve, &task, 40000, verify);
        sample_graph_free(sample);
    }
}
END_TEST

TEST_SUITE("arrangements", finds_the_optimum_of_small_graphs, arranges_a_scrambled_cube_optimally,
           every_move_changes_a_row_as_predicted, keeps_the_promises_of_every_solver)
