/* An answer as CSV, one visit a row: the writer's own columns, and the user's for that place. */
#ifndef ANNEAL_FORMATS_TSP_VISITS_H
#define ANNEAL_FORMATS_TSP_VISITS_H

#include "formats/text/escape.h"
#include "formats/tsp/stops.h"

/* The columns that tell which place a row is. Without a sheet they are its id and position. */
typedef struct anneal_visit_columns {
    const anneal_places *places;
    const anneal_sheet *sheet; /* may be NULL */
    /* The writer's own headings ("route|visit_order"). A sheet that is itself an earlier answer
     * has stale columns of these names, which are left out. */
    const char *own;
} anneal_visit_columns;

/* A writer with the sheet's delimiter and decimal mark, or with tabs for a .tsv path. */
anneal_csv anneal_visits_csv(const anneal_visit_columns *columns, anneal_output *output,
                             const char *path);

/* Each adds cells to the current row. */
void anneal_visits_write_headings(const anneal_visit_columns *columns, anneal_csv *csv);
void anneal_visits_write_place(const anneal_visit_columns *columns, anneal_csv *csv, int32_t place);

/* Reads such a table back. (*visited)[row] is each row's place; the writer's own columns are in
 * *table. Fails on a row that names no place. The caller frees both, after a failure too. */
anneal_status anneal_visits_read(const anneal_visit_columns *columns, const anneal_scanner *scanner,
                                 anneal_table **table, int32_t **visited, anneal_error *error);

#endif
