/* Vectors of positions, in the compiler's portable form. */
#ifndef ANNEAL_MOVES_ROUTES_LANES_H
#define ANNEAL_MOVES_ROUTES_LANES_H

#include "spaces/routes/track.h"

/* These functions are always inlined, so it does not matter how vectors would be passed. */
#pragma GCC diagnostic ignored "-Wpragmas"
#pragma GCC diagnostic ignored "-Wpsabi"

typedef float anneal_floats __attribute__((vector_size(ANNEAL_LANES * sizeof(float)), aligned(16)));
typedef int32_t anneal_ints
    __attribute__((vector_size(ANNEAL_LANES * sizeof(int32_t)), aligned(16)));

#define ANNEAL_LANE_NUMBERS ((anneal_ints){0, 1, 2, 3, 4, 5, 6, 7})
#define ANNEAL_EACH_LANE _Pragma("GCC unroll 1") for (int lane = 0; lane < ANNEAL_LANES; lane++)

ANNEAL_INLINE anneal_floats anneal_lanes_load(const float *from) {
    anneal_floats lanes = {0};
    memcpy(&lanes, from, sizeof lanes);
    return lanes;
}

ANNEAL_INLINE anneal_floats anneal_lanes_gather(const float *row, const int32_t *at) {
    return (anneal_floats){row[at[0]], row[at[1]], row[at[2]], row[at[3]],
                           row[at[4]], row[at[5]], row[at[6]], row[at[7]]};
}

ANNEAL_INLINE anneal_floats anneal_lanes_all(float value) {
    return (anneal_floats){value, value, value, value, value, value, value, value};
}

ANNEAL_INLINE anneal_floats anneal_lanes_larger(anneal_floats a, anneal_floats b) {
    anneal_floats larger = {0};
    ANNEAL_EACH_LANE larger[lane] = a[lane] > b[lane] ? a[lane] : b[lane];
    return larger;
}

ANNEAL_INLINE anneal_floats anneal_lanes_smaller(anneal_floats a, anneal_floats b) {
    anneal_floats smaller = {0};
    ANNEAL_EACH_LANE smaller[lane] = a[lane] < b[lane] ? a[lane] : b[lane];
    return smaller;
}

ANNEAL_INLINE anneal_ints anneal_lanes_lower(anneal_ints a, anneal_ints b) {
    anneal_ints lower = {0};
    ANNEAL_EACH_LANE lower[lane] = a[lane] < b[lane] ? a[lane] : b[lane];
    return lower;
}

ANNEAL_INLINE int32_t anneal_lanes_lowest(anneal_ints lanes) {
    int32_t lowest = INT32_MAX;
    ANNEAL_EACH_LANE lowest = lanes[lane] < lowest ? lanes[lane] : lowest;
    return lowest;
}

/* As anneal_sketch_line. */
ANNEAL_INLINE anneal_floats anneal_lanes_line(anneal_floats dx, anneal_floats dy, float bias) {
    const anneal_floats square = dx * dx + dy * dy;
    anneal_floats root = {0};
    ANNEAL_EACH_LANE root[lane] = sqrtf(square[lane]);
    return __builtin_convertvector(__builtin_convertvector(root + bias, anneal_ints),
                                   anneal_floats);
}

#endif
