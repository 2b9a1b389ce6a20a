/* Proofs that no routes can be feasible, in the user's terms. */
#include "problems/vrp/vrp.h"

#include "core/memory.h"

#define OBSTACLE(...) ANNEAL_TRY(anneal_result_add_violation(result, error, __VA_ARGS__))

enum {
    MOST_PLACES_FOR_DETOURS = 1500 /* among more points, the direct way counts as the shortest */
};

static anneal_status check_loads(const anneal_vrp *vrp, anneal_result *result,
                                 anneal_error *error) {
    const anneal_fleet *fleet = &vrp->fleet;
    const int64_t vehicles = anneal_fleet_vehicle_count(fleet);
    const double demand = anneal_vrp_total_demand(vrp);
    double service = 0;
    int32_t bulky = 0;
    for (int32_t i = 0; i < fleet->size; i++) {
        const anneal_place *stop = &fleet->places[i];
        if (stop->is_depot)
            continue;
        service += stop->service;
        bulky += anneal_fleet_exceeds(2 * stop->demand, fleet->capacity);
        if (anneal_fleet_exceeds(stop->demand, fleet->capacity))
            OBSTACLE("the demand of stop %s, %.15g, exceeds the capacity of %.15g",
                     ANNEAL_VRP_ID(vrp, i), stop->demand, fleet->capacity);
    }
    if (vehicles == ANNEAL_VRP_UNLIMITED)
        return ANNEAL_OK;
    if (anneal_fleet_exceeds(demand, (double)vehicles * fleet->capacity))
        OBSTACLE("the total demand, %.15g, exceeds what the fleet can carry: %d x %.15g", demand,
                 (int)vehicles, fleet->capacity);
    else if (bulky > vehicles)
        OBSTACLE("%d stops each fill more than half a vehicle, and the fleet has only %d", bulky,
                 (int)vehicles);
    if (anneal_fleet_exceeds(service, (double)vehicles * fleet->max_duration))
        OBSTACLE("the total service time, %s, exceeds what the fleet can work: %d x %s",
                 ANNEAL_VRP_TIME(vrp, service), (int)vehicles,
                 ANNEAL_VRP_TIME(vrp, fleet->max_duration));
    return ANNEAL_OK;
}

/* The least cost from any depot to each place, or back: a detour may be shorter than the arc, or
 * get round a forbidden one. This is Dijkstra's algorithm. */
static void find_least_costs(const anneal_fleet *fleet, bool outward, double *least, bool *done) {
    const bool detours = !fleet->metric.points || fleet->size <= MOST_PLACES_FOR_DETOURS;
    for (int32_t i = 0; i < fleet->size; i++) {
        least[i] = fleet->places[i].vehicles > 0 ? 0 : (double)INFINITY;
        done[i] = false;
    }
    for (;;) {
        int32_t next = -1;
        for (int32_t i = 0; i < fleet->size; i++)
            if (!done[i] && (detours || fleet->places[i].vehicles > 0) &&
                (next < 0 || least[i] < least[next]))
                next = i;
        if (next < 0 || isinf(least[next]))
            return;
        done[next] = true;
        for (int32_t i = 0; i < fleet->size; i++) {
            const int32_t from = outward ? next : i;
            const int32_t to = outward ? i : next;
            if (!done[i] && !fleet->places[i].is_depot &&
                !anneal_metric_forbids(&fleet->metric, from, to))
                least[i] =
                    fmin(least[i], least[next] + anneal_metric_distance(&fleet->metric, from, to));
        }
    }
}

static anneal_status check_stop(const anneal_vrp *vrp, int32_t index, double out, double back,
                                const anneal_place *hours, anneal_result *result,
                                anneal_error *error) {
    const anneal_fleet *fleet = &vrp->fleet;
    const anneal_place *stop = &fleet->places[index];
    const char *id = ANNEAL_VRP_ID(vrp, index);
    const double arrival = hours->ready + out / fleet->speed;
    const double home = fmax(arrival, stop->ready) + stop->service + back / fleet->speed;
    const double duration = (out + back) / fleet->speed + stop->service;
    if (isinf(out))
        OBSTACLE("stop %s cannot be reached from a depot", id);
    else if (isinf(back))
        OBSTACLE("there is no way back to a depot from stop %s", id);
    else if (anneal_fleet_exceeds(arrival, stop->due))
        OBSTACLE("stop %s cannot be reached within its window: it closes at %s, and the earliest "
                 "arrival is %s",
                 id, ANNEAL_VRP_TIME(vrp, stop->due), ANNEAL_VRP_TIME(vrp, arrival));
    else if (!fleet->open && anneal_fleet_exceeds(home, hours->due))
        OBSTACLE(
            "a vehicle that serves stop %s cannot be back before %s, and the depot closes at %s",
            id, ANNEAL_VRP_TIME(vrp, home), ANNEAL_VRP_TIME(vrp, hours->due));
    else if (anneal_fleet_exceeds(out + back, fleet->max_length))
        OBSTACLE("any route to stop %s is at least %.12g long, more than the limit of %.12g", id,
                 out + back, fleet->max_length);
    else if (anneal_fleet_exceeds(duration, fleet->max_duration))
        OBSTACLE("any route to stop %s lasts at least %s, more than the limit of %s", id,
                 ANNEAL_VRP_TIME(vrp, duration), ANNEAL_VRP_TIME(vrp, fleet->max_duration));
    return ANNEAL_OK;
}

anneal_status anneal_vrp_add_obstacles(const anneal_vrp *vrp, anneal_result *result,
                                       anneal_error *error) {
    const anneal_fleet *fleet = &vrp->fleet;
    ANNEAL_TRY(check_loads(vrp, result, error));
    anneal_place hours = {.ready = INFINITY, .due = -INFINITY};
    for (int32_t i = 0; i < fleet->size; i++)
        if (fleet->places[i].vehicles > 0) {
            hours.ready = fmin(hours.ready, fleet->places[i].ready);
            hours.due = fmax(hours.due, fleet->places[i].due);
        }
    double *out = ANNEAL_NEW(double, fleet->size);
    double *back = ANNEAL_NEW(double, fleet->size);
    bool *done = ANNEAL_NEW(bool, fleet->size);
    anneal_status status = out && back && done ? ANNEAL_OK : anneal_fail_memory(error);
    if (status == ANNEAL_OK) {
        find_least_costs(fleet, true, out, done);
        if (!fleet->open)
            find_least_costs(fleet, false, back, done);
    }
    for (int32_t i = 0; i < fleet->size && status == ANNEAL_OK; i++)
        if (!fleet->places[i].is_depot)
            status = check_stop(vrp, i, out[i], back[i], &hours, result, error);
    free(out);
    free(back);
    free(done);
    return status;
}
