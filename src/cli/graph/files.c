/* Reading and drawing, with igraph loaded only if they need it. */
#include "cli/graph/job.h"

#include "core/error.h"
#include "core/memory.h"

#include <math.h>
#include <string.h>
#include <strings.h>

typedef anneal_status graph_reader(const anneal_source *source, const anneal_graph_reading *reading,
                                   anneal_graph **graph, anneal_error *error);
typedef anneal_status graph_layout(const anneal_graph *graph, double *places, anneal_error *error);

static anneal_status read_graph(const anneal_source *source, const anneal_graph_reading *reading,
                                anneal_graph **graph, anneal_error *error) {
    static const char *const IGRAPH_FORMATS[] = {"graphml", "gml", "pajek", "ncol"};
    graph_reader *reader = anneal_graph_read;
    for (size_t i = 0; i < ANNEAL_COUNT_OF(IGRAPH_FORMATS); i++)
        if (strcasecmp(anneal_source_format(source), IGRAPH_FORMATS[i]) == 0)
            ANNEAL_TRY(cli_igraph_function("anneal_igraph_read", "reading this format",
                                           (void *)&reader, error));
    return reader(source, reading, graph, error);
}

anneal_status graph_job_read(void *data, cli *front, const anneal_source *source,
                             anneal_error *error) {
    graph_job *job = data;
    job->front = front;
    job->problem = cli_running(front)->data;
    anneal_graph_reading reading = ANNEAL_GRAPH_READING_INIT;
    const char *weight = cli_text(front, "weight");
    const char *otherwise = cli_given(front, "unweighted") ? "" : NULL;
    if (weight && otherwise)
        return anneal_fail_argument(error, "give --weight or --unweighted, not both");
    /* Weights that the problem has no use for cannot make a file unreadable. */
    if (job->problem->weighs_vertices) {
        reading.edge_weight = "";
        reading.vertex_weight = weight ? weight : otherwise;
    } else {
        reading.edge_weight = weight ? weight : otherwise;
        reading.vertex_weight = job->problem->balances ? otherwise : "";
    }
    if (cli_given(front, "vertex-weight"))
        reading.vertex_weight = cli_text(front, "vertex-weight");
    if (cli_given(front, "directed"))
        reading.flags |= ANNEAL_GRAPH_DIRECTED;
    if (cli_given(front, "ising"))
        reading.flags |= ANNEAL_GRAPH_SPINS;
    reading.quadratic = job->problem->quadratic;
    return read_graph(source, &reading, &job->graph, error);
}

static anneal_status copy_attribute(const graph_job *job, const anneal_graph *written,
                                    const char *file, int32_t *solution, anneal_error *error) {
    const char *name = job->problem->is_order ? "position" : "label";
    const double *values =
        anneal_graph_attribute(written, ANNEAL_GRAPH_VERTICES, name, ANNEAL_ATTRIBUTE_NUMBER);
    const int32_t count = anneal_graph_vertex_count(job->graph);
    if (anneal_graph_vertex_count(written) != count || (!values && count > 0))
        return anneal_fail_input(error, file, 0, "expected %d vertices with the attribute '%s'",
                                 count, name);
    for (int32_t vertex = 0; vertex < count; vertex++) {
        char number[ANNEAL_TEXT_SIZE];
        const char *id = anneal_graph_id(job->graph, vertex, number);
        const int32_t twin = anneal_graph_find(written, id);
        const double value = twin < 0 ? -1 : values[twin];
        if (!(value >= 0 && value < (job->problem->is_order ? count : INT32_MAX)) ||
            value != floor(value))
            return anneal_fail_input(error, file, 0, "vertex '%.100s' has no valid %s", id, name);
        if (job->problem->is_order)
            solution[(int32_t)value] = vertex;
        else
            solution[vertex] = (int32_t)value;
    }
    return ANNEAL_OK;
}

static anneal_status read_values(const graph_job *job, const anneal_source *source,
                                 int32_t *solution, anneal_error *error) {
    if (strcmp(anneal_source_format(source), "graphml") != 0)
        return job->problem->read_solution(job->graph, source, solution, error);
    const anneal_graph_reading reading = {
        .size = sizeof reading, .edge_weight = "", .vertex_weight = ""};
    anneal_graph *written = NULL;
    ANNEAL_TRY(read_graph(source, &reading, &written, error));
    const anneal_status status = copy_attribute(job, written, source->path, solution, error);
    anneal_graph_free(written);
    return status;
}

anneal_status graph_job_read_solution(void *data, const anneal_source *source,
                                      anneal_result **result, anneal_error *error) {
    const graph_job *job = data;
    int32_t *solution = ANNEAL_NEW(int32_t, anneal_graph_vertex_count(job->graph));
    if (!solution)
        return anneal_fail_memory(error);
    anneal_status status = read_values(job, source, solution, error);
    if (status == ANNEAL_OK)
        status = job->problem->answer(job, solution, NULL, result, error);
    free(solution);
    return status;
}

anneal_status graph_job_plot(void *data, const anneal_result *result, const char *path,
                             anneal_error *error) {
    const graph_job *job = data;
    graph_layout *lay_out = NULL;
    if (job->problem->drawn_in_a_row || cli_igraph_function("anneal_igraph_layout", "a layout",
                                                            (void *)&lay_out, NULL) != ANNEAL_OK)
        return anneal_graph_plot(job->graph, result, NULL, path, error);
    double *places = ANNEAL_NEW(double, 2 * (size_t)anneal_graph_vertex_count(job->graph));
    if (!places)
        return anneal_fail_memory(error);
    anneal_status status = lay_out(job->graph, places, error);
    if (status == ANNEAL_OK)
        status = anneal_graph_plot(job->graph, result, places, path, error);
    free(places);
    return status;
}
