/* Finds places by their ids in constant time, to read a solution. */
#ifndef ANNEAL_FORMATS_TSP_FINDER_H
#define ANNEAL_FORMATS_TSP_FINDER_H

#include "formats/text/names.h"
#include "spaces/metric/places.h"

typedef struct anneal_finder {
    const anneal_places *places;
    anneal_names ids;
} anneal_finder;

/* Close it after a failure too. */
anneal_status anneal_finder_open(anneal_finder *finder, const anneal_places *places,
                                 anneal_error *error);
void anneal_finder_close(anneal_finder *finder);

/* The place, or -1. */
int32_t anneal_finder_find(const anneal_finder *finder, anneal_token id);

/* The names as the ids of places. */
anneal_status anneal_names_pack(const anneal_names *names, char ***ids, anneal_error *error);

#endif
