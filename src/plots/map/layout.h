/* Positions for places that have only distances. */
#ifndef ANNEAL_PLOTS_MAP_LAYOUT_H
#define ANNEAL_PLOTS_MAP_LAYOUT_H

#include "spaces/metric/metric.h"

/* An x and a y for each place, as far apart as their costs suggest; NULL if memory runs out. */
double *anneal_map_layout(const anneal_metric *metric);

#endif
