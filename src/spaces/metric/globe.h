/* The constants of the rules that measure on a sphere. */
#ifndef ANNEAL_SPACES_METRIC_GLOBE_H
#define ANNEAL_SPACES_METRIC_GLOBE_H

#include <math.h>

#define ANNEAL_EARTH_METRES 6371008.8
#define ANNEAL_GEO_KILOMETRES 6378.388
#define ANNEAL_GEOM_METRES 6378388.0
#define ANNEAL_GEO_PI 3.141592 /* TSPLIB's published lengths depend on these few digits */

static inline void anneal_unit_vector(double latitude, double longitude, double vector[3]) {
    vector[0] = cos(latitude) * cos(longitude);
    vector[1] = cos(latitude) * sin(longitude);
    vector[2] = sin(latitude);
}

/* The angle between two unit vectors that are `chord` apart. */
static inline double anneal_chord_angle(double chord) {
    return 2 * asin(chord < 2 ? chord / 2 : 1);
}

#endif
