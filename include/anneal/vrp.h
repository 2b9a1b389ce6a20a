/* The shortest routes on which a fleet of like vehicles serves every stop.
 *
 *     anneal_vrp_create(count, points, ANNEAL_DISTANCE_EUCLIDEAN, &vrp, &error);
 *     anneal_vrp_set_demands(vrp, demands, &error);
 *     anneal_vrp_set_capacity(vrp, 100, &error);
 *     anneal_vrp_solve(vrp, NULL, &result, &error);
 *
 * A place is a depot or a stop. A result's objective is the total length, and its indices list the
 * routes one after another, each as its depot and then its stops; anneal_vrp_route tells more.
 * Solving never changes a problem, so threads may share one. Any call can fail for lack of memory.
 */
#ifndef ANNEAL_VRP_H
#define ANNEAL_VRP_H

#include <anneal/distance.h>
#include <anneal/options.h>
#include <anneal/source.h>

ANNEAL_BEGIN_DECLARATIONS

typedef struct anneal_vrp anneal_vrp;

/* ---- Making one. Place 0 is the depot, and nothing is limited, until you say otherwise. Each
 * refuses NaN, negative costs, and costs whose sum could overflow. ---- */

/* From up to a million points, with their coordinates side by side: x0, y0, x1, y1 ... */
ANNEAL_API anneal_status anneal_vrp_create(int32_t count, const double *points,
                                           anneal_distance rule, anneal_vrp **vrp,
                                           anneal_error *error);

/* From up to 32,768 rows of costs[from * count + to], symmetric or not. INFINITY, or INT64_MAX
 * among integers, forbids an arc. The diagonal is ignored. */
ANNEAL_API anneal_status anneal_vrp_create_matrix(int32_t count, const double *costs,
                                                  anneal_vrp **vrp, anneal_error *error);
ANNEAL_API anneal_status anneal_vrp_create_integer_matrix(int32_t count, const int64_t *costs,
                                                          anneal_vrp **vrp, anneal_error *error);

/* From a function over up to 32,768 places, which is asked about every arc at once. Above some
 * 2,900 places it is asked again while solving, and `data` must outlive the problem. */
ANNEAL_API anneal_status anneal_vrp_create_function(int32_t count, anneal_distance_function *cost,
                                                    void *data, anneal_vrp **vrp,
                                                    anneal_error *error);

/* From a file. The formats are "vrplib" (or "tsplib"), "solomon", "stops" (a table of coordinates),
 * "matrix" (a table of distances) and "csv" (either table). Fails with file, line and cause. */
ANNEAL_API anneal_status anneal_vrp_read(const anneal_source *source, anneal_vrp **vrp,
                                         anneal_error *error);

ANNEAL_API void anneal_vrp_free(anneal_vrp *vrp);

/* ---- Places. Each setter replaces what was set before, refuses a senseless value by name, and
 * changes nothing if it fails. Arrays have one entry a place; NULL clears them. ---- */

enum {
    ANNEAL_VRP_UNLIMITED = INT32_MAX
};

/* `count` different places. `vehicles` is NULL, or the most that may leave each of them. A route
 * returns to the depot that it left. */
ANNEAL_API anneal_status anneal_vrp_set_depots(anneal_vrp *vrp, int32_t count,
                                               const int32_t *depots, const int32_t *vehicles,
                                               anneal_error *error);

/* 0 or more. A depot's demand and service time are ignored. */
ANNEAL_API anneal_status anneal_vrp_set_demands(anneal_vrp *vrp, const double *demands,
                                                anneal_error *error);
ANNEAL_API anneal_status anneal_vrp_set_service_times(anneal_vrp *vrp, const double *times,
                                                      anneal_error *error);

/* Service must begin from `ready` to `due`, which may be INFINITY; an early vehicle waits. A
 * depot's window is when its vehicles may leave and must be back. */
ANNEAL_API anneal_status anneal_vrp_set_time_windows(anneal_vrp *vrp, const double *ready,
                                                     const double *due, anneal_error *error);

/* All different. Files and messages use them; without, they count from 1. */
ANNEAL_API anneal_status anneal_vrp_set_ids(anneal_vrp *vrp, const char *const *ids,
                                            anneal_error *error);

/* ---- Vehicles. INFINITY, or ANNEAL_VRP_UNLIMITED, lifts a limit. ---- */

/* The most routes, over all depots together. */
ANNEAL_API anneal_status anneal_vrp_set_vehicles(anneal_vrp *vrp, int32_t count,
                                                 anneal_error *error);

/* Limits on each route. Its duration is driving, service and waiting, from the best departure. */
ANNEAL_API anneal_status anneal_vrp_set_capacity(anneal_vrp *vrp, double capacity,
                                                 anneal_error *error);
ANNEAL_API anneal_status anneal_vrp_set_max_length(anneal_vrp *vrp, double length,
                                                   anneal_error *error);
ANNEAL_API anneal_status anneal_vrp_set_max_duration(anneal_vrp *vrp, double duration,
                                                     anneal_error *error);

/* An arc takes its cost divided by this. It is 1 at first, but 500 (metres a minute, or 30 km/h)
 * for a table of latitudes and longitudes. */
ANNEAL_API anneal_status anneal_vrp_set_speed(anneal_vrp *vrp, double speed, anneal_error *error);

/* Open routes end at their last stop. */
ANNEAL_API void anneal_vrp_set_open(anneal_vrp *vrp, bool open);

/* ---- Costs ---- */

typedef enum anneal_rounding {
    ANNEAL_ROUNDING_NEAREST = 0, /* to the nearest integer, halves up */
    ANNEAL_ROUNDING_TENTHS = 1,  /* cut to one decimal */
    ANNEAL_ROUNDING_NONE = 2
} anneal_rounding;

/* Measures straight lines in the plane afresh. Other costs are rounded as they stand, which for
 * real ones takes a table, and so fails above 32,768 places. */
ANNEAL_API anneal_status anneal_vrp_set_rounding(anneal_vrp *vrp, anneal_rounding rounding,
                                                 anneal_error *error);

/* Takes the costs from a network, for places that have latitude and longitude. Pictures and GeoJSON
 * then follow its roads, so it is borrowed for the problem's life. Fails as its `measure` does. */
ANNEAL_API anneal_status anneal_vrp_set_network(anneal_vrp *vrp, const anneal_network *network,
                                                anneal_error *error);

/* ---- Looking ---- */

/* Depots and stops together. */
ANNEAL_API int32_t anneal_vrp_size(const anneal_vrp *vrp);

/* INFINITY if there is no limit. */
ANNEAL_API double anneal_vrp_capacity(const anneal_vrp *vrp);

/* Of all the stops. */
ANNEAL_API double anneal_vrp_total_demand(const anneal_vrp *vrp);

/* The file's; "" if there is none. */
ANNEAL_API const char *anneal_vrp_name(const anneal_vrp *vrp);

/* "m" where costs are known to be metres, else "". */
ANNEAL_API const char *anneal_vrp_unit(const anneal_vrp *vrp);

/* INFINITY for a forbidden arc; NaN unless both are places. */
ANNEAL_API double anneal_vrp_distance(const anneal_vrp *vrp, int32_t from, int32_t to);

/* The place's id, which may be written to `buffer`; NULL if there is no such place. */
ANNEAL_API const char *anneal_vrp_id(const anneal_vrp *vrp, int32_t place,
                                     char buffer[ANNEAL_TEXT_SIZE]);

/* The place with this id, or else the only one with this name; -1 if there is none. */
ANNEAL_API int32_t anneal_vrp_find(const anneal_vrp *vrp, const char *id);

/* Whether there are time windows, service times or a limit on duration. */
ANNEAL_API bool anneal_vrp_has_times(const anneal_vrp *vrp);

/* Writes a time as the input did, as "08:30" (for 510 minutes) or as a number. Returns `buffer`. */
ANNEAL_API const char *anneal_vrp_format_time(const anneal_vrp *vrp, double time,
                                              char buffer[ANNEAL_TEXT_SIZE]);

/* ---- Solving. The caller frees each *result, which can serve as a start. ---- */

/* The moves are "ruin", "2-opt", "swap", "insertion" and "depot". Where no routes keep every rule,
 * the result is the best attempt, and its violations begin with any proof that none can. A start
 * may leave stops out. Fails on senseless options. */
ANNEAL_API anneal_status anneal_vrp_solve(const anneal_vrp *vrp, const anneal_options *options,
                                          anneal_result **result, anneal_error *error);

/* Recounts routes, given as in a result's indices. A broken rule, or a stop that is left out or
 * served twice, makes them infeasible; a forbidden arc adds nothing to their length. Fails on an
 * index that is no place, or if the first is no depot. */
ANNEAL_API anneal_status anneal_vrp_evaluate(const anneal_vrp *vrp, int32_t length,
                                             const int32_t *routes, anneal_result **result,
                                             anneal_error *error);

/* A vehicle leaves as late as shortens its day without making it late anywhere. */
typedef struct anneal_route {
    size_t size;
    int32_t depot;
    int32_t stop_count;
    const int32_t *stops;
    const double *arrivals; /* at each stop */
    const double *starts;   /* of service, after any waiting */
    double load;
    double length;
    double departure;
    double finish; /* back at the depot or, on an open route, done at the last stop */
} anneal_route;

/* The result owns its routes, none of which is empty. These give 0 or NULL past the last, and for
 * a result of another problem. */
ANNEAL_API int32_t anneal_vrp_route_count(const anneal_result *result);
ANNEAL_API const anneal_route *anneal_vrp_route(const anneal_result *result, int32_t index);

/* Reads and evaluates a .sol, or the CSV or JSON that was written for this problem. */
ANNEAL_API anneal_status anneal_vrp_read_solution(const anneal_vrp *vrp,
                                                  const anneal_source *source,
                                                  anneal_result **result, anneal_error *error);

/* Writes, atomically, CSV for a name that ends in .csv or .tsv, GeoJSON for .geojson (which needs
 * latitude and longitude), and else a .sol. A NULL result only checks that it could. */
ANNEAL_API anneal_status anneal_vrp_write_solution(const anneal_vrp *vrp,
                                                   const anneal_result *result, const char *path,
                                                   anneal_error *error);

/* Draws the routes as SVG, each in its own colour. */
ANNEAL_API anneal_status anneal_vrp_plot(const anneal_vrp *vrp, const anneal_result *result,
                                         const char *path, anneal_error *error);

ANNEAL_END_DECLARATIONS
#endif
