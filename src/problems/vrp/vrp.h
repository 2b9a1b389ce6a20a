/* A fleet's problem from the inside. */
#ifndef ANNEAL_PROBLEMS_VRP_VRP_H
#define ANNEAL_PROBLEMS_VRP_VRP_H

#include "core/error.h"
#include "core/result.h"
#include "spaces/metric/places.h"
#include "spaces/routes/fleet.h"

#include <anneal/vrp.h>

#define ANNEAL_VRP_KIND "vrp"

/* No demand or time is larger, so that no sum of them overflows, even in single precision. */
#define ANNEAL_VRP_LARGEST 1e15

enum {
    ANNEAL_VRP_MOST_PLACES = 1000000
};

struct anneal_vrp {
    anneal_fleet fleet;
    anneal_places places;
    char *name;
    bool in_metres;
    bool clock_times;           /* times are minutes, and were written as 08:30 */
    struct anneal_sheet *sheet; /* the user's own table, or NULL */
    void (*free_sheet)(struct anneal_sheet *sheet);
};

/* Takes the metric, also on failure. */
anneal_status anneal_vrp_adopt(anneal_metric *metric, anneal_vrp **vrp, anneal_error *error);

/* An argument error unless the result is a fleet's, over this problem's places and depots. */
anneal_status anneal_vrp_expect_result(const anneal_vrp *vrp, const anneal_result *result,
                                       anneal_error *error);

/* As anneal_vrp_evaluate. With `explains`, the violations begin with any reasons why no routes
 * could be feasible. */
anneal_status anneal_vrp_recount(const anneal_vrp *vrp, int32_t length, const int32_t *sequence,
                                 bool explains, anneal_result **result, anneal_error *error);

/* Adds each reason that it can prove as a violation. */
anneal_status anneal_vrp_add_obstacles(const anneal_vrp *vrp, anneal_result *result,
                                       anneal_error *error);

/* The routes as trips, for pictures and GeoJSON. The caller frees *storage. */
anneal_status anneal_vrp_itinerary(const anneal_vrp *vrp, const anneal_result *result,
                                   anneal_itinerary *itinerary, void **storage,
                                   anneal_error *error);

/* For messages; each lasts to the end of the enclosing block. */
#define ANNEAL_VRP_ID(vrp, place) anneal_vrp_id(vrp, place, (char[ANNEAL_TEXT_SIZE]){0})
#define ANNEAL_VRP_TIME(vrp, time) anneal_vrp_format_time(vrp, time, (char[ANNEAL_TEXT_SIZE]){0})

#endif
