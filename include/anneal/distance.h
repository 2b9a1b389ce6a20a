/* How the cost of travel between two places is measured. Shared by tours and fleets. */
#ifndef ANNEAL_DISTANCE_H
#define ANNEAL_DISTANCE_H

#include <anneal/status.h>

ANNEAL_BEGIN_DECLARATIONS

/* A rule that gives the distance between two points. A point is two doubles, or three under the
 * rules named 3D. "Rounded" means to the nearest integer, halves up, as in TSPLIB. */
typedef enum anneal_distance {
    ANNEAL_DISTANCE_EUCLIDEAN = 0,    /* x, y: the straight line, unrounded */
    ANNEAL_DISTANCE_GREAT_CIRCLE = 1, /* latitude, longitude in degrees: metres on a sphere of
                                         radius 6,371,008.8 m, unrounded */
    ANNEAL_DISTANCE_EUC_2D = 2,       /* the straight line, rounded */
    ANNEAL_DISTANCE_CEIL_2D = 3,      /* the straight line, rounded up */
    ANNEAL_DISTANCE_TENTHS = 4,       /* the straight line, cut to one decimal */
    ANNEAL_DISTANCE_ATT = 5,          /* the straight line over sqrt(10), rounded up */
    ANNEAL_DISTANCE_MAN_2D = 6,       /* the sum of the coordinates' differences, rounded */
    ANNEAL_DISTANCE_MAX_2D = 7,       /* the largest of the coordinates' differences, rounded */
    ANNEAL_DISTANCE_EUC_3D = 8,
    ANNEAL_DISTANCE_MAN_3D = 9,
    ANNEAL_DISTANCE_MAX_3D = 10,
    ANNEAL_DISTANCE_GEO = 11,         /* latitude, longitude as DDD.MM: TSPLIB's kilometres */
    ANNEAL_DISTANCE_GEOM = 12,        /* latitude, longitude in degrees: TSPLIB's metres */
    ANNEAL_DISTANCE_EUCLIDEAN_3D = 13 /* x, y, z: the straight line, unrounded */
} anneal_distance;

/* The cost of going from one place to another, or INFINITY where that is forbidden. It is never
 * asked about a place and itself. It must give the same answer every time, and may be called from
 * several threads at once. */
typedef double anneal_distance_function(int32_t from, int32_t to, void *data);

/* Receives a line of `count` points, each a latitude and a longitude. */
typedef void anneal_line_function(const double *points, int32_t count, void *data);

/* Roads that travel follows. <anneal/streets.h> makes one from a street graph; you can also fill
 * one in for a router of your own. Points are latitude and longitude in degrees. */
typedef struct anneal_network {
    size_t size;
    void *data;
    /* Sets costs[from * count + to] for every pair of points. `ids` name them in messages. */
    anneal_status (*measure)(int32_t count, const double *points, const char *const *ids,
                             double *costs, void *data, anneal_error *error);
    /* Optional: gives `line` the way from one point to another, in one call. */
    anneal_status (*follow)(const double *from, const double *to, anneal_line_function *line,
                            void *line_data, void *data, anneal_error *error);
    /* Optional: gives `line` each road, for the background of a picture. */
    void (*outline)(anneal_line_function *line, void *line_data, void *data);
} anneal_network;

ANNEAL_END_DECLARATIONS
#endif
