/* From an igraph_t to an answer. */
#include "core/error.h"

#include <anneal/anneal.h>
#include <anneal/igraph.h>

static anneal_status begin(const igraph_t *input, const igraph_vector_t *edge_weights,
                           const igraph_vector_t *vertex_weights, anneal_graph **graph,
                           anneal_result **result, anneal_error *error) {
    if (result)
        *result = NULL;
    return anneal_igraph_convert(input, edge_weights, vertex_weights, graph, error);
}

static anneal_status end(anneal_graph *graph, anneal_status status) {
    anneal_graph_free(graph);
    return status;
}

anneal_status anneal_igraph_maxcut(const igraph_t *input, const igraph_vector_t *edge_weights,
                                   const anneal_options *options, anneal_result **result,
                                   anneal_error *error) {
    anneal_graph *graph = NULL;
    ANNEAL_TRY(begin(input, edge_weights, NULL, &graph, result, error));
    return end(graph, anneal_maxcut_solve(graph, options, result, error));
}

anneal_status anneal_igraph_qubo(const igraph_t *input, const igraph_vector_t *edge_weights,
                                 const anneal_options *options, anneal_result **result,
                                 anneal_error *error) {
    anneal_graph *graph = NULL;
    ANNEAL_TRY(begin(input, edge_weights, NULL, &graph, result, error));
    return end(graph, anneal_qubo_solve(graph, options, result, error));
}

anneal_status anneal_igraph_ising(const igraph_t *input, const igraph_vector_t *edge_weights,
                                  const anneal_options *options, anneal_result **result,
                                  anneal_error *error) {
    anneal_graph *graph = NULL;
    ANNEAL_TRY(begin(input, edge_weights, NULL, &graph, result, error));
    return end(graph, anneal_ising_solve(graph, options, result, error));
}

anneal_status anneal_igraph_color(const igraph_t *input, int32_t colors,
                                  const anneal_options *options, anneal_result **result,
                                  anneal_error *error) {
    anneal_graph *graph = NULL;
    ANNEAL_TRY(begin(input, NULL, NULL, &graph, result, error));
    return end(graph, anneal_color_solve(graph, colors, options, result, error));
}

anneal_status anneal_igraph_partition(const igraph_t *input, const igraph_vector_t *edge_weights,
                                      const igraph_vector_t *vertex_weights, int32_t parts,
                                      double imbalance, const anneal_options *options,
                                      anneal_result **result, anneal_error *error) {
    anneal_graph *graph = NULL;
    ANNEAL_TRY(begin(input, edge_weights, vertex_weights, &graph, result, error));
    return end(graph, anneal_partition_solve(graph, parts, imbalance, options, result, error));
}

anneal_status anneal_igraph_independent(const igraph_t *input,
                                        const igraph_vector_t *vertex_weights,
                                        anneal_independent_goal goal, const anneal_options *options,
                                        anneal_result **result, anneal_error *error) {
    anneal_graph *graph = NULL;
    ANNEAL_TRY(begin(input, NULL, vertex_weights, &graph, result, error));
    return end(graph, anneal_independent_solve(graph, goal, options, result, error));
}

anneal_status anneal_igraph_arrange(const igraph_t *input, const igraph_vector_t *edge_weights,
                                    anneal_arrange_goal goal, const anneal_options *options,
                                    anneal_result **result, anneal_error *error) {
    anneal_graph *graph = NULL;
    ANNEAL_TRY(begin(input, edge_weights, NULL, &graph, result, error));
    return end(graph, anneal_arrange_solve(graph, goal, options, result, error));
}

anneal_status anneal_igraph_cycle(const igraph_t *input, const igraph_vector_t *edge_weights,
                                  const anneal_options *options, anneal_result **result,
                                  anneal_error *error) {
    anneal_graph *graph = NULL;
    ANNEAL_TRY(begin(input, edge_weights, NULL, &graph, result, error));
    return end(graph, anneal_cycle_solve(graph, options, result, error));
}

anneal_status anneal_igraph_energy(const igraph_t *input, const igraph_vector_t *edge_weights,
                                   const anneal_energy *energy, const anneal_options *options,
                                   anneal_result **result, anneal_error *error) {
    anneal_graph *graph = NULL;
    ANNEAL_TRY(begin(input, edge_weights, NULL, &graph, result, error));
    return end(graph, anneal_energy_solve(graph, energy, options, result, error));
}
