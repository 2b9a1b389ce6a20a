/* Checks routes against every rule, and words what they break. */
#include "problems/vrp/timetable.h"

#include "core/memory.h"

#define VIOLATION(...) ANNEAL_TRY(anneal_result_add_violation(result, error, __VA_ARGS__))

static anneal_status check_arcs(const anneal_vrp *vrp, const anneal_route *route, int32_t number,
                                anneal_result *result, anneal_error *error) {
    const int32_t arcs = route->stop_count + (vrp->fleet.open ? 0 : 1);
    for (int32_t i = 0; i < arcs && vrp->fleet.metric.has_forbidden; i++) {
        const int32_t from = i > 0 ? route->stops[i - 1] : route->depot;
        const int32_t to = i < route->stop_count ? route->stops[i] : route->depot;
        if (isinf(anneal_vrp_distance(vrp, from, to)))
            VIOLATION("route %d goes from %s to %s, which is forbidden", number,
                      ANNEAL_VRP_ID(vrp, from), ANNEAL_VRP_ID(vrp, to));
    }
    return ANNEAL_OK;
}

static anneal_status check_route(const anneal_vrp *vrp, const anneal_route *route, int32_t number,
                                 anneal_result *result, anneal_error *error) {
    const anneal_fleet *fleet = &vrp->fleet;
    if (anneal_fleet_exceeds(route->load, fleet->capacity))
        VIOLATION("route %d carries %.15g, more than the capacity of %.15g", number, route->load,
                  fleet->capacity);
    if (anneal_fleet_exceeds(route->length, fleet->max_length))
        VIOLATION("route %d is %.12g long, more than the limit of %.12g", number, route->length,
                  fleet->max_length);
    if (anneal_fleet_exceeds(route->finish, route->departure + fleet->max_duration))
        VIOLATION("route %d lasts %s, more than the limit of %s", number,
                  ANNEAL_VRP_TIME(vrp, route->finish - route->departure),
                  ANNEAL_VRP_TIME(vrp, fleet->max_duration));
    for (int32_t i = 0; i < route->stop_count; i++) {
        const double due = fleet->places[route->stops[i]].due;
        if (anneal_fleet_exceeds(route->starts[i], due))
            VIOLATION("route %d reaches stop %s at %s, after its window closes at %s", number,
                      ANNEAL_VRP_ID(vrp, route->stops[i]), ANNEAL_VRP_TIME(vrp, route->starts[i]),
                      ANNEAL_VRP_TIME(vrp, due));
    }
    const double closes = fleet->places[route->depot].due;
    if (!fleet->open && anneal_fleet_exceeds(route->finish, closes))
        VIOLATION("route %d is back at %s, after depot %s closes at %s", number,
                  ANNEAL_VRP_TIME(vrp, route->finish), ANNEAL_VRP_ID(vrp, route->depot),
                  ANNEAL_VRP_TIME(vrp, closes));
    return check_arcs(vrp, route, number, result, error);
}

static anneal_status check_all(const anneal_vrp *vrp, const int32_t *visits, anneal_result *result,
                               anneal_error *error) {
    const anneal_fleet *fleet = &vrp->fleet;
    const int32_t routes = anneal_vrp_route_count(result);
    if (routes > fleet->vehicles)
        VIOLATION("there are %d routes, more than the fleet of %d", routes, fleet->vehicles);
    for (int32_t i = 0; i < routes; i++)
        ANNEAL_TRY(check_route(vrp, anneal_vrp_route(result, i), i + 1, result, error));
    for (int32_t i = 0; i < fleet->size; i++) {
        const anneal_place *place = &fleet->places[i];
        if (place->is_depot && visits[i] > place->vehicles)
            VIOLATION("depot %s sends out %d routes, more than its fleet of %d",
                      ANNEAL_VRP_ID(vrp, i), visits[i], place->vehicles);
        if (!place->is_depot && visits[i] == 0)
            VIOLATION("stop %s is not served", ANNEAL_VRP_ID(vrp, i));
        if (!place->is_depot && visits[i] > 1)
            VIOLATION("stop %s is served %d times", ANNEAL_VRP_ID(vrp, i), visits[i]);
    }
    return ANNEAL_OK;
}

static anneal_status check_sequence(const anneal_vrp *vrp, int32_t length, const int32_t *sequence,
                                    anneal_error *error) {
    if (!vrp || length < 0 || (length > 0 && !sequence))
        return anneal_fail_argument(error, "the problem or the routes are missing");
    for (int32_t i = 0; i < length; i++)
        if (sequence[i] < 0 || sequence[i] >= vrp->fleet.size)
            return anneal_fail_argument(error, "%d, in the routes, is not among the %d places",
                                        sequence[i], vrp->fleet.size);
    if (length > 0 && !vrp->fleet.places[sequence[0]].is_depot)
        return anneal_fail_argument(error, "the routes begin at %s, which is not a depot",
                                    ANNEAL_VRP_ID(vrp, sequence[0]));
    return ANNEAL_OK;
}

anneal_status anneal_vrp_expect_result(const anneal_vrp *vrp, const anneal_result *result,
                                       anneal_error *error) {
    ANNEAL_TRY(anneal_result_expect(result, ANNEAL_VRP_KIND, -1, error));
    return check_sequence(vrp, result->size, result->indices, error);
}

static void drop_empty_routes(const anneal_fleet *fleet, anneal_result *result) {
    int32_t *sequence = result->indices;
    int32_t length = 0;
    for (int32_t i = 0; i < result->size; i++)
        if (!fleet->places[sequence[i]].is_depot ||
            (i + 1 < result->size && !fleet->places[sequence[i + 1]].is_depot))
            sequence[length++] = sequence[i];
    result->size = length;
}

static anneal_status judge(const anneal_vrp *vrp, bool explains, anneal_result *result,
                           anneal_error *error) {
    drop_empty_routes(&vrp->fleet, result);
    ANNEAL_TRY(anneal_vrp_add_timetable(&vrp->fleet, result, error));
    if (explains)
        ANNEAL_TRY(anneal_vrp_add_obstacles(vrp, result, error));
    int32_t *visits = ANNEAL_NEW(int32_t, vrp->fleet.size);
    if (!visits)
        return anneal_fail_memory(error);
    for (int32_t i = 0; i < result->size; i++)
        visits[result->indices[i]]++;
    const anneal_status status = check_all(vrp, visits, result, error);
    free(visits);
    return status;
}

anneal_status anneal_vrp_recount(const anneal_vrp *vrp, int32_t length, const int32_t *sequence,
                                 bool explains, anneal_result **result, anneal_error *error) {
    ANNEAL_TRY(anneal_result_create(ANNEAL_VRP_KIND, length, length > 0 ? sequence : &length, NULL,
                                    result, error));
    const anneal_status status = judge(vrp, explains, *result, error);
    if (status != ANNEAL_OK) {
        anneal_result_free(*result);
        *result = NULL;
    }
    return status;
}

anneal_status anneal_vrp_evaluate(const anneal_vrp *vrp, int32_t length, const int32_t *routes,
                                  anneal_result **result, anneal_error *error) {
    if (!result)
        return anneal_fail_argument(error, "there is nowhere to put the result");
    *result = NULL;
    ANNEAL_TRY(check_sequence(vrp, length, routes, error));
    return anneal_vrp_recount(vrp, length, routes, false, result, error);
}
