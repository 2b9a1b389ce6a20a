/* A table of distances: a square, with or without labels, or one arc a row. */
#ifndef ANNEAL_FORMATS_TSP_DISTANCES_H
#define ANNEAL_FORMATS_TSP_DISTANCES_H

#include "formats/text/table.h"
#include "spaces/metric/places.h"

#define ANNEAL_FROM_HEADINGS "from|origin|source|from_id|origin_id"
#define ANNEAL_TO_HEADINGS "to|destination|target|to_id|destination_id"
#define ANNEAL_COST_HEADINGS "cost|distance|length|weight|time|duration|metres|meters|km|minutes"

/* Whether its shape or labels make it one. `has_coordinates` says that it could be stops. */
bool anneal_distances_recognise(const anneal_table *table, bool has_coordinates);

anneal_status anneal_distances_read(const anneal_scanner *scanner, const anneal_table *table,
                                    anneal_places *places, anneal_metric *metric,
                                    anneal_error *error);

#endif
