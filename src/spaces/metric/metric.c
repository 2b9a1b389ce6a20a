/* What all metrics share, and the distances that are not inline. */
#include "spaces/metric/metric.h"

#include "core/hash.h"
#include "spaces/metric/globe.h"

#include <stdlib.h>

/* Coordinates in tenths often give a length that is a whole number of tenths, less one ulp. */
static const double TENTHS_SLACK = 1e-9;

double anneal_metric_cost_of_gap(const anneal_metric *metric, double gap) {
    switch (metric->rule) {
    case ANNEAL_DISTANCE_EUCLIDEAN:
    case ANNEAL_DISTANCE_EUCLIDEAN_3D:
        return gap;
    case ANNEAL_DISTANCE_CEIL_2D:
        return anneal_round_length_up(gap);
    case ANNEAL_DISTANCE_TENTHS:
        return floor(10 * gap + TENTHS_SLACK) / 10;
    case ANNEAL_DISTANCE_ATT:
        return ceil(gap / sqrt(10.0) * (1 - 1e-15));
    case ANNEAL_DISTANCE_GREAT_CIRCLE:
        return ANNEAL_EARTH_METRES * anneal_chord_angle(gap);
    case ANNEAL_DISTANCE_GEO:
        return (double)(int64_t)(ANNEAL_GEO_KILOMETRES * anneal_chord_angle(gap) + 1);
    case ANNEAL_DISTANCE_GEOM:
        return (double)(int64_t)(ANNEAL_GEOM_METRES * anneal_chord_angle(gap) + 1);
    default:
        return anneal_round_length(gap);
    }
}

static double rule_distance(const anneal_metric *metric, int32_t from, int32_t to) {
    const double *a = metric->points + (size_t)from * (size_t)metric->dimensions;
    const double *b = metric->points + (size_t)to * (size_t)metric->dimensions;
    const double dx = fabs(a[0] - b[0]);
    const double dy = fabs(a[1] - b[1]);
    const double dz = metric->dimensions == 3 ? fabs(a[2] - b[2]) : 0;
    if (metric->norm == ANNEAL_NORM_SUM)
        return anneal_round_length(dx + dy + dz);
    if (metric->norm == ANNEAL_NORM_MAX) {
        const double flat = dx > dy ? dx : dy;
        return anneal_round_length(flat > dz ? flat : dz);
    }
    const double square = dx * dx + dy * dy + dz * dz;
    if (metric->rule == ANNEAL_DISTANCE_ATT)
        return anneal_round_length_up(sqrt(square / 10));
    return anneal_metric_cost_of_gap(metric, sqrt(square));
}

double anneal_metric_distance_slow(const anneal_metric *metric, int32_t from, int32_t to) {
    if (from == to)
        return 0;
    if (metric->kind == ANNEAL_METRIC_HUB) {
        const int32_t hub = metric->inner->size;
        return from == hub || to == hub ? 0 : anneal_metric_distance(metric->inner, from, to);
    }
    if (metric->kind == ANNEAL_METRIC_FUNCTION) {
        const double cost = metric->function(from, to, metric->data);
        return cost < metric->forbidden_cost ? cost : metric->forbidden_cost;
    }
    if (metric->kind == ANNEAL_METRIC_OTHER_RULE)
        return rule_distance(metric, from, to);
    return anneal_metric_distance(metric, from, to);
}

anneal_metric anneal_metric_with_hub(const anneal_metric *inner) {
    return (anneal_metric){.kind = ANNEAL_METRIC_HUB,
                           .size = inner->size + 1,
                           .symmetric = inner->symmetric,
                           .integral = inner->integral,
                           .has_forbidden = inner->has_forbidden,
                           .has_negative = inner->has_negative,
                           .longest = inner->longest,
                           .forbidden_cost = inner->forbidden_cost,
                           .fingerprint = anneal_hash_text(inner->fingerprint, "hub"),
                           .inner = inner};
}

void anneal_metric_release(anneal_metric *metric) {
    if (metric->points != metric->coordinates)
        free(metric->points);
    free(metric->coordinates);
    free(metric->integers);
    free(metric->reals);
    *metric = (anneal_metric){0};
}
