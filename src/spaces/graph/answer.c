#include "spaces/graph/answer.h"

#include "core/error.h"
#include "core/memory.h"
#include "core/result.h"
#include "spaces/graph/graph.h"

#include <string.h>

static const struct {
    const char *kind; /* how a result's kind begins */
    graph_answer answer;
} KINDS[] = {
    {"maxcut", GRAPH_ANSWER_CUT},          {"partition", GRAPH_ANSWER_CUT},
    {"qubo", GRAPH_ANSWER_LABELS},         {"ising", GRAPH_ANSWER_LABELS},
    {"energy", GRAPH_ANSWER_LABELS},       {"color", GRAPH_ANSWER_COLORS},
    {"independent-set", GRAPH_ANSWER_SET}, {"clique", GRAPH_ANSWER_SET},
    {"vertex-cover", GRAPH_ANSWER_SET},    {"cycle", GRAPH_ANSWER_CYCLE},
    {"arrange", GRAPH_ANSWER_ROW},
};

anneal_status anneal_graph_answer(const anneal_graph *graph, const anneal_result *result,
                                  graph_answer *answer, anneal_error *error) {
    if (!graph || !result)
        return anneal_fail_argument(error, "the graph and the result must not be NULL");
    for (size_t i = 0; i < ANNEAL_COUNT_OF(KINDS); i++)
        if (strncmp(result->kind, KINDS[i].kind, strlen(KINDS[i].kind)) == 0) {
            *answer = KINDS[i].answer;
            return anneal_result_expect(result, result->kind, graph->vertex_count, error);
        }
    return anneal_fail_argument(error, "a %s result is not a graph's", result->kind);
}

anneal_status anneal_graph_check_solution(const anneal_graph *graph, const int32_t *solution,
                                          anneal_result **result, anneal_error *error) {
    if (result)
        *result = NULL;
    if (!graph || !result || (!solution && graph->vertex_count > 0))
        return anneal_fail_argument(error, "the graph, the solution and the place for the result "
                                           "must not be NULL");
    return ANNEAL_OK;
}

anneal_status anneal_graph_settle_result(anneal_status status, anneal_result **result) {
    if (status != ANNEAL_OK) {
        anneal_result_free(*result);
        *result = NULL;
    }
    return status;
}

int32_t *anneal_graph_positions(const anneal_graph *graph, const int32_t *order) {
    int32_t *position = ANNEAL_NEW(int32_t, graph->vertex_count);
    for (int32_t i = 0; position && i < graph->vertex_count; i++)
        position[order[i]] = i;
    return position;
}
