#include "problems/vrp/timetable.h"

#include "core/memory.h"

#include <string.h>

typedef struct timetable {
    int32_t route_count;
    anneal_route *routes;
    double *arrivals; /* these two run alongside the result's indices */
    double *starts;
} timetable;

static void free_timetable(void *detail) {
    timetable *table = detail;
    free(table->routes);
    free(table->arrivals);
    free(table->starts);
    free(table);
}

static double leg(const anneal_fleet *fleet, int32_t from, int32_t to) {
    const double cost = anneal_metric_reference(&fleet->metric, from, to);
    return isfinite(cost) ? cost : 0;
}

/* Follows the route from its `departure`. Returns how much later it had better leave. */
static double drive(const anneal_fleet *fleet, anneal_route *route, double *arrivals,
                    double *starts) {
    const double closes = fleet->places[route->depot].due;
    double clock = route->departure;
    double waited = 0;
    double slack = closes - clock;
    int32_t at = route->depot;
    route->load = route->length = 0;
    for (int32_t i = 0; i < route->stop_count; i++) {
        const anneal_place *stop = &fleet->places[route->stops[i]];
        const double cost = leg(fleet, at, route->stops[i]);
        arrivals[i] = clock + cost / fleet->speed;
        starts[i] = fmax(arrivals[i], stop->ready);
        waited += starts[i] - arrivals[i];
        slack = fmin(slack, waited + fmax(stop->due - starts[i], 0));
        clock = starts[i] + stop->service;
        route->load += stop->demand;
        route->length += cost;
        at = route->stops[i];
    }
    const double home = fleet->open ? 0 : leg(fleet, at, route->depot);
    route->length = anneal_fleet_tidy_length(fleet, route->length + home);
    route->finish = clock + home / fleet->speed;
    return fmin(waited, slack);
}

anneal_status anneal_vrp_add_timetable(const anneal_fleet *fleet, anneal_result *result,
                                       anneal_error *error) {
    timetable *table = ANNEAL_NEW(timetable, 1);
    if (!table)
        return anneal_fail_memory(error);
    result->detail = table;
    result->free_detail = free_timetable;
    int32_t count = 0;
    for (int32_t i = 0; i < result->size; i++)
        count += fleet->places[result->indices[i]].is_depot;
    table->routes = ANNEAL_NEW(anneal_route, count);
    table->arrivals = ANNEAL_NEW(double, result->size);
    table->starts = ANNEAL_NEW(double, result->size);
    if (!table->routes || !table->arrivals || !table->starts)
        return anneal_fail_memory(error);

    double length = 0;
    for (int32_t first = 1, end = 1; first < result->size; first = ++end) {
        while (end < result->size && !fleet->places[result->indices[end]].is_depot)
            end++;
        anneal_route *route = &table->routes[table->route_count++];
        *route = (anneal_route){
            .size = sizeof *route,
            .depot = result->indices[first - 1],
            .stop_count = end - first,
            .stops = result->indices + first,
            .arrivals = table->arrivals + first,
            .starts = table->starts + first,
            .departure = fleet->places[result->indices[first - 1]].ready,
        };
        const double delay = drive(fleet, route, table->arrivals + first, table->starts + first);
        route->departure += delay;
        if (delay > 0)
            drive(fleet, route, table->arrivals + first, table->starts + first);
        length += route->length;
    }
    result->objective = anneal_fleet_tidy_length(fleet, length);
    return ANNEAL_OK;
}

int32_t anneal_vrp_route_count(const anneal_result *result) {
    if (!result || strcmp(result->kind, ANNEAL_VRP_KIND) != 0)
        return 0;
    return ((const timetable *)result->detail)->route_count;
}

const anneal_route *anneal_vrp_route(const anneal_result *result, int32_t index) {
    if (index < 0 || index >= anneal_vrp_route_count(result))
        return NULL;
    return &((const timetable *)result->detail)->routes[index];
}
