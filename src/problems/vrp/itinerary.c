#include "problems/vrp/vrp.h"

#include "core/memory.h"
#include "core/number.h"

typedef char label[64];

anneal_status anneal_vrp_itinerary(const anneal_vrp *vrp, const anneal_result *result,
                                   anneal_itinerary *itinerary, void **storage,
                                   anneal_error *error) {
    *storage = NULL;
    ANNEAL_TRY(anneal_vrp_expect_result(vrp, result, error));
    const int32_t count = anneal_vrp_route_count(result);
    anneal_trip *trips = anneal_allocate((size_t)count, sizeof(anneal_trip) + sizeof(label));
    if (!trips)
        return anneal_fail_memory(error);
    label *labels = (label *)(trips + count);
    for (int32_t i = 0; i < count; i++) {
        const anneal_route *route = anneal_vrp_route(result, i);
        anneal_format(labels[i], sizeof(label),
                      route->load > 0 ? "route %d, load %.10g" : "route %d", i + 1, route->load);
        trips[i] = (anneal_trip){route->stops - 1, route->stop_count + 1, !vrp->fleet.open,
                                 route->length, labels[i]};
    }
    *storage = trips;
    *itinerary =
        (anneal_itinerary){&vrp->places, trips, count, vrp->fleet.depots, vrp->fleet.depot_count};
    return ANNEAL_OK;
}
