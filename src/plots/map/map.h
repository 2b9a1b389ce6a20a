/* A picture of trips between places: one in blue, or several in colours with a legend of their
 * labels, over the roads if there are any. */
#ifndef ANNEAL_PLOTS_MAP_MAP_H
#define ANNEAL_PLOTS_MAP_MAP_H

#include "spaces/metric/places.h"

typedef struct anneal_map {
    anneal_itinerary itinerary;
    const anneal_metric *metric; /* lays out places that have no positions; shows the direction */
    const char *title;
    const char *subtitle;
} anneal_map;

anneal_status anneal_map_plot(const anneal_map *map, const char *path, anneal_error *error);

#endif
