#include "problems/independent/independent.h"

#include "core/result.h"
#include "spaces/graph/answer.h"

anneal_status anneal_independent_kind(const anneal_graph *graph, anneal_independent_goal goal,
                                      const char **kind, anneal_error *error) {
    static const char *const KINDS[] = {"independent-set", "clique", "vertex-cover"};
    if (!graph)
        return anneal_fail_argument(error, "the graph must not be NULL");
    if ((unsigned)goal >= ANNEAL_COUNT_OF(KINDS))
        return anneal_fail_argument(error, "unknown goal %d", (int)goal);
    *kind = KINDS[goal];
    return ANNEAL_OK;
}

static anneal_status blame_pair(const anneal_graph *graph, int32_t one, int32_t other,
                                const char *fault, anneal_result *result, anneal_error *error) {
    char numbers[2][ANNEAL_TEXT_SIZE];
    return anneal_result_add_violation(result, error, "%.100s and %.100s are %s",
                                       anneal_graph_id(graph, one, numbers[0]),
                                       anneal_graph_id(graph, other, numbers[1]), fault);
}

static anneal_status check_edges(const anneal_graph *graph, int32_t vertex, int32_t label,
                                 anneal_result *result, anneal_error *error) {
    const int32_t *neighbors = NULL;
    const int32_t degree = anneal_graph_neighbors(graph, vertex, &neighbors, NULL);
    for (int32_t i = 0; i < degree; i++)
        if (neighbors[i] > vertex && result->indices[neighbors[i]] == label)
            ANNEAL_TRY(blame_pair(graph, vertex, neighbors[i],
                                  label ? "neighbours, and both are chosen"
                                        : "neighbours, and neither is chosen",
                                  result, error));
    return ANNEAL_OK;
}

static anneal_status check_clique(const anneal_graph *graph, int32_t vertex, int32_t members,
                                  anneal_result *result, anneal_error *error) {
    const int32_t *neighbors = NULL;
    const int32_t degree = anneal_graph_neighbors(graph, vertex, &neighbors, NULL);
    int32_t strangers = members - 1;
    char number[ANNEAL_TEXT_SIZE];
    for (int32_t i = 0; i < degree; i++)
        strangers -= result->indices[neighbors[i]] == 1;
    if (strangers == 0)
        return ANNEAL_OK;
    return anneal_result_add_violation(result, error, "%.100s has no edge to %d of the chosen",
                                       anneal_graph_id(graph, vertex, number), strangers);
}

static anneal_status recount(const anneal_graph *graph, anneal_independent_goal goal,
                             anneal_result *result, anneal_error *error) {
    const int32_t *labels = result->indices;
    char number[ANNEAL_TEXT_SIZE];
    int32_t members = 0;
    result->objective = 0;
    for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        if (labels[vertex] == 1) {
            result->objective += graph_vertex_weight(graph, vertex);
            members++;
        } else if (labels[vertex] != 0) {
            ANNEAL_TRY(anneal_result_add_violation(result, error, "%.100s has label %d, not 0 or 1",
                                                   anneal_graph_id(graph, vertex, number),
                                                   labels[vertex]));
        }
    }
    const int32_t watched = goal != ANNEAL_INDEPENDENT_COVER;
    for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++)
        if (labels[vertex] == watched)
            ANNEAL_TRY(goal == ANNEAL_INDEPENDENT_CLIQUE
                           ? check_clique(graph, vertex, members, result, error)
                           : check_edges(graph, vertex, watched, result, error));
    return ANNEAL_OK;
}

anneal_status anneal_independent_evaluate(const anneal_graph *graph, anneal_independent_goal goal,
                                          const int32_t *labels, anneal_result **result,
                                          anneal_error *error) {
    const char *kind = NULL;
    ANNEAL_TRY(anneal_graph_check_solution(graph, labels, result, error));
    ANNEAL_TRY(anneal_independent_kind(graph, goal, &kind, error));
    ANNEAL_TRY(anneal_result_create(kind, graph->vertex_count, labels, NULL, result, error));
    return anneal_graph_settle_result(recount(graph, goal, *result, error), result);
}
