/* Trips as GeoJSON (RFC 7946): a line for each, along the roads if there are any, then a point for
 * each visit. */
#ifndef ANNEAL_FORMATS_TSP_GEOJSON_H
#define ANNEAL_FORMATS_TSP_GEOJSON_H

#include "spaces/metric/places.h"

/* An argument error unless the places are geographic. */
anneal_status anneal_geojson_check(const anneal_places *places, anneal_error *error);

anneal_status anneal_geojson_write(const anneal_itinerary *itinerary, const char *path,
                                   anneal_error *error);

#endif
