/* TSPLIB's TSP, ATSP and SOP files (Reinelt, 1995). */
#ifndef ANNEAL_FORMATS_TSP_TSPLIB_H
#define ANNEAL_FORMATS_TSP_TSPLIB_H

#include "formats/text/scanner.h"
#include "formats/tsp/nodes.h"
#include "formats/tsp/weights.h"

#include <anneal/tsp.h>

/* What a file says, before it is checked as a whole. */
typedef struct anneal_tsplib {
    anneal_token name;
    bool is_sop;
    bool claims_symmetry;
    int32_t dimension; /* 0 until it is stated */
    anneal_weights weights;
    double *table;
    anneal_nodes nodes;
    anneal_nodes display;
    anneal_scanner fixed_section; /* where the fixed edges are, if its line is not 0 */

    /* For a format that extends this one: is offered each key first, and sets *taken if it read
     * it. May be NULL. */
    anneal_status (*own_key)(anneal_scanner *scanner, anneal_token key, struct anneal_tsplib *file,
                             bool *taken, anneal_error *error);
    void *data;
} anneal_tsplib;

/* Fills a zeroed *file. Release it after a failure too. */
anneal_status anneal_tsplib_parse(anneal_scanner *scanner, anneal_tsplib *file,
                                  anneal_error *error);
void anneal_tsplib_release(anneal_tsplib *file);

/* Fills both from what was parsed. The caller releases them, after a failure too. */
anneal_status anneal_tsplib_build(const anneal_scanner *scanner, anneal_tsplib *file,
                                  anneal_metric *metric, anneal_places *places,
                                  anneal_error *error);

/* Parses, and fills a problem from anneal_tsp_allocate. */
anneal_status anneal_tsplib_read(anneal_scanner *scanner, anneal_tsp *tsp, anneal_error *error);

#endif
