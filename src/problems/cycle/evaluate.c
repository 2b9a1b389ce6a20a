#include "problems/cycle/cycle.h"

#include "core/memory.h"
#include "core/number.h"
#include "core/result.h"
#include "spaces/graph/answer.h"

#include <math.h>
#include <string.h>

#define IMPOSSIBLE "no Hamiltonian cycle exists: "

typedef struct cycle_step {
    int32_t next;
    double weight; /* of the lightest edge that leads there */
} cycle_step;

static bool follows(const cycle_step *steps, int32_t from, int32_t to) {
    return from != to && steps[from].next == to;
}

static anneal_status find_steps(const anneal_graph *graph, const int32_t *order, cycle_step *steps,
                                anneal_error *error) {
    const int32_t count = graph->vertex_count;
    for (int32_t i = 0; i < count; i++) {
        if (order[i] < 0 || order[i] >= count || isinf(steps[order[i]].weight))
            return anneal_fail_argument(error,
                                        "the order must hold each vertex once, but has %d "
                                        "at position %d",
                                        order[i], i);
        steps[order[i]] = (cycle_step){order[(i + 1) % count], INFINITY};
    }
    for (size_t half = 0; half < 2 * graph->edges.count; half += graph->directed ? 2 : 1) {
        const int32_t from = graph->edges.ends[half];
        if (follows(steps, from, graph->edges.ends[half ^ 1]))
            steps[from].weight =
                fmin(steps[from].weight, edge_list_weight(&graph->edges, half / 2));
    }
    return ANNEAL_OK;
}

static anneal_status blame(const anneal_graph *graph, const char *fault, int32_t from, int32_t to,
                           anneal_result *result, anneal_error *error) {
    char numbers[2][ANNEAL_TEXT_SIZE];
    return anneal_result_add_violation(result, error, "%s from %.100s to %.100s", fault,
                                       anneal_graph_id(graph, from, numbers[0]),
                                       anneal_graph_id(graph, to, numbers[1]));
}

/* `verdict` is NULL, or what to say before the first fault. */
static anneal_status recount(const anneal_graph *graph, const cycle_step *steps,
                             const char *verdict, anneal_result *result, anneal_error *error) {
    const int32_t count = graph->vertex_count;
    if (verdict)
        ANNEAL_TRY(anneal_result_add_violation(result, error, "%s", verdict));
    result->objective = 0;
    for (int32_t i = 0; count > 1 && i < count; i++) {
        const cycle_step *step = &steps[result->indices[i]];
        if (isinf(step->weight))
            ANNEAL_TRY(
                blame(graph, "there is no edge", result->indices[i], step->next, result, error));
        else
            result->objective += step->weight;
    }
    for (size_t edge = 0; edge < graph->fixed.count; edge++) {
        const int32_t from = graph->fixed.ends[2 * edge];
        const int32_t to = graph->fixed.ends[2 * edge + 1];
        if (!follows(steps, from, to) && (graph->directed || !follows(steps, to, from)))
            ANNEAL_TRY(
                blame(graph, "the order leaves out the fixed edge", from, to, result, error));
    }
    return ANNEAL_OK;
}

static anneal_status evaluate(const anneal_graph *graph, const int32_t *order, const char *verdict,
                              anneal_result **result, anneal_error *error) {
    cycle_step *steps = ANNEAL_NEW(cycle_step, graph->vertex_count);
    if (!steps)
        return anneal_fail_memory(error);
    anneal_status status = find_steps(graph, order, steps, error);
    if (status == ANNEAL_OK)
        status = anneal_result_create(CYCLE_KIND, graph->vertex_count, order, NULL, result, error);
    if (status == ANNEAL_OK)
        status = recount(graph, steps, verdict, *result, error);
    free(steps);
    return anneal_graph_settle_result(status, result);
}

anneal_status anneal_cycle_evaluate(const anneal_graph *graph, const int32_t *order,
                                    anneal_result **result, anneal_error *error) {
    ANNEAL_TRY(anneal_graph_check_solution(graph, order, result, error));
    return evaluate(graph, order, NULL, result, error);
}

anneal_status anneal_cycle_report(const cycle_problem *problem, anneal_result **result,
                                  anneal_error *error) {
    ANNEAL_TRY(evaluate(problem->graph, problem->order, NULL, result, error));
    if (anneal_result_feasible(*result))
        return ANNEAL_OK;
    anneal_result_free(*result);
    *result = NULL;
    char verdict[sizeof problem->obstacle + 40] =
        "no Hamiltonian cycle was found, though there may be one";
    if (problem->obstacle[0])
        anneal_format(verdict, sizeof verdict, IMPOSSIBLE "%s", problem->obstacle);
    return evaluate(problem->graph, problem->order, verdict, result, error);
}

bool anneal_cycle_is_impossible(const anneal_result *result) {
    return result && result->violation_count > 0 &&
           strncmp(result->violations[0], IMPOSSIBLE, strlen(IMPOSSIBLE)) == 0;
}
