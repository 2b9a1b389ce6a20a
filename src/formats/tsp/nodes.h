/* A TSPLIB section of numbered points: NODE_COORD_SECTION or DISPLAY_DATA_SECTION. */
#ifndef ANNEAL_FORMATS_TSP_NODES_H
#define ANNEAL_FORMATS_TSP_NODES_H

#include "formats/text/scanner.h"
#include "spaces/metric/places.h"

typedef struct anneal_nodes {
    int32_t count;
    int32_t width;       /* coordinates a node: 2 or 3 */
    double *coordinates; /* by number where the numbers run from 0 or 1, else in the file's order */
    int64_t first_number;
    char **ids;   /* packed; only for other numbers */
    int64_t line; /* of the first node */
} anneal_nodes;

/* Reads the lines that follow: `promised` of them, or all that begin with a number if that is 0.
 * Release it after a failure too. */
anneal_status anneal_nodes_read(anneal_scanner *scanner, int32_t promised, anneal_nodes *nodes,
                                anneal_error *error);
void anneal_nodes_release(anneal_nodes *nodes);

/* Moves to the next line if it begins as a number does. */
bool anneal_next_line_of_numbers(anneal_scanner *scanner);

#endif
