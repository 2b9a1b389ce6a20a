/* The steps that every graph problem shares. */
#include "cli/graph/job.h"

#include "core/memory.h"

#include <math.h>

/* What a picture takes: loading igraph, forces between pairs, and each vertex and edge. */
static const double LOAD_SECONDS = 0.03;
static const double PAIR_SECONDS = 3e-6;
static const double MOST_FORCE_SECONDS = 0.25;
static const double ITEM_SECONDS = 1.5e-6;

static anneal_status solve(void *data, anneal_options *options, anneal_result **result,
                           anneal_error *error) {
    const graph_job *job = data;
    return job->problem->answer(job, NULL, options, result, error);
}

static anneal_status write_solution(void *data, const anneal_result *result, const char *path,
                                    anneal_error *error) {
    return anneal_graph_write_solution(((graph_job *)data)->graph, result, path, error);
}

static const char *vertex_id(void *data, int32_t index, char buffer[ANNEAL_TEXT_SIZE]) {
    return anneal_graph_id(((graph_job *)data)->graph, index, buffer);
}

static void describe(void *data, cli_instance *instance) {
    const graph_job *job = data;
    const graph_problem *problem = job->problem;
    const char *title = anneal_graph_name(job->graph);
    instance->name = title[0] ? title : NULL;
    instance->size = anneal_graph_vertex_count(job->graph);
    instance->items = problem->quadratic ? "variables" : "vertices";
    instance->item = problem->quadratic ? "variable" : "vertex";
    instance->objective = cli_given(job->front, "bandwidth") ? "bandwidth" : problem->objective;
    instance->id = vertex_id;
    const double size = (double)instance->size;
    instance->plot_seconds = LOAD_SECONDS + fmin(MOST_FORCE_SECONDS, PAIR_SECONDS * size * size) +
                             ITEM_SECONDS * (size + (double)anneal_graph_edge_count(job->graph));
}

static bool print_members(cli_report *report, const char *label, const anneal_result *result) {
    int32_t *members = ANNEAL_NEW(int32_t, anneal_result_size(result));
    if (!members)
        return false;
    int32_t count = 0;
    for (int32_t vertex = 0; vertex < anneal_result_size(result); vertex++)
        if (anneal_result_indices(result)[vertex] == 1)
            members[count++] = vertex;
    cli_print_ids(report, label, members, count);
    free(members);
    return true;
}

static void summarise(void *data, const anneal_result *result, cli_report *report) {
    const graph_job *job = data;
    const graph_problem *problem = job->problem;
    const int32_t *indices = anneal_result_indices(result);
    cli_print_line(report, problem->quadratic ? "terms" : "edges", "%zu%s%s%s",
                   anneal_graph_edge_count(job->graph),
                   anneal_graph_flags(job->graph) & ANNEAL_GRAPH_DIRECTED ? ", directed" : "",
                   anneal_graph_edge_weights(job->graph) ? ", weighted" : "",
                   anneal_graph_vertex_weights(job->graph) ? "; the vertices have weights" : "");
    if (problem->summarise)
        problem->summarise(job, result, report);
    if (problem->is_order)
        cli_print_ids(report, problem->solution, indices, anneal_result_size(result));
    else if (!problem->weighs_vertices || !print_members(report, problem->solution, result))
        cli_print_labels(report, problem->solution, indices, anneal_result_size(result));
}

static void write_json(void *data, const anneal_result *result, cli_report *report) {
    const graph_job *job = data;
    const int32_t *indices = anneal_result_indices(result);
    cli_json_unsigned(report, "edges", anneal_graph_edge_count(job->graph));
    if (job->problem->write_json)
        job->problem->write_json(job, result, report);
    if (job->problem->is_order)
        cli_json_ids(report, "solution", indices, anneal_result_size(result));
    else
        cli_json_labels(report, "solution", indices, anneal_result_size(result));
}

static void release(void *data) {
    anneal_graph_free(((graph_job *)data)->graph);
}

const cli_solver GRAPH_SOLVER = {
    .job_size = sizeof(graph_job),
    .read = graph_job_read,
    .solve = solve,
    .read_solution = graph_job_read_solution,
    .write_solution = write_solution,
    .plot = graph_job_plot,
    .describe = describe,
    .summarise = summarise,
    .write_json = write_json,
    .release = release,
};
