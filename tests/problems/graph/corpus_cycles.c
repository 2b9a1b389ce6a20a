#include "support/support.h"

#include <stdio.h>

START_TEST(finds_a_cycle_in_each_tsplib_graph_and_accepts_the_published_one) {
    static const char *const NAMES[] = {"1000",  "2000",  "3000a", "3000b", "3000c",
                                        "3000d", "3000e", "4000",  "5000"};
    static int32_t order[5000];
    anneal_error error = ANNEAL_ERROR_INIT;
    for (size_t i = 0; i < sizeof NAMES / sizeof *NAMES; i++) {
        char path[64];
        anneal_graph *graph = NULL;
        anneal_result *results[2] = {NULL, NULL};
        snprintf(path, sizeof path, "tsplib/hcp/alb%s.hcp", NAMES[i]);
        anneal_source source = ANNEAL_SOURCE_FILE(test_data_path(path));
        ASSERT_OK(anneal_graph_read(&source, NULL, &graph, &error));
        snprintf(path, sizeof path, "tsplib/hcp/alb%s.opt.tour", NAMES[i]);
        source.path = test_data_path(path);
        ASSERT_OK(anneal_graph_read_order(graph, &source, order, &error));
        ASSERT_OK(anneal_cycle_evaluate(graph, order, &results[0], &error));
        ASSERT_OK(anneal_cycle_solve(graph, NULL, &results[1], &error));
        for (int j = 0; j < 2; j++) {
            ck_assert(anneal_result_feasible(results[j]));
            ck_assert_double_eq(anneal_result_objective(results[j]),
                                anneal_graph_vertex_count(graph));
            anneal_result_free(results[j]);
        }
        anneal_graph_free(graph);
    }
}
END_TEST

TEST_SUITE("TSPLIB cycles", finds_a_cycle_in_each_tsplib_graph_and_accepts_the_published_one)
