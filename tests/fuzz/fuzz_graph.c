/* Our own graph formats. What is read must also be safe to solve. */
#include "fuzz/fuzz.h"

const char fuzz_seeds[] = "tests/fuzz/seeds/graph/* tests/inputs/*.edges instances/*.col "
                          "instances/*.graph instances/*.hcp instances/*.coo instances/exams.csv";

static void search(const anneal_graph *graph) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_options *options = NULL;
    anneal_result *result = NULL;
    FUZZ_REQUIRE(anneal_options_create(&options, &error) == ANNEAL_OK);
    anneal_options_set_steps(options, 30);
    anneal_options_set_threads(options, 1);
    FUZZ_REQUIRE(anneal_cycle_solve(graph, options, &result, &error) == ANNEAL_OK);
    anneal_result_free(result);
    FUZZ_REQUIRE(anneal_independent_solve(graph, anneal_graph_edge_count(graph) % 3, options,
                                          &result, &error) == ANNEAL_OK);
    FUZZ_REQUIRE(anneal_result_feasible(result));
    anneal_result_free(result);
    FUZZ_REQUIRE(anneal_qubo_solve(graph, options, &result, &error) == ANNEAL_OK);
    anneal_result_free(result);
    FUZZ_REQUIRE(anneal_color_solve(graph, 0, options, &result, &error) == ANNEAL_OK);
    anneal_result_free(result);
    FUZZ_REQUIRE(anneal_partition_solve(graph, 3, 0.1, options, &result, &error) == ANNEAL_OK);
    anneal_result_free(result);
    anneal_options_free(options);
}

void fuzz_one(const anneal_source *source) {
    static const char *const FORMATS[] = {"gset", "metis",  "edges", "matrix",
                                          "mtx",  "dimacs", "hcp",   "qbsolv"};
    anneal_source asked = *source;
    anneal_graph_reading reading = ANNEAL_GRAPH_READING_INIT;
    for (int pass = 0; pass < 2; pass++) {
        anneal_error error = ANNEAL_ERROR_INIT;
        anneal_graph *graph = NULL;
        if (fuzz_ok(anneal_graph_read(&asked, &reading, &graph, &error), &error) && pass == 0 &&
            anneal_graph_vertex_count(graph) < 100)
            search(graph);
        anneal_graph_free(graph);
        asked.format = FORMATS[source->length % 8];
        reading.quadratic = true;
        reading.edge_weight = source->length % 3 ? NULL : "weight";
    }
}
