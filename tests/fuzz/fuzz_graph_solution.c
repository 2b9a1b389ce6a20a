/* Solutions of graph problems. An order that is read holds each vertex once. */
#include "fuzz/fuzz.h"

const char fuzz_seeds[] = "tests/fuzz/seeds/graph_solution/*";

void fuzz_one(const anneal_source *source) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_graph *graph = NULL;
    const anneal_source square = ANNEAL_SOURCE_MEMORY("square", "1 2\n3 4\n", 8);
    FUZZ_REQUIRE(anneal_graph_read(&square, NULL, &graph, &error) == ANNEAL_OK);
    int32_t values[4];
    if (fuzz_ok(anneal_graph_read_order(graph, source, values, &error), &error))
        FUZZ_REQUIRE((1 << values[0] | 1 << values[1] | 1 << values[2] | 1 << values[3]) == 15);
    if (fuzz_ok(anneal_graph_read_labels(graph, source, values, &error), &error))
        FUZZ_REQUIRE((values[0] | values[1] | values[2] | values[3]) >= 0);
    fuzz_ok(anneal_graph_read_set(graph, source, values, &error), &error);
    anneal_graph_free(graph);
}
