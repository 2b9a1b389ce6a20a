#include "problems/energy/energy.h"

#include "core/error.h"
#include "core/memory.h"
#include "core/result.h"
#include "spaces/graph/answer.h"
#include "spaces/graph/graph.h"

#include <math.h>

anneal_status anneal_energy_check(const anneal_graph *graph, const anneal_energy *energy,
                                  const int32_t *labels, anneal_error *error) {
    if (!graph || !energy)
        return anneal_fail_argument(error, "the graph and the energy must not be NULL");
    if (energy->size < sizeof *energy)
        return anneal_fail_argument(error, "the energy's size is not set");
    if (energy->label_count < 1)
        return anneal_fail_argument(error, "an energy needs at least one label");
    if (!energy->vertex && !energy->edge && !energy->whole)
        return anneal_fail_argument(error, "the energy has no terms");
    for (int32_t vertex = 0; labels && vertex < graph->vertex_count; vertex++)
        if (labels[vertex] < 0 || labels[vertex] >= energy->label_count)
            return anneal_fail_argument(error, "vertex %d has label %d, outside 0 to %d", vertex,
                                        labels[vertex], energy->label_count - 1);
    return ANNEAL_OK;
}

static anneal_status recount(const anneal_graph *graph, const anneal_energy *energy,
                             anneal_result *result, anneal_error *error) {
    const int32_t *labels = result->indices;
    const edge_list *edges = &graph->edges;
    int32_t *counts = ANNEAL_NEW(int32_t, energy->label_count);
    if (!counts)
        return anneal_fail_memory(error);
    double sum = 0;
    for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        counts[labels[vertex]]++;
        sum += energy->vertex ? energy->vertex(vertex, labels[vertex], energy->data) : 0;
    }
    for (size_t edge = 0; energy->edge && edge < edges->count; edge++)
        sum += energy->edge(edge, edge_list_weight(edges, edge), labels[edges->ends[2 * edge]],
                            labels[edges->ends[2 * edge + 1]], energy->data);
    result->objective = sum + (energy->whole ? energy->whole(labels, counts, energy->data) : 0);
    free(counts);
    if (!(result->objective > -INFINITY))
        return anneal_fail_argument(error, ENERGY_NOT_A_NUMBER);
    if (isinf(result->objective))
        return anneal_result_add_violation(result, error, "the energy forbids this labelling");
    return ANNEAL_OK;
}

anneal_status anneal_energy_evaluate(const anneal_graph *graph, const anneal_energy *energy,
                                     const int32_t *labels, anneal_result **result,
                                     anneal_error *error) {
    ANNEAL_TRY(anneal_graph_check_solution(graph, labels, result, error));
    ANNEAL_TRY(anneal_energy_check(graph, energy, labels, error));
    ANNEAL_TRY(anneal_result_create(ENERGY_KIND, graph->vertex_count, labels, NULL, result, error));
    return anneal_graph_settle_result(recount(graph, energy, *result, error), result);
}
