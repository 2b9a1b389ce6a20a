/* What sa-graph holds during a run, and how each problem differs. */
#ifndef CLI_GRAPH_JOB_H
#define CLI_GRAPH_JOB_H

#include "cli/front/front.h"

#include <anneal/graph_file.h>

typedef struct graph_job graph_job;

typedef struct graph_problem {
    /* Solves, or with a `solution` only evaluates that. */
    anneal_status (*answer)(const graph_job *job, const int32_t *solution,
                            const anneal_options *options, anneal_result **result,
                            anneal_error *error);
    anneal_status (*read_solution)(const anneal_graph *graph, const anneal_source *source,
                                   int32_t *solution, anneal_error *error);
    const char *objective;
    const char *solution; /* what the summary calls it */
    bool is_order;
    bool weighs_vertices; /* --weight names a vertex attribute */
    bool balances;        /* it heeds the weights of vertices as well as edges */
    bool drawn_in_a_row;
    bool quadratic;
    /* Optional: more lines for the summary, and more keys for JSON. */
    void (*summarise)(const graph_job *job, const anneal_result *result, cli_report *report);
    void (*write_json)(const graph_job *job, const anneal_result *result, cli_report *report);
} graph_problem;

struct graph_job {
    cli *front;
    const graph_problem *problem;
    anneal_graph *graph;
};

extern const cli_command GRAPH_PROBLEMS[];
extern const cli_solver GRAPH_SOLVER;

/* The solver's steps that may need igraph. `data` is a graph_job. */
anneal_status graph_job_read(void *data, cli *front, const anneal_source *source,
                             anneal_error *error);
anneal_status graph_job_read_solution(void *data, const anneal_source *source,
                                      anneal_result **result, anneal_error *error);
anneal_status graph_job_plot(void *data, const anneal_result *result, const char *path,
                             anneal_error *error);

#endif
