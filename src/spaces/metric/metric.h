/* The cost of travel between places numbered from 0: by a rule over points, from a table, or from
 * the user's function. A metric is read-only once built, so threads share it.
 *
 * Costs are doubles. In an integral metric a sum of `size` arcs stays within 2^53, so such sums are
 * exact, and casting one to int64_t loses nothing. */
#ifndef ANNEAL_SPACES_METRIC_METRIC_H
#define ANNEAL_SPACES_METRIC_METRIC_H

#include "core/compiler.h"

#include <anneal/distance.h>

#include <math.h>

enum {
    ANNEAL_MOST_POINTS = 50000000,
    ANNEAL_MOST_TABLE_ROWS = 32768
};

/* How a distance is computed. The first five are inline. */
typedef enum anneal_metric_kind {
    ANNEAL_METRIC_ROUNDED,       /* EUC_2D */
    ANNEAL_METRIC_CEILING,       /* CEIL_2D */
    ANNEAL_METRIC_EUCLIDEAN,     /* unrounded, in the plane */
    ANNEAL_METRIC_INTEGER_TABLE, /* `integers` */
    ANNEAL_METRIC_REAL_TABLE,    /* `reals`; also integers past 32 bits */
    ANNEAL_METRIC_OTHER_RULE,    /* any other `rule` over `points` */
    ANNEAL_METRIC_FUNCTION,      /* a user's function over too many places to tabulate */
    ANNEAL_METRIC_HUB            /* see anneal_metric_with_hub */
} anneal_metric_kind;

/* The norm over `points` that orders pairs as the metric does, for spatial search. */
typedef enum anneal_norm {
    ANNEAL_NORM_EUCLIDEAN,
    ANNEAL_NORM_SUM,
    ANNEAL_NORM_MAX
} anneal_norm;

typedef struct anneal_metric {
    anneal_metric_kind kind;
    int32_t size;
    bool symmetric;
    bool integral;
    bool has_forbidden;
    bool has_negative;
    double longest;        /* no allowed arc is larger in magnitude; for points, only a bound */
    double forbidden_cost; /* what a forbidden arc costs: finite, yet more than any tour can save */
    uint64_t fingerprint;

    /* Geometry; `points` is NULL without it. */
    anneal_distance rule;
    anneal_norm norm;
    int32_t dimensions;  /* 2 or 3: place i is at points[i * dimensions] */
    double *points;      /* places on a globe are unit vectors here */
    double *coordinates; /* as given, anneal_rule_coordinates(rule) a place; may be `points` */

    /* Row-major tables, with a zero diagonal. */
    int32_t *integers;
    double *reals;

    anneal_distance_function *function;
    void *data;
    const struct anneal_metric *inner;
} anneal_metric;

/* Each builder fills *metric, or leaves it zeroed with an argument or memory error. */

/* Copies the points. Refuses coordinates that are not finite, or not on the globe. */
anneal_status anneal_metric_from_points(int32_t size, const double *coordinates,
                                        anneal_distance rule, anneal_metric *metric,
                                        anneal_error *error);

/* Copies a row-major table. INFINITY (INT64_MAX among integers) forbids an arc; the diagonal is
 * ignored. Symmetry and integrality are found from the values. */
anneal_status anneal_metric_from_reals(int32_t size, const double *table, anneal_metric *metric,
                                       anneal_error *error);
anneal_status anneal_metric_from_integers(int32_t size, const int64_t *table, anneal_metric *metric,
                                          anneal_error *error);

/* The same without the copy: takes `table`, also on failure. */
anneal_status anneal_metric_adopt_reals(int32_t size, double *table, anneal_metric *metric,
                                        anneal_error *error);

/* For a table that was given as integers: refuses it if their sums would not be exact. */
anneal_status anneal_metric_check_exact(const anneal_metric *metric, anneal_error *error);

/* Asks `function` about every arc once. A small instance becomes a table; a large one keeps the
 * function, and `data` must outlive it. */
anneal_status anneal_metric_from_function(int32_t size, anneal_distance_function *function,
                                          void *data, anneal_metric *metric, anneal_error *error);

/* A view of `inner` with one more place, number inner->size, that is free to reach and to leave:
 * a tour of the view is an open path of `inner`. It has no `points`, and must not be released. */
anneal_metric anneal_metric_with_hub(const anneal_metric *inner);

/* Safe on a zeroed metric. */
void anneal_metric_release(anneal_metric *metric);

/* How many doubles a point has under `rule`: 2 or 3. */
int32_t anneal_rule_coordinates(anneal_distance rule);

/* Whether points under `rule` are latitude and longitude. */
bool anneal_rule_is_geographic(anneal_distance rule);

/* One coordinate of such a point, in degrees. */
double anneal_rule_degrees(anneal_distance rule, double coordinate);

/* The least cost between two places whose `points` are `gap` apart under `norm`. For pruning. */
double anneal_metric_cost_of_gap(const anneal_metric *metric, double gap);

/* Whether rounding takes most places' distance to their nearest distinct neighbour to 0. */
bool anneal_metric_collapses(const anneal_metric *metric);

/* The out-of-line part of anneal_metric_distance. */
double anneal_metric_distance_slow(const anneal_metric *metric, int32_t from, int32_t to);

ANNEAL_INLINE double anneal_plane_gap(const double *points, int32_t from, int32_t to) {
    /* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): the plane's kinds have points */
    const double dx = points[2 * (size_t)from] - points[2 * (size_t)to];
    const double dy = points[2 * (size_t)from + 1] - points[2 * (size_t)to + 1];
    return sqrt(dx * dx + dy * dy);
}

/* Through an integer, because floor and ceil are library calls on plain x86-64. */
ANNEAL_INLINE double anneal_round_length(double length) {
    const double half_up = length + 0.5;
    return (double)(int64_t)half_up;
}

ANNEAL_INLINE double anneal_round_length_up(double length) {
    const int64_t whole = (int64_t)length;
    return (double)(whole + ((double)whole < length));
}

/* For a loop that is instantiated once a kind: with a constant `kind` the switch disappears. */
ANNEAL_INLINE double anneal_metric_distance_as(const anneal_metric *metric, anneal_metric_kind kind,
                                               int32_t from, int32_t to) {
    switch (kind) {
    case ANNEAL_METRIC_ROUNDED:
        return anneal_round_length(anneal_plane_gap(metric->points, from, to));
    case ANNEAL_METRIC_CEILING:
        return anneal_round_length_up(anneal_plane_gap(metric->points, from, to));
    case ANNEAL_METRIC_EUCLIDEAN:
        return anneal_plane_gap(metric->points, from, to);
    case ANNEAL_METRIC_INTEGER_TABLE:
        return metric->integers[(size_t)from * (size_t)metric->size + (size_t)to];
    case ANNEAL_METRIC_REAL_TABLE:
        return metric->reals[(size_t)from * (size_t)metric->size + (size_t)to];
    default:
        return anneal_metric_distance_slow(metric, from, to);
    }
}

/* Always finite: a forbidden arc costs `forbidden_cost`. From a place to itself it is 0. */
ANNEAL_INLINE double anneal_metric_distance(const anneal_metric *metric, int32_t from, int32_t to) {
    if (metric->kind == ANNEAL_METRIC_ROUNDED)
        return anneal_metric_distance_as(metric, ANNEAL_METRIC_ROUNDED, from, to);
    return anneal_metric_distance_as(metric, metric->kind, from, to);
}

ANNEAL_INLINE bool anneal_metric_forbids(const anneal_metric *metric, int32_t from, int32_t to) {
    return metric->has_forbidden &&
           anneal_metric_distance(metric, from, to) >= metric->forbidden_cost;
}

/* The same cost by the textbook formula from the coordinates as given, and INFINITY if forbidden.
 * Slow; answers are recounted with it. */
double anneal_metric_reference(const anneal_metric *metric, int32_t from, int32_t to);

#endif
