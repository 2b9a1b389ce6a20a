#include "core/number.h"
#include "plots/map/map.h"
#include "problems/vrp/vrp.h"

#include <stdlib.h>

anneal_status anneal_vrp_plot(const anneal_vrp *vrp, const anneal_result *result, const char *path,
                              anneal_error *error) {
    anneal_map map = {0};
    void *storage = NULL;
    ANNEAL_TRY(anneal_vrp_itinerary(vrp, result, &map.itinerary, &storage, error));
    const int32_t routes = map.itinerary.trip_count;
    const int32_t stops = anneal_fleet_stop_count(&vrp->fleet);
    char subtitle[160];
    anneal_format(subtitle, sizeof subtitle, "%d stop%s on %d route%s, length %.8g%s%s", stops,
                  stops == 1 ? "" : "s", routes, routes == 1 ? "" : "s", result->objective,
                  vrp->in_metres ? " m" : "", anneal_result_feasible(result) ? "" : ", infeasible");
    map.metric = &vrp->fleet.metric;
    map.title = *anneal_vrp_name(vrp) ? vrp->name : "Routes";
    map.subtitle = subtitle;
    const anneal_status status = anneal_map_plot(&map, path, error);
    free(storage);
    return status;
}
