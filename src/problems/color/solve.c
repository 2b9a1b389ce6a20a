#include "core/hash.h"
#include "core/memory.h"
#include "core/result.h"
#include "problems/color/problem.h"
#include "spaces/labels/verdict.h"

#include <anneal/color.h>

#include <string.h>

static const double DEFAULT_STEPS = 6e7;
static const double DEFAULT_LEAST_SWEEPS = 100;
static const double DEFAULT_MOST_SWEEPS = 200000;

/* Sets the bound, and a proper colouring that is the best possible if two colours will do. */
static bool bound_and_color(color_problem *problem, const anneal_run *run, int32_t *scratch) {
    const cores *graph = &problem->graph;
    problem->bound = anneal_color_clique(graph, run);
    if (problem->bound < 0)
        return false;
    if (problem->bound < 3 && anneal_color_bipartite(graph, problem->labels, scratch))
        return true;
    problem->bound = problem->bound < 3 ? 3 : problem->bound;
    memset(problem->labels, 0, (size_t)graph->count * sizeof *problem->labels);
    anneal_cores_extend(graph, 0, 0, problem->labels, scratch);
    return true;
}

/* While the fewest colours are sought, the clashes of a user's start are mended with more. */
static bool prepare(color_problem *problem, const int32_t *start, const anneal_run *run,
                    int32_t *scratch) {
    const cores *graph = &problem->graph;
    if (!bound_and_color(problem, run, scratch))
        return false;
    for (int32_t vertex = 0; start && vertex < graph->count; vertex++)
        problem->labels[vertex] = start[graph->original[vertex]];
    if (start && problem->wanted == 0) {
        if (anneal_labels_compact(problem->labels, graph->count) < 0)
            return false;
        anneal_cores_extend(graph, 0, graph->count, problem->labels, scratch);
    }
    const int32_t used = anneal_labels_compact(problem->labels, graph->count);
    if (problem->wanted == 0) {
        problem->fewest = problem->bound;
        problem->most = used;
    } else {
        const int32_t enough = start ? graph->count : used;
        problem->fewest = problem->most = problem->wanted < enough ? problem->wanted : enough;
    }
    return used >= 0;
}

static anneal_status search(color_problem *problem, const anneal_graph *graph, anneal_run *run,
                            anneal_error *error) {
    if (graph->vertex_count == 0)
        return ANNEAL_OK;
    const double core = fmax(anneal_core_size(&problem->graph, problem->fewest), 1);
    anneal_model model = anneal_color_model(problem);
    anneal_color_temperatures(problem->most, false, &model.hot, &model.cold);
    model.fingerprint = anneal_hash_integer(anneal_graph_fingerprint(graph), problem->wanted);
    model.default_steps =
        (int64_t)fmin(fmax(DEFAULT_STEPS, DEFAULT_LEAST_SWEEPS * core), DEFAULT_MOST_SWEEPS * core);
    model.has_floor = problem->fewest >= problem->bound;
    model.floor = problem->bound;
    model.finish_seconds = 1e-8 * (double)graph->edges.count + 3e-8 * graph->vertex_count;
    return anneal_run_execute(run, &model, error);
}

static anneal_status report(const color_problem *problem, const anneal_graph *graph,
                            int32_t *labels, anneal_result **result, anneal_error *error) {
    for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++)
        labels[problem->graph.original[vertex]] = problem->labels[vertex];
    if (anneal_labels_compact(labels, graph->vertex_count) < 0)
        return anneal_fail_memory(error);
    ANNEAL_TRY(anneal_color_evaluate(graph, problem->wanted, labels, result, error));
    (*result)->lower_bound = problem->bound;
    return ANNEAL_OK;
}

anneal_status anneal_color_solve(const anneal_graph *graph, int32_t colors,
                                 const anneal_options *options, anneal_result **result,
                                 anneal_error *error) {
    *result = NULL;
    if (colors < 0)
        return anneal_fail_argument(error, "the number of colours, %d, is negative", colors);
    anneal_options settings = anneal_options_or_defaults(options);
    color_problem problem = {.wanted = colors};
    const int32_t *start = NULL;
    ANNEAL_TRY(
        anneal_labels_of_start(graph, "color", settings.start, INT32_MAX + 1LL, &start, error));
    ANNEAL_TRY(anneal_color_moves(&problem, settings.moves, error));
    if (colors > 0)
        settings.target = fmin(colors, graph->vertex_count);
    anneal_run *run = NULL;
    ANNEAL_TRY(anneal_run_open(&settings, &run, error));

    int32_t *scratch = ANNEAL_NEW(int32_t, graph->vertex_count);
    problem.labels = ANNEAL_NEW(int32_t, graph->vertex_count);
    const bool ready = scratch && problem.labels && anneal_cores_init(&problem.graph, graph) &&
                       anneal_fines_init(&problem.even, &problem.graph) &&
                       prepare(&problem, start, run, scratch);
    anneal_status status = ANNEAL_OK;
    if (ready)
        status = search(&problem, graph, run, error);
    else
        status = anneal_fail_memory(error);
    if (status == ANNEAL_OK)
        status = report(&problem, graph, scratch, result, error);
    anneal_fines_release(&problem.even);
    anneal_cores_release(&problem.graph);
    free(problem.labels);
    free(scratch);
    return anneal_run_close(run, status, result, error);
}
