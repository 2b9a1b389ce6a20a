/* The setters, with their checks. */
#include "problems/vrp/vrp.h"

#include "core/memory.h"

static anneal_status check_depots(const anneal_vrp *vrp, int32_t count, const int32_t *depots,
                                  const int32_t *vehicles, bool *seen, anneal_error *error) {
    bool has_vehicles = !vehicles;
    for (int32_t i = 0; i < count; i++) {
        const int32_t depot = depots[i];
        if (depot < 0 || depot >= vrp->fleet.size)
            return anneal_fail_argument(error, "depot %d is not among the %d places", depot,
                                        vrp->fleet.size);
        if (seen[depot])
            return anneal_fail_argument(error, "depot %s is given twice",
                                        ANNEAL_VRP_ID(vrp, depot));
        if (vehicles && vehicles[i] < 0)
            return anneal_fail_argument(error, "depot %s cannot have %d vehicles",
                                        ANNEAL_VRP_ID(vrp, depot), vehicles[i]);
        seen[depot] = true;
        has_vehicles = has_vehicles || vehicles[i] > 0;
    }
    return has_vehicles ? ANNEAL_OK : anneal_fail_argument(error, "no depot has a vehicle");
}

anneal_status anneal_vrp_set_depots(anneal_vrp *vrp, int32_t count, const int32_t *depots,
                                    const int32_t *vehicles, anneal_error *error) {
    anneal_fleet *fleet = &vrp->fleet;
    if (count < 1 || !depots)
        return anneal_fail_argument(error, "a fleet needs a depot");
    bool *seen = ANNEAL_NEW(bool, fleet->size);
    int32_t *copy = anneal_duplicate(depots, (size_t)count, sizeof *depots);
    anneal_status status = ANNEAL_OK;
    if (!seen || !copy)
        status = anneal_fail_memory(error);
    else
        status = check_depots(vrp, count, depots, vehicles, seen, error);
    if (status == ANNEAL_OK) {
        for (int32_t i = 0; i < fleet->size; i++) {
            fleet->places[i].is_depot = seen[i];
            fleet->places[i].vehicles = 0;
        }
        for (int32_t i = 0; i < count; i++)
            fleet->places[depots[i]].vehicles = vehicles ? vehicles[i] : ANNEAL_VRP_UNLIMITED;
        int32_t *old = fleet->depots;
        fleet->depots = copy;
        fleet->depot_count = count;
        copy = old;
    }
    free(seen);
    free(copy);
    return status;
}

static anneal_status check_amounts(const anneal_vrp *vrp, const double *amounts, const char *what,
                                   anneal_error *error) {
    for (int32_t i = 0; amounts && i < vrp->fleet.size; i++)
        if (!(amounts[i] >= 0 && amounts[i] <= ANNEAL_VRP_LARGEST))
            return anneal_fail_argument(error, "the %s of place %s is %g, and must be from 0 to %g",
                                        what, ANNEAL_VRP_ID(vrp, i), amounts[i],
                                        ANNEAL_VRP_LARGEST);
    return ANNEAL_OK;
}

anneal_status anneal_vrp_set_demands(anneal_vrp *vrp, const double *demands, anneal_error *error) {
    ANNEAL_TRY(check_amounts(vrp, demands, "demand", error));
    for (int32_t i = 0; i < vrp->fleet.size; i++)
        vrp->fleet.places[i].demand = demands ? demands[i] : 0;
    return ANNEAL_OK;
}

anneal_status anneal_vrp_set_service_times(anneal_vrp *vrp, const double *times,
                                           anneal_error *error) {
    ANNEAL_TRY(check_amounts(vrp, times, "service time", error));
    for (int32_t i = 0; i < vrp->fleet.size; i++)
        vrp->fleet.places[i].service = times ? times[i] : 0;
    return ANNEAL_OK;
}

anneal_status anneal_vrp_set_time_windows(anneal_vrp *vrp, const double *ready, const double *due,
                                          anneal_error *error) {
    ANNEAL_TRY(check_amounts(vrp, ready, "ready time", error));
    for (int32_t i = 0; due && i < vrp->fleet.size; i++)
        if (!(due[i] >= (ready ? ready[i] : 0)))
            return anneal_fail_argument(error,
                                        "the window of place %s closes at %g, before it opens",
                                        ANNEAL_VRP_ID(vrp, i), due[i]);
    for (int32_t i = 0; i < vrp->fleet.size; i++) {
        vrp->fleet.places[i].ready = ready ? ready[i] : 0;
        vrp->fleet.places[i].due = due ? due[i] : (double)INFINITY;
    }
    return ANNEAL_OK;
}

anneal_status anneal_vrp_set_ids(anneal_vrp *vrp, const char *const *ids, anneal_error *error) {
    if (ids)
        return anneal_places_set_ids(&vrp->places, ids, error);
    free((void *)vrp->places.ids);
    vrp->places.ids = NULL;
    return ANNEAL_OK;
}

anneal_status anneal_vrp_set_vehicles(anneal_vrp *vrp, int32_t count, anneal_error *error) {
    if (count < 1)
        return anneal_fail_argument(error, "a fleet needs at least 1 vehicle, not %d", count);
    vrp->fleet.vehicles = count;
    return ANNEAL_OK;
}

static anneal_status set_limit(double *limit, double value, const char *what, anneal_error *error) {
    if (!(value >= 0))
        return anneal_fail_argument(error, "the %s is %g, and must be 0 or more", what, value);
    *limit = value;
    return ANNEAL_OK;
}

anneal_status anneal_vrp_set_capacity(anneal_vrp *vrp, double capacity, anneal_error *error) {
    return set_limit(&vrp->fleet.capacity, capacity, "capacity", error);
}

anneal_status anneal_vrp_set_max_length(anneal_vrp *vrp, double length, anneal_error *error) {
    return set_limit(&vrp->fleet.max_length, length, "limit on length", error);
}

anneal_status anneal_vrp_set_max_duration(anneal_vrp *vrp, double duration, anneal_error *error) {
    return set_limit(&vrp->fleet.max_duration, duration, "limit on duration", error);
}

anneal_status anneal_vrp_set_speed(anneal_vrp *vrp, double speed, anneal_error *error) {
    if (!(speed >= 1 / ANNEAL_VRP_LARGEST && speed <= ANNEAL_VRP_LARGEST))
        return anneal_fail_argument(error, "the speed is %g, and must be from %g to %g", speed,
                                    1 / ANNEAL_VRP_LARGEST, ANNEAL_VRP_LARGEST);
    vrp->fleet.speed = speed;
    return ANNEAL_OK;
}

void anneal_vrp_set_open(anneal_vrp *vrp, bool open) {
    vrp->fleet.open = open;
}

static anneal_status round_table(const anneal_metric *metric, anneal_rounding rounding,
                                 anneal_metric *rounded, anneal_error *error) {
    const size_t size = (size_t)metric->size;
    if (size > ANNEAL_MOST_TABLE_ROWS)
        return anneal_fail_argument(error, "these costs can be rounded for at most %d places",
                                    ANNEAL_MOST_TABLE_ROWS);
    double *table = ANNEAL_NEW(double, size *size);
    if (!table)
        return anneal_fail_memory(error);
    for (size_t i = 0; i < size * size; i++) {
        const double cost =
            anneal_metric_reference(metric, (int32_t)(i / size), (int32_t)(i % size));
        table[i] = rounding == ANNEAL_ROUNDING_TENTHS ? floor(cost * 10) / 10 : floor(cost + 0.5);
    }
    return anneal_metric_adopt_reals(metric->size, table, rounded, error);
}

anneal_status anneal_vrp_set_rounding(anneal_vrp *vrp, anneal_rounding rounding,
                                      anneal_error *error) {
    static const anneal_distance rules[] = {
        [ANNEAL_ROUNDING_NEAREST] = ANNEAL_DISTANCE_EUC_2D,
        [ANNEAL_ROUNDING_TENTHS] = ANNEAL_DISTANCE_TENTHS,
        [ANNEAL_ROUNDING_NONE] = ANNEAL_DISTANCE_EUCLIDEAN,
    };
    anneal_metric *metric = &vrp->fleet.metric;
    anneal_metric rounded;
    if ((size_t)rounding >= ANNEAL_COUNT_OF(rules))
        return anneal_fail_argument(error, "%d is not a kind of rounding", (int)rounding);
    if (anneal_fleet_is_straight(&vrp->fleet))
        ANNEAL_TRY(anneal_metric_from_points(metric->size, metric->coordinates, rules[rounding],
                                             &rounded, error));
    else if (metric->integral || rounding == ANNEAL_ROUNDING_NONE)
        return ANNEAL_OK;
    else
        ANNEAL_TRY(round_table(metric, rounding, &rounded, error));
    anneal_metric_release(metric);
    *metric = rounded;
    return ANNEAL_OK;
}

anneal_status anneal_vrp_set_network(anneal_vrp *vrp, const anneal_network *network,
                                     anneal_error *error) {
    ANNEAL_TRY(anneal_places_use_network(&vrp->places, network, &vrp->fleet.metric, error));
    vrp->in_metres = false;
    return ANNEAL_OK;
}
