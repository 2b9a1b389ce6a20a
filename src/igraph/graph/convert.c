#include "igraph/graph/convert.h"

#include "core/error.h"
#include "core/memory.h"

#include <inttypes.h>

static anneal_status check_count(const igraph_vector_t *weights, igraph_integer_t count,
                                 const char *owners, anneal_error *error) {
    if (weights && igraph_vector_size(weights) != count)
        return anneal_fail_argument(error, "%" PRId64 " weights were given for %" PRId64 " %s",
                                    (int64_t)igraph_vector_size(weights), (int64_t)count, owners);
    return ANNEAL_OK;
}

/* These calls into igraph only look, and cannot fail, so they need no guard. */
anneal_status anneal_igraph_copy(const igraph_t *input, const igraph_vector_t *edge_weights,
                                 const igraph_vector_t *vertex_weights, unsigned flags,
                                 anneal_graph **graph, anneal_error *error) {
    if (graph)
        *graph = NULL;
    if (!input || !graph)
        return anneal_fail_argument(error, "the graph and the place for its copy must not be NULL");
    const igraph_integer_t edges = igraph_ecount(input);
    if (igraph_vcount(input) > INT32_MAX)
        return anneal_fail_argument(error, "the graph has too many vertices");
    ANNEAL_TRY(check_count(edge_weights, edges, "edges", error));
    ANNEAL_TRY(check_count(vertex_weights, igraph_vcount(input), "vertices", error));
    int32_t *ends = ANNEAL_NEW(int32_t, 2 * edges);
    if (!ends)
        return anneal_fail_memory(error);
    for (igraph_integer_t edge = 0; edge < edges; edge++) {
        igraph_integer_t from = 0;
        igraph_integer_t to = 0;
        igraph_edge(input, edge, &from, &to);
        ends[2 * edge] = (int32_t)from;
        ends[2 * edge + 1] = (int32_t)to;
    }
    anneal_status status = anneal_graph_create(
        (int32_t)igraph_vcount(input), (size_t)edges, ends,
        edge_weights ? VECTOR(*edge_weights) : NULL,
        igraph_is_directed(input) ? flags | ANNEAL_GRAPH_DIRECTED : flags, graph, error);
    free(ends);
    if (status == ANNEAL_OK && vertex_weights)
        status = anneal_graph_set_vertex_weights(*graph, VECTOR(*vertex_weights), error);
    if (status != ANNEAL_OK) {
        anneal_graph_free(*graph);
        *graph = NULL;
    }
    return status;
}

anneal_status anneal_igraph_convert(const igraph_t *input, const igraph_vector_t *edge_weights,
                                    const igraph_vector_t *vertex_weights, anneal_graph **graph,
                                    anneal_error *error) {
    return anneal_igraph_copy(input, edge_weights, vertex_weights, 0, graph, error);
}
