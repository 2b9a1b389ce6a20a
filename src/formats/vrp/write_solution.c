/* Routes as a .sol, as CSV or as GeoJSON. */
#include "formats/vrp/solution.h"

#include "core/number.h"
#include "formats/tsp/geojson.h"

#include <stdlib.h>

/* Places go by their index from 0, as VRPLIB's customers do. */
static void write_sol(const anneal_vrp *vrp, const anneal_result *result, anneal_output *output) {
    const int32_t count = anneal_vrp_route_count(result);
    char cost[ANNEAL_REAL_TEXT_SIZE];
    for (int32_t k = 0; k < count; k++) {
        const anneal_route *route = anneal_vrp_route(result, k);
        anneal_output_format(output, "Route #%d:", k + 1);
        for (int32_t i = 0; i < route->stop_count; i++)
            anneal_output_format(output, " %d", route->stops[i]);
        anneal_output_text(output, "\n");
    }
    anneal_output_format(output, "Cost %s\n", anneal_format_real(cost, result->objective));
    if (vrp->fleet.depot_count == 1)
        return;
    anneal_output_text(output, "Depots:");
    for (int32_t k = 0; k < count; k++)
        anneal_output_format(output, " %d", anneal_vrp_route(result, k)->depot);
    anneal_output_text(output, "\n");
}

typedef struct writing {
    const anneal_vrp *vrp;
    anneal_visit_columns columns;
    anneal_csv csv;
    bool has_times;
} writing;

/* A row of the sheet. A time that does not apply is NaN. */
typedef struct visit {
    int32_t route;
    int32_t order;
    int32_t place;
    double distance;
    double load;
    double times[3]; /* arrival, start of service, departure */
} visit;

static void write_visit(writing *w, const visit *row) {
    anneal_csv_integer(&w->csv, row->route);
    anneal_csv_integer(&w->csv, row->order);
    anneal_visits_write_place(&w->columns, &w->csv, row->place);
    anneal_csv_real(&w->csv, anneal_fleet_tidy_length(&w->vrp->fleet, row->distance));
    anneal_csv_real(&w->csv, row->load);
    for (size_t i = 0; i < ANNEAL_COUNT_OF(row->times) && w->has_times; i++)
        if (w->vrp->clock_times && !isnan(row->times[i]))
            anneal_csv_text(&w->csv, ANNEAL_VRP_TIME(w->vrp, row->times[i]));
        else
            anneal_csv_real(&w->csv, row->times[i]);
    anneal_csv_end_row(&w->csv);
}

static void write_route(writing *w, int32_t number, const anneal_route *route) {
    visit row = {number, 0, route->depot, 0, 0, {NAN, NAN, route->departure}};
    write_visit(w, &row);
    for (int32_t i = 0; i < route->stop_count; i++) {
        const anneal_place *stop = &w->vrp->fleet.places[route->stops[i]];
        const double leg = anneal_vrp_distance(w->vrp, row.place, route->stops[i]);
        row = (visit){number,
                      i + 1,
                      route->stops[i],
                      row.distance + (isfinite(leg) ? leg : 0),
                      row.load + stop->demand,
                      {route->arrivals[i], route->starts[i], route->starts[i] + stop->service}};
        write_visit(w, &row);
    }
    if (!w->vrp->fleet.open)
        write_visit(w, &(visit){number,
                                row.order + 1,
                                route->depot,
                                route->length,
                                route->load,
                                {route->finish, NAN, NAN}});
}

static void write_csv(const anneal_vrp *vrp, const anneal_result *result, anneal_output *output,
                      const char *path) {
    static const char *const headings[] = {"distance_so_far", "load_so_far", "arrival",
                                           "service_start", "departure"};
    writing w = {
        .vrp = vrp, .columns = anneal_vrp_columns(vrp), .has_times = anneal_vrp_has_times(vrp)};
    w.csv = anneal_visits_csv(&w.columns, output, path);
    anneal_csv_text(&w.csv, ANNEAL_ROUTE_HEADING);
    anneal_csv_text(&w.csv, ANNEAL_ORDER_HEADING);
    anneal_visits_write_headings(&w.columns, &w.csv);
    for (size_t i = 0; i < (w.has_times ? ANNEAL_COUNT_OF(headings) : 2); i++)
        anneal_csv_text(&w.csv, headings[i]);
    anneal_csv_end_row(&w.csv);
    for (int32_t k = 0; k < anneal_vrp_route_count(result); k++)
        write_route(&w, k + 1, anneal_vrp_route(result, k));
}

static anneal_status write_geojson(const anneal_vrp *vrp, const anneal_result *result,
                                   const char *path, anneal_error *error) {
    anneal_itinerary itinerary;
    void *storage = NULL;
    ANNEAL_TRY(anneal_vrp_itinerary(vrp, result, &itinerary, &storage, error));
    const anneal_status status = anneal_geojson_write(&itinerary, path, error);
    free(storage);
    return status;
}

anneal_status anneal_vrp_write_solution(const anneal_vrp *vrp, const anneal_result *result,
                                        const char *path, anneal_error *error) {
    if (!vrp || !path)
        return anneal_fail_argument(error, "no %s was given", vrp ? "path" : "problem");
    const bool is_geojson = anneal_path_ends_in(path, ".geojson");
    if (is_geojson)
        ANNEAL_TRY(anneal_geojson_check(&vrp->places, error));
    if (!result)
        return anneal_output_check(path, error);
    if (is_geojson)
        return write_geojson(vrp, result, path, error);
    ANNEAL_TRY(anneal_vrp_expect_result(vrp, result, error));
    anneal_output *output;
    ANNEAL_TRY(anneal_output_open(path, &output, error));
    if (anneal_path_ends_in(path, ".csv") || anneal_path_ends_in(path, ".tsv"))
        write_csv(vrp, result, output, path);
    else
        write_sol(vrp, result, output);
    return anneal_output_commit(output, error);
}
