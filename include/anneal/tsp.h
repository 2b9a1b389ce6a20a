/* The shortest tour or open path through every city, for one vehicle.
 *
 *     anneal_tsp_create(count, points, ANNEAL_DISTANCE_EUCLIDEAN, &tsp, &error);
 *     anneal_tsp_solve(tsp, NULL, &result, &error);
 *
 * A result's indices are the cities in the order of travel, and its objective is the length.
 * Solving never changes a problem, so threads may share one. Any call can fail for lack of memory.
 */
#ifndef ANNEAL_TSP_H
#define ANNEAL_TSP_H

#include <anneal/distance.h>
#include <anneal/options.h>
#include <anneal/source.h>

ANNEAL_BEGIN_DECLARATIONS

typedef struct anneal_tsp anneal_tsp;

/* ---- Making one. Each refuses NaN, and costs whose sum could overflow. ---- */

/* From 1 to 50 million points, with their coordinates side by side: x0, y0, x1, y1 ... */
ANNEAL_API anneal_status anneal_tsp_create(int32_t count, const double *points,
                                           anneal_distance rule, anneal_tsp **tsp,
                                           anneal_error *error);

/* From up to 32,768 rows of costs[from * count + to], symmetric or not. INFINITY, or INT64_MAX
 * among integers, forbids an arc. The diagonal is ignored. */
ANNEAL_API anneal_status anneal_tsp_create_matrix(int32_t count, const double *costs,
                                                  anneal_tsp **tsp, anneal_error *error);
ANNEAL_API anneal_status anneal_tsp_create_integer_matrix(int32_t count, const int64_t *costs,
                                                          anneal_tsp **tsp, anneal_error *error);

/* From a function, which is asked about every arc at once. Above some 2,900 cities no table is
 * kept, so it is asked again while solving, and `data` must outlive the problem. */
ANNEAL_API anneal_status anneal_tsp_create_function(int32_t count, anneal_distance_function *cost,
                                                    void *data, anneal_tsp **tsp,
                                                    anneal_error *error);

/* From a file. The formats are "tsplib" (TSP, ATSP and SOP), "stops" (a table of coordinates),
 * "matrix" (a table of distances) and "csv" (either table). Fails with file, line and cause. */
ANNEAL_API anneal_status anneal_tsp_read(const anneal_source *source, anneal_tsp **tsp,
                                         anneal_error *error);

ANNEAL_API void anneal_tsp_free(anneal_tsp *tsp);

/* ---- Constraints. Each setter replaces what was set before, refuses an index that is no city,
 * and changes nothing if it fails. ---- */

enum {
    ANNEAL_TSP_ANY_CITY = -1
};

/* An open path does not return to its first city. */
ANNEAL_API void anneal_tsp_set_open(anneal_tsp *tsp, bool open);

/* The first and the last city of the order; either may be ANNEAL_TSP_ANY_CITY. A tour with neither
 * begins at city 0. */
ANNEAL_API anneal_status anneal_tsp_set_ends(anneal_tsp *tsp, int32_t first, int32_t last,
                                             anneal_error *error);

/* `count` pairs of cities that must be neighbours. Under asymmetric costs or precedences, the
 * second must come just after the first. */
ANNEAL_API anneal_status anneal_tsp_set_fixed_edges(anneal_tsp *tsp, size_t count,
                                                    const int32_t *pairs, anneal_error *error);

/* `count` pairs of cities, of which the first must come at some time before the second. */
ANNEAL_API anneal_status anneal_tsp_set_precedences(anneal_tsp *tsp, size_t count,
                                                    const int32_t *pairs, anneal_error *error);

/* Takes the costs from a network, for cities that have latitude and longitude. Pictures and GeoJSON
 * then follow its roads, so it is borrowed for the problem's life. Fails as its `measure` does. */
ANNEAL_API anneal_status anneal_tsp_set_network(anneal_tsp *tsp, const anneal_network *network,
                                                anneal_error *error);

/* One a city, all different. Files and messages use them; without, they count from 1. */
ANNEAL_API anneal_status anneal_tsp_set_ids(anneal_tsp *tsp, const char *const *ids,
                                            anneal_error *error);

/* Has solving also prove a lower bound, within its budget: see anneal_result_lower_bound. */
ANNEAL_API void anneal_tsp_set_bound(anneal_tsp *tsp, bool wanted);

/* ---- Looking ---- */

ANNEAL_API int32_t anneal_tsp_size(const anneal_tsp *tsp);
ANNEAL_API bool anneal_tsp_is_open(const anneal_tsp *tsp);
ANNEAL_API int32_t anneal_tsp_first(const anneal_tsp *tsp);
ANNEAL_API int32_t anneal_tsp_last(const anneal_tsp *tsp);

/* The file's; "" if there is none. */
ANNEAL_API const char *anneal_tsp_name(const anneal_tsp *tsp);

/* "m" or "km" where the rule or the file says so, else "". */
ANNEAL_API const char *anneal_tsp_unit(const anneal_tsp *tsp);

/* INFINITY for a forbidden arc; NaN unless both are cities. */
ANNEAL_API double anneal_tsp_distance(const anneal_tsp *tsp, int32_t from, int32_t to);

/* The city's id, which may be written to `buffer`; NULL if there is no such city. */
ANNEAL_API const char *anneal_tsp_id(const anneal_tsp *tsp, int32_t city,
                                     char buffer[ANNEAL_TEXT_SIZE]);

/* The city with this id, or else the only one with this name; -1 if there is none. */
ANNEAL_API int32_t anneal_tsp_find(const anneal_tsp *tsp, const char *id);

/* ---- Solving. The caller frees each *result, which can serve as a start. ---- */

/* The default moves are "k-opt" and "edge-exchange", or "or-opt" under asymmetric costs or
 * precedences. The textbook ones are "swap", "2-opt" and "insertion". Fails on senseless options,
 * and with ANNEAL_ERROR_NO_ANSWER where the constraints contradict each other. */
ANNEAL_API anneal_status anneal_tsp_solve(const anneal_tsp *tsp, const anneal_options *options,
                                          anneal_result **result, anneal_error *error);

/* Recounts an order. A broken constraint makes it infeasible, and a forbidden arc adds nothing to
 * its length. Fails unless it holds each city once. */
ANNEAL_API anneal_status anneal_tsp_evaluate(const anneal_tsp *tsp, const int32_t *order,
                                             anneal_result **result, anneal_error *error);

/* Reads and evaluates a TSPLIB tour, a list of ids, or the CSV or JSON that was written for it. */
ANNEAL_API anneal_status anneal_tsp_read_solution(const anneal_tsp *tsp,
                                                  const anneal_source *source,
                                                  anneal_result **result, anneal_error *error);

/* Writes, atomically, CSV for a name that ends in .csv or .tsv, GeoJSON for .geojson (which needs
 * latitude and longitude), and else a TSPLIB tour. A NULL result only checks that it could. */
ANNEAL_API anneal_status anneal_tsp_write_solution(const anneal_tsp *tsp,
                                                   const anneal_result *result, const char *path,
                                                   anneal_error *error);

/* Draws the route as SVG. Cities without coordinates are placed by their distances. */
ANNEAL_API anneal_status anneal_tsp_plot(const anneal_tsp *tsp, const anneal_result *result,
                                         const char *path, anneal_error *error);

ANNEAL_END_DECLARATIONS
#endif
