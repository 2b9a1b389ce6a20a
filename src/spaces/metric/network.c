/* Places on a network of roads. */
#include "core/error.h"
#include "core/memory.h"
#include "spaces/metric/places.h"

typedef struct id_source {
    const anneal_places *places;
    char *buffer;
} id_source;

static const char *id_at(const void *data, int32_t place) {
    const id_source *source = data;
    return anneal_places_id(source->places, place, source->buffer);
}

static anneal_status check_network(const anneal_places *places, const anneal_network *network,
                                   anneal_error *error) {
    if (!network || network->size < sizeof *network || !network->measure)
        return anneal_fail_argument(error, "a network needs its `size` and a `measure` function");
    if (!places->geographic)
        return anneal_fail_argument(error, "a network needs stops with latitude and longitude");
    if (places->count > ANNEAL_MOST_TABLE_ROWS)
        return anneal_fail_argument(error, "a network takes at most %d stops, not %d",
                                    ANNEAL_MOST_TABLE_ROWS, places->count);
    return ANNEAL_OK;
}

anneal_status anneal_places_use_network(anneal_places *places, const anneal_network *network,
                                        anneal_metric *metric, anneal_error *error) {
    ANNEAL_TRY(check_network(places, network, error));
    const size_t count = (size_t)places->count;
    char buffer[ANNEAL_TEXT_SIZE];
    char **ids = anneal_texts_pack(places->count, id_at, &(id_source){places, buffer});
    double *costs = anneal_allocate(count * count, sizeof *costs);
    anneal_status status = ANNEAL_OK;
    if (!ids || !costs)
        status = anneal_fail_memory(error);
    else
        status = network->measure(places->count, places->positions, (const char *const *)ids, costs,
                                  network->data, error);
    free(ids);
    if (status != ANNEAL_OK) {
        free(costs);
        return status;
    }
    anneal_metric measured;
    ANNEAL_TRY(anneal_metric_adopt_reals(places->count, costs, &measured, error));
    anneal_metric_release(metric);
    *metric = measured;
    places->network = network;
    return ANNEAL_OK;
}

anneal_status anneal_trip_follow(const anneal_trip *trip, const anneal_places *places,
                                 anneal_line_function *line, void *data, anneal_error *error) {
    const anneal_network *network = places->network;
    const int32_t legs = trip->closed && trip->count > 1 ? trip->count : trip->count - 1;
    for (int32_t leg = 0; leg < legs; leg++) {
        const double *from = places->positions + 2 * (size_t)trip->stops[leg];
        const double *to = places->positions + 2 * (size_t)trip->stops[(leg + 1) % trip->count];
        if (network && network->follow)
            ANNEAL_TRY(network->follow(from, to, line, data, network->data, error));
        else
            line((const double[]){from[0], from[1], to[0], to[1]}, 2, data);
    }
    return ANNEAL_OK;
}
