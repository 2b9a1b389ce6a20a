/* The readers of a fleet's problem. Each makes *vrp, which the caller frees after a failure too. */
#ifndef ANNEAL_FORMATS_VRP_FORMATS_H
#define ANNEAL_FORMATS_VRP_FORMATS_H

#include "formats/tsp/stops.h"
#include "problems/vrp/vrp.h"

/* VRPLIB, which extends TSPLIB's CVRP files. */
anneal_status anneal_vrplib_read(anneal_scanner *scanner, anneal_vrp **vrp, anneal_error *error);

/* The layout of Solomon (1987). */
anneal_status anneal_solomon_read(anneal_scanner *scanner, anneal_vrp **vrp, anneal_error *error);

/* A table of stops, with columns for their needs, or a table of distances. */
anneal_status anneal_deliveries_read(anneal_scanner *scanner, anneal_table_kind kind,
                                     anneal_vrp **vrp, anneal_error *error);

/* Turns the outcome of a public call, which wrote to `cause`, into one that blames the file. */
static inline anneal_status anneal_vrp_blame(const char *file, anneal_status status,
                                             const anneal_error *cause, anneal_error *error) {
    if (status == ANNEAL_OK)
        return ANNEAL_OK;
    if (status == ANNEAL_ERROR_MEMORY)
        return anneal_fail_memory(error);
    return anneal_fail_input(error, file, 0, "%s", cause->message);
}

/* Makes a problem of a metric and its places, both of which it takes, also on failure. The file
 * gets the blame for a refusal. */
anneal_status anneal_vrp_from_file(const anneal_scanner *scanner, anneal_metric *metric,
                                   anneal_places *places, anneal_vrp **vrp, anneal_error *error);

/* Reads a demand, a time or a limit from the current line: a real number, 0 or more. */
anneal_status anneal_scan_amount(anneal_scanner *scanner, const char *what, double *amount,
                                 anneal_error *error);

/* Reads a place's ready and due times. */
anneal_status anneal_scan_window(anneal_scanner *scanner, anneal_place *place, anneal_error *error);

#endif
