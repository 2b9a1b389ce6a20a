/* Random fleets in whole numbers, with a judge that shares nothing with the library. */
#ifndef TEST_SAMPLE_FLEET_H
#define TEST_SAMPLE_FLEET_H

#include "support/support.h"

enum {
    FLEET_CAPACITY = 1 << 0,
    FLEET_VEHICLES = 1 << 1,
    FLEET_LENGTH = 1 << 2,
    FLEET_DURATION = 1 << 3,
    FLEET_WINDOWS = 1 << 4,
    FLEET_DEPOTS = 1 << 5,
    FLEET_OPEN = 1 << 6,
    FLEET_ONE_WAY = 1 << 7, /* asymmetric costs, and some arcs forbidden */
    FLEET_MIXTURES = 1 << 8,
    FLEET_MOST_PLACES = 64
};

typedef struct sample_fleet {
    unsigned rules;
    int32_t size;
    int32_t depot_count;
    int32_t depots[2];
    int32_t depot_vehicles[2];
    int32_t vehicles;
    double capacity;
    double max_length;
    double max_duration;
    double speed;
    double points[2 * FLEET_MOST_PLACES];
    double costs[FLEET_MOST_PLACES * FLEET_MOST_PLACES];
    double demands[FLEET_MOST_PLACES];
    double service[FLEET_MOST_PLACES];
    double ready[FLEET_MOST_PLACES];
    double due[FLEET_MOST_PLACES];
} sample_fleet;

void sample_fleet_draw(sample_fleet *fleet, int32_t stops, unsigned rules, uint64_t seed);

/* The caller frees *vrp after a failure too. */
anneal_status sample_fleet_create(const sample_fleet *fleet, anneal_vrp **vrp, anneal_error *error);

/* These give INFINITY where a rule is broken. */
double sample_route_length(const sample_fleet *fleet, int32_t depot, const int32_t *stops,
                           int32_t count);
double sample_fleet_length(const sample_fleet *fleet, const int32_t *sequence, int32_t length);

/* By brute force, for at most 8 stops. */
double sample_fleet_optimum(const sample_fleet *fleet);

#endif
