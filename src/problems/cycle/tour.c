/* A weighted, undirected graph as a table of distances in which most arcs are forbidden. */
#include "problems/cycle/cycle.h"

#include "core/memory.h"
#include "problems/tour/solve.h"

/* Below this mean degree our own move is as good, on random and on nearest-neighbour graphs. */
static const int64_t LEAST_DEGREE = 5;
static const int32_t MOST_VERTICES = 3000; /* the table then takes 72 MB */
static const int64_t PILOT_STEPS_PER_VERTEX = 3;

static bool suits(const port_graph *ports) {
    int64_t choices = 0;
    for (int32_t port = 0; port < ports->count; port++)
        choices += ports->choice_count[port];
    return ports->shift && ports->links.weight && ports->count <= MOST_VERTICES &&
           choices >= LEAST_DEGREE * ports->count;
}

static bool is_cycle(const cycle_problem *problem) {
    const int32_t count = problem->ports.count;
    for (int32_t i = 0; i < count; i++)
        if (anneal_adjacency_find(&problem->ports.links, problem->order[i],
                                  problem->order[(i + 1) % count]) < 0)
            return false;
    return true;
}

/* A short run of its own closes the gaps, so that the answer is sure to be a cycle. */
static anneal_status run_pilot(cycle_problem *problem, const anneal_options *options,
                               anneal_error *error) {
    anneal_options brief = anneal_options_or_defaults(NULL);
    brief.seed = options->seed;
    brief.cancel = options->cancel;
    brief.steps = PILOT_STEPS_PER_VERTEX * problem->ports.count;
    brief.target = CYCLE_GAP_SCORE / 2;
    brief.threads = brief.walkers = 1;
    anneal_run *pilot = NULL;
    anneal_status status = anneal_run_open(&brief, &pilot, error);
    if (status == ANNEAL_OK)
        status = anneal_cycle_search(problem, pilot, error);
    return anneal_run_close(pilot, status, NULL, error);
}

/* Fills `fixed` with the forced links, and returns their count. */
static int32_t tabulate(const port_graph *ports, double *table, int32_t *fixed) {
    const size_t count = (size_t)ports->count;
    int32_t ends = 0;
    for (size_t i = 0; i < count * count; i++)
        table[i] = INFINITY;
    for (int32_t from = 0; from < ports->count; from++)
        for (uint32_t slot = ports->links.first[from]; slot < ports->links.first[from + 1];
             slot++) {
            const int32_t to = ports->links.neighbor[slot];
            table[(size_t)from * count + (size_t)to] = ports->links.weight[slot];
            if (ports->role[slot] == LINK_FORCED && from < to) {
                fixed[ends++] = from;
                fixed[ends++] = to;
            }
        }
    return ends / 2;
}

anneal_status anneal_cycle_search_as_tour(cycle_problem *problem, anneal_run *run, bool *done,
                                          anneal_error *error) {
    const anneal_options *options = anneal_run_options(run);
    const int32_t count = problem->ports.count;
    if (!suits(&problem->ports))
        return ANNEAL_OK;
    if (!options->start)
        ANNEAL_TRY(run_pilot(problem, options, error));
    if (!is_cycle(problem))
        return ANNEAL_OK;
    double *table = ANNEAL_NEW(double, (size_t)count *(size_t)count);
    int32_t *fixed = ANNEAL_NEW(int32_t, 2 * count);
    int32_t *start = anneal_duplicate(problem->order, (size_t)count, sizeof *start);
    anneal_metric metric = {0};
    anneal_tour_request request = {.metric = &metric,
                                   .fixed = fixed,
                                   .start = start,
                                   .fingerprint = anneal_graph_fingerprint(problem->graph)};
    anneal_status status = ANNEAL_OK;
    if (table && fixed && start) {
        request.fixed_count = tabulate(&problem->ports, table, fixed);
        status = anneal_metric_adopt_reals(count, table, &metric, error);
    } else {
        free(table);
        status = anneal_fail_memory(error);
    }
    double bound = NAN;
    *done = status == ANNEAL_OK;
    if (*done)
        status = anneal_tour_solve(run, &request, problem->order, &bound, error);
    else if (status == ANNEAL_ERROR_ARGUMENT) /* weights too large for a table */
        status = ANNEAL_OK;
    anneal_metric_release(&metric);
    free(fixed);
    free(start);
    return status;
}
