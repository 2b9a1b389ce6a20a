/* The subcommands: each problem's flags, and its calls into the library. */
#include "cli/graph/job.h"

#include "core/error.h"

#include <anneal/anneal.h>

static anneal_status answer_maxcut(const graph_job *job, const int32_t *solution,
                                   const anneal_options *options, anneal_result **result,
                                   anneal_error *error) {
    return solution ? anneal_maxcut_evaluate(job->graph, solution, result, error)
                    : anneal_maxcut_solve(job->graph, options, result, error);
}

static anneal_status answer_qubo(const graph_job *job, const int32_t *solution,
                                 const anneal_options *options, anneal_result **result,
                                 anneal_error *error) {
    return solution ? anneal_qubo_evaluate(job->graph, solution, result, error)
                    : anneal_qubo_solve(job->graph, options, result, error);
}

static void summarise_qubo(const graph_job *job, const anneal_result *result, cli_report *report) {
    (void)result;
    const bool spins = anneal_graph_flags(job->graph) & ANNEAL_GRAPH_SPINS;
    cli_print_line(report, "model", "%s", spins ? "Ising; the value 0 is the spin -1" : "QUBO");
}

static anneal_status answer_color(const graph_job *job, const int32_t *solution,
                                  const anneal_options *options, anneal_result **result,
                                  anneal_error *error) {
    const int32_t colors = (int32_t)cli_integer(job->front, "colors", 0);
    return solution ? anneal_color_evaluate(job->graph, colors, solution, result, error)
                    : anneal_color_solve(job->graph, colors, options, result, error);
}

static void summarise_color(const graph_job *job, const anneal_result *result, cli_report *report) {
    const int64_t colors = cli_integer(job->front, "colors", INT32_MAX);
    if (anneal_result_lower_bound(result) > (double)colors)
        cli_print_line(report, "verdict", "no colouring exists with fewer colours than the bound");
}

static anneal_status answer_partition(const graph_job *job, const int32_t *solution,
                                      const anneal_options *options, anneal_result **result,
                                      anneal_error *error) {
    const int32_t parts = (int32_t)cli_integer(job->front, "parts", 2);
    const double imbalance = cli_real(job->front, "imbalance", 0.03);
    return solution
               ? anneal_partition_evaluate(job->graph, parts, imbalance, solution, result, error)
               : anneal_partition_solve(job->graph, parts, imbalance, options, result, error);
}

static anneal_status answer_independent(const graph_job *job, const int32_t *solution,
                                        const anneal_options *options, anneal_result **result,
                                        anneal_error *error) {
    const bool clique = cli_given(job->front, "clique");
    const bool cover = cli_given(job->front, "vertex-cover");
    if (clique && cover)
        return anneal_fail_argument(error, "give --clique or --vertex-cover, not both");
    const anneal_independent_goal goal = clique  ? ANNEAL_INDEPENDENT_CLIQUE
                                         : cover ? ANNEAL_INDEPENDENT_COVER
                                                 : ANNEAL_INDEPENDENT_SET;
    return solution ? anneal_independent_evaluate(job->graph, goal, solution, result, error)
                    : anneal_independent_solve(job->graph, goal, options, result, error);
}

static anneal_status answer_arrange(const graph_job *job, const int32_t *solution,
                                    const anneal_options *options, anneal_result **result,
                                    anneal_error *error) {
    const anneal_arrange_goal objective =
        cli_given(job->front, "bandwidth") ? ANNEAL_ARRANGE_BANDWIDTH : ANNEAL_ARRANGE_LENGTH;
    return solution ? anneal_arrange_evaluate(job->graph, objective, solution, result, error)
                    : anneal_arrange_solve(job->graph, objective, options, result, error);
}

static anneal_status answer_cycle(const graph_job *job, const int32_t *solution,
                                  const anneal_options *options, anneal_result **result,
                                  anneal_error *error) {
    return solution ? anneal_cycle_evaluate(job->graph, solution, result, error)
                    : anneal_cycle_solve(job->graph, options, result, error);
}

static void write_cycle_json(const graph_job *job, const anneal_result *result,
                             cli_report *report) {
    (void)job;
    if (!anneal_result_feasible(result))
        cli_json_bool(report, "impossible", anneal_cycle_is_impossible(result));
}

const cli_command GRAPH_PROBLEMS[] = {
    {.name = "maxcut",
     .summary = "split the vertices in two, cutting the greatest weight of edges",
     .moves = "flip",
     .data = &(const graph_problem){.answer = answer_maxcut,
                                    .read_solution = anneal_graph_read_labels,
                                    .objective = "cut",
                                    .solution = "sides"}},
    {.name = "qubo",
     .summary = "minimise a QUBO or an Ising model",
     .description = "A term \"i j w\" adds w x[i] x[j], and \"i i w\" adds w x[i].",
     .moves = "flip",
     .flags =
         (const cli_flag[]){{.name = "ising", .help = "the variables are -1 and +1, not 0 and 1"},
                            {0}},
     .data = &(const graph_problem){.answer = answer_qubo,
                                    .read_solution = anneal_graph_read_labels,
                                    .objective = "energy",
                                    .solution = "values",
                                    .quadratic = true,
                                    .summarise = summarise_qubo}},
    {.name = "color",
     .summary = "give neighbours different colours, using as few as possible",
     .moves = "recolor, sweep, kempe, breakout",
     .flags = (const cli_flag[]){{.name = "colors",
                                  .kind = CLI_INTEGER,
                                  .value = "K",
                                  .minimum = 1,
                                  .help = "stop at the first colouring with at most K colours"},
                                 {0}},
     .data = &(const graph_problem){.answer = answer_color,
                                    .read_solution = anneal_graph_read_labels,
                                    .objective = "colors",
                                    .solution = "labels",
                                    .summarise = summarise_color}},
    {.name = "partition",
     .summary = "split the vertices into balanced parts, cutting the least weight of edges",
     .moves = "boundary, jump, swap",
     .flags =
         (const cli_flag[]){{.name = "parts",
                             .kind = CLI_INTEGER,
                             .value = "K",
                             .minimum = 1,
                             .help = "the number of parts (default: 2)"},
                            {.name = "imbalance",
                             .kind = CLI_REAL,
                             .value = "E",
                             .help = "a part may weigh (1 + E) x ceil(total / K) (default: 0.03)"},
                            {.name = "vertex-weight",
                             .kind = CLI_TEXT,
                             .value = "NAME",
                             .help = "the attribute that holds the vertices' weights"},
                            {0}},
     .data = &(const graph_problem){.answer = answer_partition,
                                    .read_solution = anneal_graph_read_labels,
                                    .objective = "cut",
                                    .solution = "parts",
                                    .balances = true}},
    {.name = "independent-set",
     .summary = "choose the heaviest set of vertices with no edge between them",
     .description = "Here --weight names an attribute of the vertices.",
     .moves = "insert",
     .flags = (const cli_flag[]){{.name = "clique", .help = "find the heaviest clique instead"},
                                 {.name = "vertex-cover",
                                  .help = "find the lightest vertex cover instead"},
                                 {0}},
     .data = &(const graph_problem){.answer = answer_independent,
                                    .read_solution = anneal_graph_read_set,
                                    .objective = "weight",
                                    .solution = "chosen",
                                    .weighs_vertices = true}},
    {.name = "arrange",
     .summary = "put the vertices in a row with the least total length of edges",
     .moves = "swap, 2-opt, insertion",
     .flags = (const cli_flag[]){{.name = "bandwidth", .help = "minimise the longest edge instead"},
                                 {0}},
     .data = &(const graph_problem){.answer = answer_arrange,
                                    .read_solution = anneal_graph_read_order,
                                    .objective = "length",
                                    .solution = "order",
                                    .drawn_in_a_row = true,
                                    .is_order = true}},
    {.name = "cycle",
     .summary = "find a Hamiltonian cycle; the shortest, if edges have weights",
     .description = "Without a cycle the exit status is 1, and the report says whether none exists "
                    "or none was found.",
     .moves = "rewire",
     .data = &(const graph_problem){.answer = answer_cycle,
                                    .read_solution = anneal_graph_read_order,
                                    .objective = "length",
                                    .solution = "cycle",
                                    .is_order = true,
                                    .write_json = write_cycle_json}},
    {0},
};
