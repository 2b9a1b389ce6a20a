/* A fleet's problem in single precision, laid out for vector code. Moves draw up candidates on the
 * sketch, and only those that look good enough are priced exactly. So it may be a little wrong
 * without making any answer wrong.
 *
 * Lengths and times share one unit, in which arcs are whole numbers. */
#ifndef ANNEAL_SPACES_ROUTES_SKETCH_H
#define ANNEAL_SPACES_ROUTES_SKETCH_H

#include "spaces/geometry/neighbours.h"
#include "spaces/routes/fleet.h"

typedef struct anneal_spot {
    float x;
    float y;
    float demand;
    float service;
    float ready;
    float due;
    float round_trip; /* from `depot` */
    int32_t depot;    /* the best for a route to this stop alone */
} anneal_spot;

typedef struct anneal_sketch {
    const anneal_fleet *fleet;
    size_t size;
    anneal_spot *spots;
    float *leaving;  /* [from * size + to]; NULL if arcs come from x and y */
    float *arriving; /* [to * size + from]; the same array if costs are symmetric */
    float bias;      /* added to a straight line before it is cut to a whole number */
    float capacity;
    float bend; /* an overload of e counts as e * (1 + bend * e) */

    float max_length;
    float max_duration;
    bool timed;   /* there are time windows */
    bool limited; /* there is a limit on length or duration */
    bool open;
    bool symmetric;
    double mean_demand;
    double scale;   /* sketch units in one unit of cost */
    double barrier; /* what the search pays for a forbidden arc, in units of cost */
    int32_t neighbour_count;
    int32_t *neighbours; /* the nearest places of each, depots included */
} anneal_sketch;

/* Borrows the fleet, which has at least one stop. Release the sketch even after a failure. */
anneal_status anneal_sketch_build(const anneal_fleet *fleet, const anneal_effort *effort,
                                  anneal_sketch *sketch, anneal_error *error);
void anneal_sketch_release(anneal_sketch *sketch);

ANNEAL_INLINE float anneal_larger(float a, float b) {
    return a > b ? a : b;
}

ANNEAL_INLINE float anneal_smaller(float a, float b) {
    return a < b ? a : b;
}

ANNEAL_INLINE float anneal_surplus(float amount, float limit) {
    return anneal_larger(amount - limit, 0);
}

ANNEAL_INLINE float anneal_sketch_line(float dx, float dy, float bias) {
    return (float)(int32_t)(sqrtf(dx * dx + dy * dy) + bias);
}

ANNEAL_INLINE float anneal_sketch_arc(const anneal_sketch *sketch, int32_t from, int32_t to) {
    if (sketch->leaving)
        return sketch->leaving[(size_t)from * sketch->size + (size_t)to];
    const anneal_spot *spots = sketch->spots;
    return anneal_sketch_line(spots[from].x - spots[to].x, spots[from].y - spots[to].y,
                              sketch->bias);
}

/* The same for an arc that may be a route's last, which an open route does not drive. */
ANNEAL_INLINE float anneal_sketch_link(const anneal_sketch *sketch, int32_t from, int32_t to,
                                       bool last) {
    return sketch->open && last ? 0 : anneal_sketch_arc(sketch, from, to);
}

ANNEAL_INLINE const int32_t *anneal_sketch_neighbours(const anneal_sketch *sketch, int32_t place) {
    return sketch->neighbours + (size_t)place * (size_t)sketch->neighbour_count;
}

#endif
