#include "core/memory.h"
#include "core/result.h"
#include "moves/permutation/reorder.h"
#include "problems/arrange/draft.h"
#include "problems/arrange/walk.h"
#include "spaces/graph/answer.h"

#include <anneal/arrange.h>

#include <string.h>

static const double TRIES = 4;
static const double HOT = 3;
static const double COLD = 0.3;
static const char KIND[] = "arrange";

static anneal_status check(const anneal_graph *graph, anneal_arrange_goal goal,
                           anneal_result **result, anneal_error *error) {
    if (result)
        *result = NULL;
    if (!graph || !result)
        return anneal_fail_argument(error, "the graph and the result must not be NULL");
    if (goal != ANNEAL_ARRANGE_LENGTH && goal != ANNEAL_ARRANGE_BANDWIDTH)
        return anneal_fail_argument(error, "there is no arrangement goal %d", (int)goal);
    const double bound = graph->total_weight * (graph->vertex_count - 1);
    if (goal == ANNEAL_ARRANGE_LENGTH && bound >= (graph->integral ? 0x1p53 : 1e300))
        return anneal_fail_argument(error, "the total length could overflow: it may reach %.3g",
                                    bound);
    return ANNEAL_OK;
}

anneal_status anneal_arrange_evaluate(const anneal_graph *graph, anneal_arrange_goal goal,
                                      const int32_t *order, anneal_result **result,
                                      anneal_error *error) {
    ANNEAL_TRY(check(graph, goal, result, error));
    ANNEAL_TRY(anneal_order_check(order, graph->vertex_count, "vertex", error));
    int32_t *positions = anneal_graph_positions(graph, order);
    if (!positions)
        return anneal_fail_memory(error);
    const edge_list *edges = &graph->edges;
    double total = 0;
    int32_t longest = 0;
    for (size_t edge = 0; edge < edges->count; edge++) {
        const int32_t length =
            abs(positions[edges->ends[2 * edge]] - positions[edges->ends[2 * edge + 1]]);
        total += length * edge_list_weight(edges, edge);
        longest = length > longest ? length : longest;
    }
    free(positions);
    ANNEAL_TRY(anneal_result_create(KIND, graph->vertex_count, order, NULL, result, error));
    (*result)->objective = goal == ANNEAL_ARRANGE_BANDWIDTH ? longest : total;
    return ANNEAL_OK;
}

/* No edge is shorter than 1, and a vertex has room for two neighbours at each distance. */
static void set_floor(const anneal_graph *graph, bool for_bandwidth, anneal_model *model) {
    const adjacency *adjacent = &graph->adjacent;
    model->has_floor = for_bandwidth || graph->integral;
    for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++) {
        const int32_t reach = (graph_degree(graph, vertex) + 1) / 2;
        if (for_bandwidth) {
            model->floor = fmax(model->floor, reach);
            continue;
        }
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++) {
            model->floor += adjacency_weight(adjacent, slot) / 2;
            model->has_floor &= adjacency_weight(adjacent, slot) >= 0;
        }
    }
}

static anneal_status search(anneal_run *run, anneal_arrange_rules *rules, anneal_error *error) {
    const anneal_options *options = anneal_run_options(run);
    const anneal_graph *graph = rules->graph;
    const double edges = graph->adjacent.first[graph->vertex_count] / 2.0;
    anneal_model model = anneal_arrange_walk_model(rules);
    double reached = 0;
    rules->start = options->start ? options->start->indices : rules->answer;
    if (!options->start && !anneal_arrange_start(run, graph, rules->for_bandwidth, (int)TRIES,
                                                 rules->answer, &reached))
        return anneal_fail_memory(error);
    model.fingerprint = anneal_graph_fingerprint(graph);
    model.default_steps = 1000000;
    const double unit = rules->for_bandwidth ? ANNEAL_EXCESS_COST : graph->total_weight / edges;
    model.hot =
        HOT * unit *
        (rules->for_bandwidth ? reached * reached / 1000 : reached / graph->total_weight / 10);
    model.cold = COLD * unit;
    model.hot = fmax(model.hot, 2 * model.cold);
    set_floor(graph, rules->for_bandwidth, &model);
    return anneal_run_execute(run, &model, error);
}

static anneal_status arrange(anneal_run *run, anneal_arrange_rules *rules, anneal_error *error) {
    static const double weights[2][ANNEAL_REORDER_KINDS] = {{0, 0, 1}, {1, 0, 0}};
    const anneal_options *options = anneal_run_options(run);
    const int32_t count = rules->graph->vertex_count;
    ANNEAL_TRY(
        anneal_reorder_mix(options->moves, weights[rules->for_bandwidth], &rules->mix, error));
    if (options->start)
        ANNEAL_TRY(anneal_result_expect(options->start, KIND, count, error));
    rules->answer = ANNEAL_NEW(int32_t, count);
    if (!rules->answer)
        return anneal_fail_memory(error);
    if (rules->graph->adjacent.first[count] > 0)
        return search(run, rules, error);
    for (int32_t i = 0; i < count; i++)
        rules->answer[i] = options->start ? options->start->indices[i] : i;
    return ANNEAL_OK;
}

anneal_status anneal_arrange_solve(const anneal_graph *graph, anneal_arrange_goal goal,
                                   const anneal_options *options, anneal_result **result,
                                   anneal_error *error) {
    ANNEAL_TRY(check(graph, goal, result, error));
    anneal_arrange_rules rules = {.graph = graph,
                                  .for_bandwidth = goal == ANNEAL_ARRANGE_BANDWIDTH};
    anneal_run *run = NULL;
    anneal_status status = anneal_run_open(options, &run, error);
    if (status == ANNEAL_OK)
        status = arrange(run, &rules, error);
    if (status == ANNEAL_OK)
        status = anneal_arrange_evaluate(graph, goal, rules.answer, result, error);
    free(rules.answer);
    return anneal_run_close(run, status, result, error);
}
