/* What we do before and after igraph reads a graph. */
#include "fuzz/fuzz.h"

#include <anneal/igraph.h>

const char fuzz_seeds[] = "tests/fuzz/seeds/igraph_graph/* tests/inputs/named-weight.graphml";

void fuzz_one(const anneal_source *source) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_graph *graph = NULL;
    anneal_source asked = *source;
    anneal_graph_reading reading = ANNEAL_GRAPH_READING_INIT;
    asked.format = source->length % 7 ? NULL : "ncol";
    reading.edge_weight = source->length % 3 ? NULL : "strength";
    fuzz_ok(anneal_igraph_read(&asked, &reading, &graph, &error), &error);
    anneal_graph_free(graph);
}
