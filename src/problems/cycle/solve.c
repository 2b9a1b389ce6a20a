#include "problems/cycle/cycle.h"

#include "core/memory.h"
#include "core/number.h"
#include "core/result.h"
#include "moves/mix.h"
#include "spaces/graph/answer.h"

#include <string.h>

static void reverse(int32_t *items, int32_t count) {
    for (int32_t low = 0, high = count - 1; low < high; low++, high--) {
        const int32_t item = items[low];
        items[low] = items[high];
        items[high] = item;
    }
}

static void begin_at_first_vertex(int32_t *order, int32_t count) {
    int32_t first = 0;
    while (first < count && order[first] != 0)
        first++;
    reverse(order, first);
    reverse(order + first, count - first);
    reverse(order, count);
}

/* The search never cuts a fixed edge, but neither does it set out to add one. */
static anneal_status take_start(cycle_problem *problem, const anneal_result *start,
                                anneal_error *error) {
    const anneal_graph *graph = problem->graph;
    const int32_t count = graph->vertex_count;
    int32_t *position = anneal_graph_positions(graph, start->indices);
    if (!position)
        return anneal_fail_memory(error);
    bool complete = true;
    for (size_t edge = 0; edge < graph->fixed.count; edge++) {
        const int32_t *ends = &graph->fixed.ends[2 * edge];
        const int32_t step = (position[ends[1]] - position[ends[0]] + count) % count;
        complete = complete && (step == 1 || (!graph->directed && step == count - 1));
    }
    free(position);
    if (!complete)
        return anneal_fail_argument(error, "the start leaves out a fixed edge");
    memcpy(problem->order, start->indices, (size_t)count * sizeof *problem->order);
    return ANNEAL_OK;
}

static anneal_status find_order(cycle_problem *problem, anneal_run *run, anneal_error *error) {
    const anneal_result *start = anneal_run_options(run)->start;
    if (!anneal_ports_init(&problem->ports, problem->graph) ||
        !anneal_cycle_find_obstacle(problem) || !anneal_cycle_force_links(problem) ||
        !anneal_ports_rank_choices(&problem->ports))
        return anneal_fail_memory(error);
    if (start && !problem->obstacle[0])
        ANNEAL_TRY(take_start(problem, start, error));
    else if (!anneal_cycle_construct(problem, run))
        return anneal_fail_memory(error);
    bool done = problem->obstacle[0] != '\0';
    if (!done && !anneal_run_options(run)->moves)
        ANNEAL_TRY(anneal_cycle_search_as_tour(problem, run, &done, error));
    if (done)
        return ANNEAL_OK;
    return anneal_cycle_search(problem, run, error);
}

static anneal_status solve(cycle_problem *problem, anneal_run *run, anneal_result **result,
                           anneal_error *error) {
    static const anneal_mix_entry MOVES[] = {{"rewire", 1}};
    const anneal_options *options = anneal_run_options(run);
    const int32_t count = problem->graph->vertex_count;
    anneal_mix mix;
    ANNEAL_TRY(anneal_mix_parse(options->moves, MOVES, ANNEAL_COUNT_OF(MOVES), &mix, error));
    if (options->start)
        ANNEAL_TRY(anneal_result_expect(options->start, CYCLE_KIND, count, error));
    problem->order = ANNEAL_NEW(int32_t, count);
    if (!problem->order)
        return anneal_fail_memory(error);
    if (count >= 3) {
        ANNEAL_TRY(find_order(problem, run, error));
    } else if (count > 0) {
        problem->order[count - 1] = count - 1;
        anneal_format(problem->obstacle, sizeof problem->obstacle, "the only order is not one");
    }
    begin_at_first_vertex(problem->order, count);
    return anneal_cycle_report(problem, result, error);
}

anneal_status anneal_cycle_solve(const anneal_graph *graph, const anneal_options *options,
                                 anneal_result **result, anneal_error *error) {
    if (result)
        *result = NULL;
    if (!graph || !result)
        return anneal_fail_argument(error,
                                    "the graph and the place for the result must not be NULL");
    cycle_problem problem = {.graph = graph};
    anneal_run *run = NULL;
    anneal_status status = anneal_run_open(options, &run, error);
    if (status == ANNEAL_OK)
        status = solve(&problem, run, result, error);
    anneal_ports_release(&problem.ports);
    free(problem.order);
    return anneal_run_close(run, status, result, error);
}
