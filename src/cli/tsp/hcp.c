#include "cli/tsp/hcp.h"

#include "cli/tsp/route.h"
#include "core/error.h"

#include <anneal/cycle.h>

#include <string.h>
#include <strings.h>

static anneal_status answer(const graph_job *job, const int32_t *solution,
                            const anneal_options *options, anneal_result **result,
                            anneal_error *error) {
    static const char *const foreign[] = {"open", "first", "last", "bound", "network"};
    for (size_t i = 0; i < ANNEAL_COUNT_OF(foreign); i++)
        if (cli_given(job->front, foreign[i]))
            return anneal_fail_argument(error, "--%s does not apply to an HCP file", foreign[i]);
    return solution ? anneal_cycle_evaluate(job->graph, solution, result, error)
                    : anneal_cycle_solve(job->graph, options, result, error);
}

const graph_problem cli_hcp_problem = {.answer = answer,
                                       .read_solution = anneal_graph_read_order,
                                       .objective = "length",
                                       .solution = "tour",
                                       .is_order = true};

static bool states_hcp(const char *text) {
    for (const char *line = text; line; line = strchr(line, '\n')) {
        line += strspn(line, " \t\n");
        if (strncasecmp(line, "TYPE", 4) == 0)
            return strncasecmp(line + 4 + strspn(line + 4, " \t:="), "HCP", 3) == 0;
    }
    return false;
}

const cli_solver *cli_choose_solver(const cli *front, const anneal_source *source) {
    (void)front;
    const char *format = anneal_source_format(source);
    const bool is_hcp = strcasecmp(format, "hcp") == 0 ||
                        (strcasecmp(format, "tsplib") == 0 && states_hcp(source->bytes));
    return is_hcp ? &GRAPH_SOLVER : &cli_route_solver;
}
