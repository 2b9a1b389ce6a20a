/* sa-vrp: routes for a fleet. */
#include "cli/vrp/job.h"

#include "core/error.h"
#include "core/memory.h"

#include <math.h>

static const double METRES_A_MINUTE_IN_KM_H = 1000.0 / 60;

static const cli_flag FLAGS[] = {
    {.name = "capacity", .kind = CLI_REAL, .value = "Q", .help = "the most that a vehicle carries"},
    {.name = "vehicles",
     .kind = CLI_INTEGER,
     .value = "N",
     .minimum = 1,
     .help = "use at most N vehicles"},
    {.name = "depot",
     .kind = CLI_TEXT,
     .value = "ID",
     .help = "routes leave from here; repeat it for several depots"},
    {.name = "open", .kind = CLI_SWITCH, .help = "routes end at their last stop"},
    {.name = "max-length",
     .kind = CLI_REAL,
     .value = "LENGTH",
     .help = "the longest that a route may be"},
    {.name = "max-duration",
     .kind = CLI_REAL,
     .value = "TIME",
     .help = "the longest that a route may last; minutes if times are like 08:30"},
    {.name = "speed",
     .kind = CLI_REAL,
     .value = "V",
     .help = "km/h if costs are metres (default: 30), else cost per unit of time (default: 1)"},
    {.name = "round",
     .kind = CLI_CHOICE,
     .value = "RULE",
     .choices = "nearest|tenths|none",
     .help = "how each arc is rounded (default: as the file says)"},
    CLI_NETWORK_FLAGS,
    {0},
};

static anneal_status set_depots(anneal_vrp *vrp, const cli *front, anneal_error *error) {
    size_t count = 0;
    while (cli_text_at(front, "depot", count))
        count++;
    if (count == 0)
        return ANNEAL_OK;
    int32_t *depots = ANNEAL_NEW(int32_t, count);
    anneal_status status = depots ? ANNEAL_OK : anneal_fail_memory(error);
    for (size_t i = 0; i < count && status == ANNEAL_OK; i++) {
        char buffer[ANNEAL_TEXT_SIZE];
        const char *id = cli_text_at(front, "depot", i);
        depots[i] = anneal_vrp_find(vrp, id);
        if (depots[i] < 0)
            status = anneal_fail_argument(
                error, "--depot: no place has the id '%s'; the first one's is '%s'", id,
                anneal_vrp_id(vrp, 0, buffer));
    }
    if (status == ANNEAL_OK)
        status = anneal_vrp_set_depots(vrp, (int32_t)count, depots, NULL, error);
    free(depots);
    return status;
}

static anneal_status set_limits(anneal_vrp *vrp, const cli *front, anneal_error *error) {
    static const struct {
        const char *flag;
        anneal_status (*set)(anneal_vrp *vrp, double value, anneal_error *error);
    } limits[] = {
        {"capacity", anneal_vrp_set_capacity},
        {"max-length", anneal_vrp_set_max_length},
        {"max-duration", anneal_vrp_set_max_duration},
    };
    for (size_t i = 0; i < ANNEAL_COUNT_OF(limits); i++)
        if (cli_given(front, limits[i].flag))
            ANNEAL_TRY(limits[i].set(vrp, cli_real(front, limits[i].flag, 0), error));
    if (cli_given(front, "vehicles"))
        ANNEAL_TRY(anneal_vrp_set_vehicles(vrp, (int32_t)cli_integer(front, "vehicles", 0), error));
    if (cli_given(front, "open"))
        anneal_vrp_set_open(vrp, true);
    return set_depots(vrp, front, error);
}

static anneal_status set_costs(cli_fleet_job *job, const cli *front, anneal_error *error) {
    ANNEAL_TRY(cli_network_read(front, &job->roads, error));
    if (job->roads.network)
        ANNEAL_TRY(anneal_vrp_set_network(job->vrp, job->roads.network, error));
    if (cli_given(front, "round"))
        ANNEAL_TRY(anneal_vrp_set_rounding(job->vrp, (anneal_rounding)cli_choice(front, "round", 0),
                                           error));
    job->in_metres = job->roads.in_metres || anneal_vrp_unit(job->vrp)[0];
    if (cli_given(front, "speed"))
        return anneal_vrp_set_speed(
            job->vrp, cli_real(front, "speed", 1) * (job->in_metres ? METRES_A_MINUTE_IN_KM_H : 1),
            error);
    if (job->roads.network && !job->in_metres && anneal_vrp_has_times(job->vrp))
        return anneal_fail_argument(error, "with --weight and times, give --speed: how much of "
                                           "that weight a minute is (60 for seconds)");
    return ANNEAL_OK;
}

static anneal_status read_problem(void *data, cli *front, const anneal_source *source,
                                  anneal_error *error) {
    cli_fleet_job *job = data;
    ANNEAL_TRY(anneal_vrp_read(source, &job->vrp, error));
    ANNEAL_TRY(set_limits(job->vrp, front, error));
    if (anneal_vrp_total_demand(job->vrp) > 0 && isinf(anneal_vrp_capacity(job->vrp)))
        cli_warn(front, "there are demands, but no capacity; give one with --capacity");
    if (cli_given(front, "output"))
        ANNEAL_TRY(anneal_vrp_write_solution(job->vrp, NULL, cli_text(front, "output"), error));
    return set_costs(job, front, error);
}

static anneal_vrp *problem_of(void *job) {
    return ((cli_fleet_job *)job)->vrp;
}

static anneal_status solve(void *job, anneal_options *options, anneal_result **result,
                           anneal_error *error) {
    return anneal_vrp_solve(problem_of(job), options, result, error);
}

static anneal_status read_solution(void *job, const anneal_source *source, anneal_result **result,
                                   anneal_error *error) {
    return anneal_vrp_read_solution(problem_of(job), source, result, error);
}

static anneal_status write_solution(void *job, const anneal_result *result, const char *path,
                                    anneal_error *error) {
    return anneal_vrp_write_solution(problem_of(job), result, path, error);
}

static anneal_status plot(void *job, const anneal_result *result, const char *path,
                          anneal_error *error) {
    return anneal_vrp_plot(problem_of(job), result, path, error);
}

static void release(void *data) {
    cli_fleet_job *job = data;
    anneal_vrp_free(job->vrp);
    cli_network_release(&job->roads);
}

static const cli_solver SOLVER = {
    .job_size = sizeof(cli_fleet_job),
    .read = read_problem,
    .solve = solve,
    .read_solution = read_solution,
    .write_solution = write_solution,
    .plot = plot,
    .describe = cli_fleet_describe,
    .summarise = cli_fleet_summarise,
    .write_json = cli_fleet_write_json,
    .release = release,
};

static const cli_command COMMAND = {
    .name = "sa-vrp",
    .summary = "find short routes on which a fleet serves every stop",
    .description =
        "FILE is a VRPLIB or TSPLIB file, one in Solomon's layout, a table of distances, or a "
        "table of stops with "
        "columns x and y or latitude and longitude, and any of demand, ready, due, service and "
        "depot. "
        "Times are numbers or like 08:30. The first row is the depot unless another is marked. "
        "Flags override what the file says.\n"
        "--output writes CSV with the input's own columns for a name that ends in .csv, GeoJSON "
        "for .geojson, and else a .sol. --start and --evaluate read all three, and --json's "
        "output.",
    .examples = "sa-vrp instances/deliveries.csv\n"
                "sa-vrp X-n101-k25.vrp --time 10 --output best.sol --plot best.svg\n"
                "sa-vrp R101.txt --round tenths --evaluate R101.sol\n"
                "sa-vrp stops.csv --capacity 40 --vehicles 3 --network streets.graphml --output "
                "routes.geojson",
    .operand = "FILE",
    .formats = "vrplib|tsplib|solomon|csv|stops|matrix",
    .moves = "ruin, 2-opt, swap, insertion, depot",
    .flags = FLAGS,
    .solver = &SOLVER,
};

int main(int argc, char **argv) {
    return cli_main(&COMMAND, argc, argv);
}
