#include "cli/vrp/job.h"

#include "core/number.h"

#include <math.h>

enum {
    MOST_ROUTES_SHOWN = 20
};

static const char *id_of(void *data, int32_t place, char buffer[ANNEAL_TEXT_SIZE]) {
    return anneal_vrp_id(((cli_fleet_job *)data)->vrp, place, buffer);
}

void cli_fleet_describe(void *data, cli_instance *instance) {
    const cli_fleet_job *job = data;
    *instance = (cli_instance){.problem = "vrp",
                               .name = anneal_vrp_name(job->vrp),
                               .size = anneal_vrp_size(job->vrp),
                               .items = "places",
                               .item = "place",
                               .objective = "length",
                               .unit = job->in_metres ? "m" : NULL,
                               .id = id_of};
}

static const char *brief_time(const anneal_vrp *vrp, double time, char buffer[ANNEAL_TEXT_SIZE]) {
    return anneal_vrp_format_time(vrp, time < 1 ? time : round(100 * time) / 100, buffer);
}

static void summarise_route(const cli_fleet_job *job, const anneal_route *route, int32_t number,
                            cli_report *report) {
    char label[32];
    char texts[2][ANNEAL_TEXT_SIZE];
    char hours[3 * ANNEAL_TEXT_SIZE] = "";
    anneal_format(label, sizeof label, "route %d", number);
    if (anneal_vrp_has_times(job->vrp))
        anneal_format(hours, sizeof hours, ", time %s to %s",
                      brief_time(job->vrp, route->departure, texts[0]),
                      brief_time(job->vrp, route->finish, texts[1]));
    cli_print_line(report, label, "from %s, load %.10g, length %.*f%s%s",
                   anneal_vrp_id(job->vrp, route->depot, texts[0]), route->load,
                   job->in_metres || route->length == floor(route->length) ? 0 : 2, route->length,
                   job->in_metres ? " m" : "", hours);
    cli_print_ids(report, "", route->stops, route->stop_count);
}

void cli_fleet_summarise(void *data, const anneal_result *result, cli_report *report) {
    const int32_t count = anneal_vrp_route_count(result);
    cli_print_line(report, "routes", "%d", count);
    for (int32_t i = 0; i < count && i < MOST_ROUTES_SHOWN; i++)
        summarise_route(data, anneal_vrp_route(result, i), i + 1, report);
    if (count > MOST_ROUTES_SHOWN)
        cli_print_line(report, "", "... and %d more; --output or --json has them all",
                       count - MOST_ROUTES_SHOWN);
}

static void write_times(cli_report *report, const char *key, const double *times, int32_t count) {
    cli_json_open_list(report, key);
    for (int32_t i = 0; i < count; i++)
        cli_json_real(report, NULL, times[i]);
    cli_json_close(report);
}

void cli_fleet_write_json(void *data, const anneal_result *result, cli_report *report) {
    (void)data;
    const int32_t count = anneal_vrp_route_count(result);
    cli_json_open_list(report, "solution");
    for (int32_t i = 0; i < count; i++) {
        const anneal_route *route = anneal_vrp_route(result, i);
        cli_json_ids(report, NULL, route->stops, route->stop_count);
    }
    cli_json_close(report);
    cli_json_open_list(report, "routes");
    for (int32_t i = 0; i < count; i++) {
        const anneal_route *route = anneal_vrp_route(result, i);
        cli_json_open_object(report, NULL);
        cli_json_id(report, "depot", route->depot);
        cli_json_real(report, "load", route->load);
        cli_json_real(report, "length", route->length);
        cli_json_real(report, "departure", route->departure);
        write_times(report, "arrivals", route->arrivals, route->stop_count);
        write_times(report, "starts", route->starts, route->stop_count);
        cli_json_real(report, "finish", route->finish);
        cli_json_close(report);
    }
    cli_json_close(report);
}
