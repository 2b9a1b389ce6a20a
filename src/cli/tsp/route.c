#include "cli/tsp/route.h"

#include "cli/tsp/hcp.h"
#include "cli/tsp/network.h"
#include "core/error.h"

#include <anneal/tsp.h>

typedef struct route_job {
    anneal_tsp *tsp;
    cli_network roads;
} route_job;

/* Leaves *city as it is without the flag. */
static anneal_status find_end(const route_job *job, const cli *front, const char *flag,
                              int32_t *city, anneal_error *error) {
    const char *id = cli_text(front, flag);
    if (!id)
        return ANNEAL_OK;
    *city = anneal_tsp_find(job->tsp, id);
    if (*city >= 0)
        return ANNEAL_OK;
    char buffer[ANNEAL_TEXT_SIZE];
    return anneal_fail_argument(error, "--%s: no city has the id '%s'; the first one's is '%s'",
                                flag, id, anneal_tsp_id(job->tsp, 0, buffer));
}

static anneal_status read_problem(void *data, cli *front, const anneal_source *source,
                                  anneal_error *error) {
    route_job *job = data;
    ANNEAL_TRY(anneal_tsp_read(source, &job->tsp, error));
    int32_t first = anneal_tsp_first(job->tsp);
    int32_t last = anneal_tsp_last(job->tsp);
    ANNEAL_TRY(find_end(job, front, "first", &first, error));
    ANNEAL_TRY(find_end(job, front, "last", &last, error));
    const bool open = cli_given(front, "open") || anneal_tsp_is_open(job->tsp);
    if (!open && first == last) /* a round trip ends where it began in any case */
        last = ANNEAL_TSP_ANY_CITY;
    anneal_tsp_set_open(job->tsp, open);
    ANNEAL_TRY(anneal_tsp_set_ends(job->tsp, first, last, error));
    anneal_tsp_set_bound(job->tsp, cli_given(front, "bound"));
    if (cli_given(front, "output"))
        ANNEAL_TRY(anneal_tsp_write_solution(job->tsp, NULL, cli_text(front, "output"), error));
    ANNEAL_TRY(cli_network_read(front, &job->roads, error));
    if (job->roads.network)
        ANNEAL_TRY(anneal_tsp_set_network(job->tsp, job->roads.network, error));
    return ANNEAL_OK;
}

static anneal_tsp *problem_of(void *job) {
    return ((route_job *)job)->tsp;
}

static anneal_status solve(void *job, anneal_options *options, anneal_result **result,
                           anneal_error *error) {
    return anneal_tsp_solve(problem_of(job), options, result, error);
}

static anneal_status read_solution(void *job, const anneal_source *source, anneal_result **result,
                                   anneal_error *error) {
    return anneal_tsp_read_solution(problem_of(job), source, result, error);
}

static anneal_status write_solution(void *job, const anneal_result *result, const char *path,
                                    anneal_error *error) {
    return anneal_tsp_write_solution(problem_of(job), result, path, error);
}

static anneal_status plot(void *job, const anneal_result *result, const char *path,
                          anneal_error *error) {
    return anneal_tsp_plot(problem_of(job), result, path, error);
}

static const char *id_of(void *job, int32_t city, char buffer[ANNEAL_TEXT_SIZE]) {
    return anneal_tsp_id(problem_of(job), city, buffer);
}

static void describe(void *data, cli_instance *instance) {
    const route_job *job = data;
    const char *unit = job->roads.in_metres ? "m" : anneal_tsp_unit(job->tsp);
    *instance = (cli_instance){.problem = "tsp",
                               .name = anneal_tsp_name(job->tsp),
                               .size = anneal_tsp_size(job->tsp),
                               .items = "cities",
                               .item = "city",
                               .objective = "length",
                               .unit = unit[0] ? unit : NULL,
                               .id = id_of};
}

static void summarise(void *job, const anneal_result *result, cli_report *report) {
    cli_print_ids(report, anneal_tsp_is_open(problem_of(job)) ? "path" : "tour",
                  anneal_result_indices(result), anneal_result_size(result));
}

static void write_json(void *job, const anneal_result *result, cli_report *report) {
    cli_json_bool(report, "open", anneal_tsp_is_open(problem_of(job)));
    cli_json_ids(report, "solution", anneal_result_indices(result), anneal_result_size(result));
}

static void release(void *data) {
    route_job *job = data;
    anneal_tsp_free(job->tsp);
    cli_network_release(&job->roads);
}

const cli_solver cli_route_solver = {.job_size = sizeof(route_job),
                                     .choose = cli_choose_solver,
                                     .read = read_problem,
                                     .solve = solve,
                                     .read_solution = read_solution,
                                     .write_solution = write_solution,
                                     .plot = plot,
                                     .describe = describe,
                                     .summarise = summarise,
                                     .write_json = write_json,
                                     .release = release};
