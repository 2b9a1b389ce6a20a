/* What a VRPLIB file says beyond TSPLIB's keys. */
#ifndef ANNEAL_FORMATS_VRP_VRPLIB_H
#define ANNEAL_FORMATS_VRP_VRPLIB_H

#include "formats/tsp/tsplib.h"
#include "formats/vrp/formats.h"

typedef enum anneal_vrplib_section {
    ANNEAL_VRPLIB_DEMANDS,
    ANNEAL_VRPLIB_WINDOWS,
    ANNEAL_VRPLIB_SERVICES,
    ANNEAL_VRPLIB_DEPOTS,
    ANNEAL_VRPLIB_HOMES, /* each vehicle's depot */
    ANNEAL_VRPLIB_SECTION_COUNT
} anneal_vrplib_section;

/* In the order of the enum. */
#define ANNEAL_VRPLIB_SECTIONS                                                                     \
    "DEMAND_SECTION|TIME_WINDOW_SECTION|SERVICE_TIME_SECTION|DEPOT_SECTION|VEHICLES_DEPOT_SECTION"

/* Reads the sections whose scanners have a line, once the problem has its places. */
anneal_status anneal_vrplib_read_sections(anneal_scanner sections[ANNEAL_VRPLIB_SECTION_COUNT],
                                          anneal_vrp *vrp, anneal_error *error);

/* Reads an EDGE_WEIGHT_SECTION that holds a triangle without the diagonal that its format promises,
 * as some of TSPLIB's own do. Leaves any other alone, with file->table NULL. */
anneal_status anneal_vrplib_read_bare_triangle(anneal_scanner *scanner, anneal_tsplib *file,
                                               anneal_error *error);

#endif
