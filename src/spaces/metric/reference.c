/* Each rule as its source states it (Reinelt's TSPLIB 95, and the haversine formula). */
#include "spaces/metric/globe.h"
#include "spaces/metric/metric.h"

static double nearest_integer(double value) {
    return floor(value + 0.5);
}

static double geo_radians(double coordinate) {
    return ANNEAL_GEO_PI * anneal_rule_degrees(ANNEAL_DISTANCE_GEO, coordinate) / 180.0;
}

static double geo(const double *a, const double *b) {
    const double q1 = cos(geo_radians(a[1]) - geo_radians(b[1]));
    const double q2 = cos(geo_radians(a[0]) - geo_radians(b[0]));
    const double q3 = cos(geo_radians(a[0]) + geo_radians(b[0]));
    const double cosine = 0.5 * ((1 + q1) * q2 - (1 - q1) * q3);
    return floor(ANNEAL_GEO_KILOMETRES * acos(fmax(-1, fmin(1, cosine))) + 1);
}

static double haversine_angle(const double *a, const double *b) {
    const double radians = M_PI / 180;
    const double north = sin((a[0] - b[0]) * radians / 2);
    const double east = sin((a[1] - b[1]) * radians / 2);
    const double h = north * north + cos(a[0] * radians) * cos(b[0] * radians) * east * east;
    return 2 * asin(sqrt(fmax(0, fmin(1, h))));
}

static double by_rule(anneal_distance rule, const double *a, const double *b) {
    const double dx = fabs(a[0] - b[0]);
    const double dy = fabs(a[1] - b[1]);
    const double dz = anneal_rule_coordinates(rule) == 3 ? fabs(a[2] - b[2]) : 0;
    const double square = dx * dx + dy * dy + dz * dz;
    switch (rule) {
    case ANNEAL_DISTANCE_EUC_2D:
    case ANNEAL_DISTANCE_EUC_3D:
        return nearest_integer(sqrt(square));
    case ANNEAL_DISTANCE_CEIL_2D:
        return ceil(sqrt(square));
    case ANNEAL_DISTANCE_TENTHS:
        return floor(10 * sqrt(square) + 1e-9) / 10;
    case ANNEAL_DISTANCE_ATT:
        return ceil(sqrt(square / 10));
    case ANNEAL_DISTANCE_MAN_2D:
    case ANNEAL_DISTANCE_MAN_3D:
        return nearest_integer(dx + dy + dz);
    case ANNEAL_DISTANCE_MAX_2D:
    case ANNEAL_DISTANCE_MAX_3D:
        return nearest_integer(fmax(fmax(dx, dy), dz));
    case ANNEAL_DISTANCE_GEO:
        return geo(a, b);
    case ANNEAL_DISTANCE_GEOM:
        return floor(ANNEAL_GEOM_METRES * haversine_angle(a, b) + 1);
    case ANNEAL_DISTANCE_GREAT_CIRCLE:
        return ANNEAL_EARTH_METRES * haversine_angle(a, b);
    default:
        return sqrt(square);
    }
}

double anneal_metric_reference(const anneal_metric *metric, int32_t from, int32_t to) {
    if (from == to)
        return 0;
    if (metric->coordinates) {
        const size_t width = (size_t)anneal_rule_coordinates(metric->rule);
        return by_rule(metric->rule, metric->coordinates + (size_t)from * width,
                       metric->coordinates + (size_t)to * width);
    }
    if (anneal_metric_forbids(metric, from, to))
        return INFINITY;
    return anneal_metric_distance(metric, from, to);
}
