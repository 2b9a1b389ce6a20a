/* The map of one vehicle's route. */
#include "problems/tsp/tsp.h"

#include "core/error.h"
#include "core/number.h"
#include "core/result.h"
#include "plots/map/map.h"

anneal_status anneal_tsp_plot(const anneal_tsp *tsp, const anneal_result *result, const char *path,
                              anneal_error *error) {
    if (!tsp || !path)
        return anneal_fail_argument(error, "no %s was given", tsp ? "path" : "problem");
    ANNEAL_TRY(anneal_result_expect(result, ANNEAL_TSP_KIND, tsp->metric.size, error));
    const char *unit = anneal_tsp_unit(tsp);
    char subtitle[160];
    anneal_format(subtitle, sizeof subtitle, "%s through %d %s, length %.*g%s%s%s",
                  tsp->open ? "Path" : "Tour", result->size, result->size == 1 ? "city" : "cities",
                  fabs(result->objective) >= 1e6 || tsp->metric.integral ? 15 : 6,
                  fabs(result->objective) >= 1e6 ? round(result->objective) : result->objective,
                  unit[0] ? " " : "", unit, anneal_result_feasible(result) ? "" : ", infeasible");
    const anneal_trip trip = {result->indices, result->size, !tsp->open, result->objective, NULL};
    const bool start_matters =
        tsp->open || tsp->first >= 0 || tsp->sheet || anneal_tsp_is_directed(tsp);
    const anneal_map map = {.itinerary = {&tsp->places, &trip, 1, result->indices, start_matters},
                            .metric = &tsp->metric,
                            .title = tsp->name ? tsp->name : "Route",
                            .subtitle = subtitle};
    return anneal_map_plot(&map, path, error);
}
