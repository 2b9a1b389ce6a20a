/* The rules that a fleet's routes must keep, and the places that they join. */
#ifndef ANNEAL_SPACES_ROUTES_FLEET_H
#define ANNEAL_SPACES_ROUTES_FLEET_H

#include "spaces/metric/metric.h"

/* A depot or a stop. A depot's demand and service are ignored. */
typedef struct anneal_place {
    double demand;
    double service;
    double ready; /* the window in which service must begin, or a depot's hours */
    double due;
    int32_t vehicles; /* the most that may leave from here: 0 at a stop */
    bool is_depot;
} anneal_place;

/* A limit that does not apply is INFINITY, or INT32_MAX. */
typedef struct anneal_fleet {
    anneal_metric metric;
    int32_t size;
    anneal_place *places;
    int32_t *depots;
    int32_t depot_count;
    int32_t vehicles;
    double capacity;
    double max_length;
    double max_duration;
    double speed; /* cost per unit of time */
    bool open;    /* routes end at their last stop */
} anneal_fleet;

/* Sums of real numbers may pass a limit by this share of it, as 0.1 + 0.2 passes 0.3. */
#define ANNEAL_FLEET_TOLERANCE 1e-12

static inline bool anneal_fleet_exceeds(double amount, double limit) {
    return amount - limit > ANNEAL_FLEET_TOLERANCE * fabs(limit);
}

static inline int32_t anneal_fleet_stop_count(const anneal_fleet *fleet) {
    return fleet->size - fleet->depot_count;
}

static inline double anneal_fleet_demand(const anneal_fleet *fleet) {
    double demand = 0;
    for (int32_t i = 0; i < fleet->size; i++)
        demand += fleet->places[i].is_depot ? 0 : fleet->places[i].demand;
    return demand;
}

/* The most routes there can be. */
static inline int64_t anneal_fleet_vehicle_count(const anneal_fleet *fleet) {
    int64_t total = 0;
    for (int32_t i = 0; i < fleet->depot_count; i++)
        total += fleet->places[fleet->depots[i]].vehicles;
    return total < fleet->vehicles ? total : fleet->vehicles;
}

static inline bool anneal_fleet_has_windows(const anneal_fleet *fleet) {
    for (int32_t i = 0; i < fleet->size; i++)
        if (isfinite(fleet->places[i].due) || fleet->places[i].ready != fleet->places[0].ready)
            return true;
    return false;
}

/* Whether arcs are straight lines in the plane, rounded or not. */
static inline bool anneal_fleet_is_straight(const anneal_fleet *fleet) {
    const anneal_distance rule = fleet->metric.rule;
    return fleet->metric.points &&
           (rule == ANNEAL_DISTANCE_EUCLIDEAN || rule == ANNEAL_DISTANCE_EUC_2D ||
            rule == ANNEAL_DISTANCE_CEIL_2D || rule == ANNEAL_DISTANCE_TENTHS);
}

/* Takes the noise out of a sum of arcs that were cut to tenths. */
static inline double anneal_fleet_tidy_length(const anneal_fleet *fleet, double length) {
    const bool tenths = fleet->metric.points && fleet->metric.rule == ANNEAL_DISTANCE_TENTHS;
    return tenths ? round(length * 10) / 10 : length;
}

#endif
