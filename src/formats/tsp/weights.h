/* How TSPLIB and VRPLIB files state their costs. */
#ifndef ANNEAL_FORMATS_TSP_WEIGHTS_H
#define ANNEAL_FORMATS_TSP_WEIGHTS_H

#include "formats/text/scanner.h"
#include "spaces/metric/metric.h"

/* Zeroed, nothing was stated. */
typedef struct anneal_weights {
    bool has_type;
    bool is_explicit;
    anneal_distance rule; /* otherwise */
    int layout;           /* FULL_MATRIX unless stated */
} anneal_weights;

/* Each takes the value of its key, EDGE_WEIGHT_TYPE or EDGE_WEIGHT_FORMAT, from the line. */
anneal_status anneal_weights_read_type(anneal_scanner *scanner, anneal_weights *weights,
                                       anneal_error *error);
anneal_status anneal_weights_read_format(anneal_scanner *scanner, anneal_weights *weights,
                                         anneal_error *error);

/* Reads what follows EDGE_WEIGHT_SECTION into a full table. The caller frees it, after a failure
 * too. */
anneal_status anneal_weights_read_table(anneal_scanner *scanner, const anneal_weights *weights,
                                        int32_t size, double **table, anneal_error *error);

/* Whether a table's entry is a word that forbids its arc. */
bool anneal_weight_forbids(anneal_token token);

/* As anneal_metric_adopt_reals, but the file gets the blame, and sums must be safe to the unit. */
anneal_status anneal_weights_adopt(const char *file, int32_t size, double *table,
                                   anneal_metric *metric, anneal_error *error);

/* As anneal_metric_from_points, but the file gets the blame, and a warning if rounding takes most
 * short distances to 0. */
anneal_status anneal_weights_from_points(const anneal_scanner *scanner, int32_t size,
                                         const double *coordinates, anneal_distance rule,
                                         anneal_metric *metric, anneal_error *error);

#endif
