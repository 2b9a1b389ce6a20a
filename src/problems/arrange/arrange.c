#include "core/memory.h"
#include "core/result.h"
#include "moves/permutation/reorder.h"
#include "problems/arrange/draft.h"
#include "problems/arrange/walk.h"
#include "spaces/graph/answer.h"

#include <anneal/arrange.h>

#include <string.h>

static const char KIND[] = "arrange";

/* Tuned on grids, trees, cubes, meshes and random graphs of 60 to 5,000 vertices. */
static const double LENGTH_HOT = 3;      /* of the mean edge's weight times its length */
static const double BANDWIDTH_HOT = 0.1; /* of the cost of an edge that is twice too long */
static const double COLD = 0.15;         /* of the smallest usual change */
static const double STEPS_FOR_A_PAIR = 300;
static const double DEFAULT_SECONDS = 0.4;
static const double STEPS_TO_A_DRAFT = 50; /* for each edge; drafts then take a fifth of the time */
static const double MOST_DRAFTS = 100;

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

/* False if memory ran out. */
static bool recount(const anneal_graph *graph, bool for_bandwidth, const int32_t *order,
                    double *objective) {
    int32_t *positions = anneal_graph_positions(graph, order);
    if (!positions)
        return false;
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
    *objective = for_bandwidth ? longest : total;
    return true;
}

anneal_status anneal_arrange_evaluate(const anneal_graph *graph, anneal_arrange_goal goal,
                                      const int32_t *order, anneal_result **result,
                                      anneal_error *error) {
    ANNEAL_TRY(check(graph, goal, result, error));
    ANNEAL_TRY(anneal_order_check(order, graph->vertex_count, "vertex", error));
    double objective = 0;
    if (!recount(graph, goal == ANNEAL_ARRANGE_BANDWIDTH, order, &objective))
        return anneal_fail_memory(error);
    ANNEAL_TRY(anneal_result_create(KIND, graph->vertex_count, order, NULL, result, error));
    (*result)->objective = objective;
    return ANNEAL_OK;
}

static double linked_pairs(const anneal_graph *graph) {
    return graph->adjacent.first[graph->vertex_count] / 2.0;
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

/* Returns the number of drafts that suits the budget. */
static int plan_budget(const anneal_run *run, const anneal_graph *graph, anneal_model *model) {
    const int64_t given = anneal_run_options(run)->steps;
    const double count = graph->vertex_count;
    const double edges = linked_pairs(graph);
    /* An insertion shifts about as many vertices as an edge spans, which in a mesh is the root. */
    const double step_seconds = 1e-9 * (50 + 12 * edges / count + sqrt(count));
    model->default_steps =
        (int64_t)fmin(STEPS_FOR_A_PAIR * count * count, DEFAULT_SECONDS / step_seconds);
    double steps = (double)(given >= 0 ? given : model->default_steps);
    if (anneal_run_planned_seconds(run) > 0)
        steps = anneal_run_planned_seconds(run) / step_seconds;
    return (int)fmin(1 + steps / (STEPS_TO_A_DRAFT * (edges + count)), MOST_DRAFTS);
}

/* Hot enough to move vertices as far as their edges reach, but not to fold the start up. */
static void plan_temperatures(const anneal_arrange_rules *rules, double reached,
                              anneal_model *model) {
    const double edges = linked_pairs(rules->graph);
    if (rules->for_bandwidth) {
        model->hot = BANDWIDTH_HOT * ANNEAL_EXCESS_COST * reached * reached;
        model->cold = COLD * ANNEAL_EXCESS_COST;
    } else {
        model->hot = LENGTH_HOT * fmax(fabs(reached), rules->graph->total_weight) / edges;
        model->cold = COLD * rules->graph->total_weight / edges;
    }
    model->hot = fmax(model->hot, 2 * model->cold);
}

static anneal_status search(anneal_run *run, anneal_arrange_rules *rules, anneal_error *error) {
    const anneal_result *given = anneal_run_options(run)->start;
    const anneal_graph *graph = rules->graph;
    anneal_model model = anneal_arrange_walk_model(rules);
    model.fingerprint = anneal_graph_fingerprint(graph);
    const int drafts = plan_budget(run, graph, &model);
    rules->start = given ? given->indices : rules->answer;
    double reached = 0;
    if ((!given &&
         !anneal_arrange_start(run, graph, rules->for_bandwidth, drafts, rules->answer)) ||
        !recount(graph, rules->for_bandwidth, rules->start, &reached))
        return anneal_fail_memory(error);
    plan_temperatures(rules, reached, &model);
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
    if (linked_pairs(rules->graph) > 0)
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
