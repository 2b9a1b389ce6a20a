/* Tells which places the rows of a table are by their coordinates, where it has no ids. */
#ifndef ANNEAL_FORMATS_TSP_MATCH_H
#define ANNEAL_FORMATS_TSP_MATCH_H

#include "formats/text/table.h"
#include "spaces/metric/places.h"

/* `columns` hold what the places' positions do. Rows at one position take its places in turn, and
 * any more take the first again. */
anneal_status anneal_match_positions(const anneal_places *places, const anneal_table *table,
                                     const int32_t columns[2], int32_t *visited,
                                     anneal_error *error);

#endif
