/* Tables of stops and tables of distances, for one vehicle or a fleet. */
#ifndef ANNEAL_FORMATS_TSP_STOPS_H
#define ANNEAL_FORMATS_TSP_STOPS_H

#include "formats/text/table.h"
#include "spaces/metric/places.h"

/* The user's own table of stops, kept to be written back. Row i is place i. */
typedef struct anneal_sheet {
    anneal_table *table;
    int32_t id_column;        /* where the places' ids come from, or -1 if they are row numbers */
    int32_t point_columns[3]; /* x, y and z (or -1), or latitude and longitude */
} anneal_sheet;

typedef enum anneal_table_kind {
    ANNEAL_TABLE_EITHER,
    ANNEAL_TABLE_STOPS,
    ANNEAL_TABLE_DISTANCES
} anneal_table_kind;

/* Reads the scanner's whole text. `headings` are further column names that the caller knows
 * ("demand|service"), or NULL; it finds those in (*sheet)->table. A table of distances leaves
 * *sheet NULL. The caller releases all three outputs, after a failure too. */
anneal_status anneal_stops_read(const anneal_scanner *scanner, anneal_table_kind kind,
                                const char *headings, anneal_sheet **sheet, anneal_places *places,
                                anneal_metric *metric, anneal_error *error);

void anneal_sheet_free(anneal_sheet *sheet);

#endif
