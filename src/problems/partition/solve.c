#include "core/hash.h"
#include "core/memory.h"
#include "problems/partition/problem.h"
#include "spaces/labels/verdict.h"

#include <anneal/partition.h>

#include <string.h>

static const double DEFAULT_STEPS = 2e7;
static const double DEFAULT_LEAST_SWEEPS = 100;
static const double DEFAULT_MOST_SWEEPS = 20000;

static bool has_negative_edge(const anneal_graph *graph) {
    const adjacency *adjacent = &graph->adjacent;
    for (uint32_t slot = 0; adjacent->weight && slot < adjacent->first[graph->vertex_count]; slot++)
        if (adjacent->weight[slot] < 0)
            return true;
    return false;
}

static anneal_status search(partition_problem *problem, const int32_t *start, int32_t part_count,
                            anneal_run *run, anneal_error *error) {
    const anneal_graph *graph = problem->graph;
    const int32_t count = graph->vertex_count;
    problem->labels = ANNEAL_NEW(int32_t, count);
    if (!problem->labels)
        return anneal_fail_memory(error);
    if (count == 0 || part_count == 1)
        return ANNEAL_OK;
    if (start)
        memcpy(problem->labels, start, (size_t)count * sizeof *start);
    if (part_count > count && anneal_labels_compact(problem->labels, count) < 0)
        return anneal_fail_memory(error);

    anneal_model model = anneal_partition_model(problem);
    const level whole = {.count = count, .adjacent = graph->adjacent};
    anneal_partition_temperatures(&whole, graph->total_weight / fmax((double)graph->edges.count, 1),
                                  &model.hot, &model.cold);
    model.fingerprint = anneal_hash_real(
        anneal_hash_integer(anneal_graph_fingerprint(graph), part_count), problem->capacity);
    model.default_steps = (int64_t)fmin(fmax(DEFAULT_STEPS, DEFAULT_LEAST_SWEEPS * count),
                                        DEFAULT_MOST_SWEEPS * count);
    model.has_floor = !problem->has_negative_edge && graph->integral;
    model.finish_seconds = 2e-8 * (double)graph->edges.count + 3e-8 * count;
    return anneal_run_execute(run, &model, error);
}

anneal_status anneal_partition_solve(const anneal_graph *graph, int32_t parts, double imbalance,
                                     const anneal_options *options, anneal_result **result,
                                     anneal_error *error) {
    *result = NULL;
    const anneal_options settings = anneal_options_or_defaults(options);
    const int32_t *start = NULL;
    ANNEAL_TRY(anneal_partition_check(parts, imbalance, error));
    ANNEAL_TRY(anneal_labels_of_start(graph, "partition", settings.start, parts, &start, error));
    partition_problem problem = {
        .graph = graph,
        .part_count = parts < graph->vertex_count ? parts : graph->vertex_count,
        .capacity = anneal_partition_capacity(graph, parts, imbalance, 0.5),
        .has_negative_edge = has_negative_edge(graph),
        .keeps_last = settings.loop & ANNEAL_LOOP_B,
        .has_start = start != NULL};
    ANNEAL_TRY(anneal_partition_moves(&problem, settings.moves, error));
    anneal_run *run = NULL;
    ANNEAL_TRY(anneal_run_open(&settings, &run, error));

    anneal_status status = search(&problem, start, parts, run, error);
    if (status == ANNEAL_OK)
        status = anneal_partition_evaluate(graph, parts, imbalance, problem.labels, result, error);
    free(problem.labels);
    return anneal_run_close(run, status, result, error);
}
