/* Metrics by a rule over points. */
#include "core/error.h"
#include "core/hash.h"
#include "core/memory.h"
#include "spaces/metric/globe.h"
#include "spaces/metric/metric.h"

static const double LARGEST_COORDINATE = 1e150; /* its square is still finite */

enum {
    COLLAPSE_SAMPLES = 15
};

int32_t anneal_rule_coordinates(anneal_distance rule) {
    const bool solid = rule == ANNEAL_DISTANCE_EUC_3D || rule == ANNEAL_DISTANCE_MAN_3D ||
                       rule == ANNEAL_DISTANCE_MAX_3D || rule == ANNEAL_DISTANCE_EUCLIDEAN_3D;
    return solid ? 3 : 2;
}

bool anneal_rule_is_geographic(anneal_distance rule) {
    return rule == ANNEAL_DISTANCE_GREAT_CIRCLE || rule == ANNEAL_DISTANCE_GEO ||
           rule == ANNEAL_DISTANCE_GEOM;
}

double anneal_rule_degrees(anneal_distance rule, double coordinate) {
    if (rule != ANNEAL_DISTANCE_GEO)
        return coordinate;
    const double whole = trunc(coordinate);
    return whole + 5.0 * (coordinate - whole) / 3.0;
}

static anneal_metric_kind kind_of(anneal_distance rule) {
    if (rule == ANNEAL_DISTANCE_EUC_2D)
        return ANNEAL_METRIC_ROUNDED;
    if (rule == ANNEAL_DISTANCE_CEIL_2D)
        return ANNEAL_METRIC_CEILING;
    return rule == ANNEAL_DISTANCE_EUCLIDEAN ? ANNEAL_METRIC_EUCLIDEAN : ANNEAL_METRIC_OTHER_RULE;
}

static anneal_norm norm_of(anneal_distance rule) {
    if (rule == ANNEAL_DISTANCE_MAN_2D || rule == ANNEAL_DISTANCE_MAN_3D)
        return ANNEAL_NORM_SUM;
    if (rule == ANNEAL_DISTANCE_MAX_2D || rule == ANNEAL_DISTANCE_MAX_3D)
        return ANNEAL_NORM_MAX;
    return ANNEAL_NORM_EUCLIDEAN;
}

static bool is_integral(anneal_distance rule) {
    return rule != ANNEAL_DISTANCE_EUCLIDEAN && rule != ANNEAL_DISTANCE_EUCLIDEAN_3D &&
           rule != ANNEAL_DISTANCE_GREAT_CIRCLE && rule != ANNEAL_DISTANCE_TENTHS;
}

/* TSPLIB's own GEO files stray off the globe, and its formula takes that in its stride. */
static anneal_status check_point(const double *point, int32_t index, anneal_distance rule,
                                 anneal_error *error) {
    for (int32_t axis = 0; axis < anneal_rule_coordinates(rule); axis++)
        if (!(fabs(point[axis]) <= LARGEST_COORDINATE))
            return anneal_fail_argument(error, "the point at index %d has the coordinate %g", index,
                                        point[axis]);
    if (rule == ANNEAL_DISTANCE_GREAT_CIRCLE && (fabs(point[0]) > 90 || fabs(point[1]) > 360))
        return anneal_fail_argument(
            error, "the point at index %d is not on the globe: latitude %g, longitude %g", index,
            point[0], point[1]);
    return ANNEAL_OK;
}

/* No two points are further apart than this, under any norm. */
static double extent_of(int32_t size, const double *coordinates, int32_t width) {
    double extent = 0;
    for (int32_t axis = 0; axis < width; axis++) {
        double low = INFINITY;
        double high = -INFINITY;
        for (int32_t i = 0; i < size; i++) {
            const double value = coordinates[(size_t)i * (size_t)width + (size_t)axis];
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        extent += high - low;
    }
    return extent;
}

static double *unit_vectors(int32_t size, const double *coordinates, anneal_distance rule) {
    double *vectors = ANNEAL_NEW(double, 3 * (size_t)size);
    const double pi = rule == ANNEAL_DISTANCE_GEO ? ANNEAL_GEO_PI : M_PI;
    for (size_t i = 0; vectors && i < (size_t)size; i++)
        anneal_unit_vector(pi * anneal_rule_degrees(rule, coordinates[2 * i]) / 180,
                           pi * anneal_rule_degrees(rule, coordinates[2 * i + 1]) / 180,
                           vectors + 3 * i);
    return vectors;
}

anneal_status anneal_metric_from_points(int32_t size, const double *coordinates,
                                        anneal_distance rule, anneal_metric *metric,
                                        anneal_error *error) {
    *metric = (anneal_metric){0};
    if (size < 1 || size > ANNEAL_MOST_POINTS)
        return anneal_fail_argument(error, "there must be 1 to %d points, not %d",
                                    ANNEAL_MOST_POINTS, size);
    if (!coordinates)
        return anneal_fail_argument(error, "no points were given");
    if ((unsigned)rule > ANNEAL_DISTANCE_EUCLIDEAN_3D)
        return anneal_fail_argument(error, "%d is not a distance rule", (int)rule);
    const int32_t width = anneal_rule_coordinates(rule);
    const size_t count = (size_t)size * (size_t)width;
    for (int32_t i = 0; i < size; i++)
        ANNEAL_TRY(check_point(coordinates + (size_t)i * (size_t)width, i, rule, error));

    const bool geographic = anneal_rule_is_geographic(rule);
    anneal_metric made = {.kind = kind_of(rule),
                          .size = size,
                          .symmetric = true,
                          .integral = is_integral(rule),
                          .forbidden_cost = INFINITY,
                          .fingerprint = anneal_hash_double((uint64_t)rule, coordinates, count),
                          .rule = rule,
                          .norm = norm_of(rule),
                          .dimensions = geographic ? 3 : width};
    const double extent = extent_of(size, coordinates, width);
    if (made.integral && !geographic && (extent + 1) * (size + 1.0) > 0x1p53)
        return anneal_fail_argument(
            error, "the points are up to %g apart, so a sum of %d distances could overflow", extent,
            size);

    made.coordinates = anneal_duplicate(coordinates, count, sizeof(double));
    made.points = geographic ? unit_vectors(size, coordinates, rule) : made.coordinates;
    if (!made.coordinates || !made.points) {
        anneal_metric_release(&made);
        return anneal_fail_memory(error);
    }
    made.longest =
        anneal_metric_cost_of_gap(&made, geographic ? extent_of(size, made.points, 3) : extent) +
        made.integral;
    *metric = made;
    return ANNEAL_OK;
}

static bool coincide(const anneal_metric *metric, int32_t a, int32_t b) {
    const size_t width = (size_t)metric->dimensions;
    for (size_t axis = 0; axis < width; axis++)
        if (metric->points[(size_t)a * width + axis] != metric->points[(size_t)b * width + axis])
            return false;
    return true;
}

bool anneal_metric_collapses(const anneal_metric *metric) {
    if (!metric->points || anneal_metric_cost_of_gap(metric, 1e-300) > 0 ||
        anneal_rule_is_geographic(metric->rule))
        return false;
    const int32_t samples = metric->size < COLLAPSE_SAMPLES ? metric->size : COLLAPSE_SAMPLES;
    int32_t collapsed = 0;
    for (int32_t sample = 0; sample < samples; sample++) {
        const int32_t place = (int32_t)((int64_t)sample * metric->size / samples);
        bool found = false;
        for (int32_t other = 0; other < metric->size && !found; other++)
            found = anneal_metric_distance(metric, place, other) == 0 &&
                    !coincide(metric, place, other);
        collapsed += found;
    }
    return 2 * collapsed > samples;
}
