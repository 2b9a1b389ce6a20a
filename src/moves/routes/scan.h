/* The cheapest position for a stop in one route, a vector of positions at a time. */
#ifndef ANNEAL_MOVES_ROUTES_SCAN_H
#define ANNEAL_MOVES_ROUTES_SCAN_H

#include "moves/routes/lanes.h"

/* A stop that is looking for a position. */
typedef struct anneal_seeker {
    anneal_spot spot;
    const float *leaving; /* its rows of the tables */
    const float *arriving;
    float bias;
    float time_weight;
    bool open;
} anneal_seeker;

/* Constant in each copy of the code, so that the unused branches disappear. */
typedef struct anneal_scan_kind {
    bool tabulated;
    bool timed;
} anneal_scan_kind;

typedef struct anneal_detour {
    float in;
    float out;
    float length; /* how much longer the route gets */
} anneal_detour;

/* For the stop to follow position i. */
ANNEAL_INLINE anneal_detour anneal_scan_detour(const anneal_seeker *seeker,
                                               const anneal_track *track, int32_t i,
                                               anneal_scan_kind kind) {
    const anneal_spot *spot = &seeker->spot;
    const float in = kind.tabulated ? seeker->arriving[track->place[i]]
                                    : anneal_sketch_line(track->x[i] - spot->x,
                                                         track->y[i] - spot->y, seeker->bias);
    const float out = seeker->open && i == track->count ? 0
                      : kind.tabulated
                          ? seeker->leaving[track->place[i + 1]]
                          : anneal_sketch_line(track->x[i + 1] - spot->x, track->y[i + 1] - spot->y,
                                               seeker->bias);
    return (anneal_detour){in, out, in + out - track->arc[i]};
}

ANNEAL_INLINE anneal_floats anneal_scan_arcs(const anneal_seeker *seeker, const anneal_track *track,
                                             int32_t first, const float *row,
                                             anneal_scan_kind kind) {
    if (kind.tabulated)
        return anneal_lanes_gather(row, track->place + first);
    return anneal_lanes_line(anneal_lanes_load(track->x + first) - seeker->spot.x,
                             anneal_lanes_load(track->y + first) - seeker->spot.y, seeker->bias);
}

/* The added length and the penalty for added lateness, after each position from `first` on. */
ANNEAL_INLINE anneal_floats anneal_scan_costs(const anneal_seeker *seeker,
                                              const anneal_track *track, int32_t first,
                                              anneal_ints driven, anneal_scan_kind kind) {
    const anneal_floats in = anneal_scan_arcs(seeker, track, first, seeker->arriving, kind);
    const anneal_floats out =
        (anneal_floats)(driven & (anneal_ints)anneal_scan_arcs(seeker, track, first + 1,
                                                               seeker->leaving, kind));
    const anneal_floats arc = anneal_lanes_load(track->arc + first);
    if (!kind.timed)
        return in + out - arc;
    const anneal_floats none = {0};
    const anneal_floats leave = anneal_lanes_load(track->leave + first);
    const anneal_floats latest = anneal_lanes_load(track->latest + first + 1);
    const anneal_floats start =
        anneal_lanes_larger(leave + in, anneal_lanes_all(seeker->spot.ready));
    const anneal_floats timely = anneal_lanes_smaller(start, anneal_lanes_all(seeker->spot.due));
    const anneal_floats late =
        start - timely + anneal_lanes_larger(timely + seeker->spot.service + out - latest, none) -
        anneal_lanes_larger(leave + arc - latest, none);
    return in + out - arc + seeker->time_weight * late;
}

/* Turns the bits of a float into an integer that sorts the same way, and back. */
#define ANNEAL_SORTABLE(bits) ((bits) ^ (((bits) >> 31) & INT32_MAX))

/* Returns the least cost, and the position to follow for it, other than `barred`. The position
 * rides in the low bits of the cost, so that one minimum finds both. */
ANNEAL_INLINE float anneal_scan(const anneal_seeker *seeker, const anneal_track *track,
                                int32_t barred, anneal_scan_kind kind, int32_t *position) {
    const int32_t count = track->count;
    const int32_t mask = (int32_t)(UINT32_MAX >> __builtin_clz((uint32_t)count | 1));
    const int32_t free_arc = seeker->open ? count : -1;
    anneal_ints positions = ANNEAL_LANE_NUMBERS;
    anneal_ints least = (anneal_ints){0} + INT32_MAX;
    for (int32_t first = 0; first <= count; first += ANNEAL_LANES, positions += ANNEAL_LANES) {
        const anneal_ints bits =
            (anneal_ints)anneal_scan_costs(seeker, track, first, positions != free_arc, kind);
        const anneal_ints unusable = (positions > count) | (positions == barred);
        const anneal_ints keys = (ANNEAL_SORTABLE(bits) & ~mask) | positions;
        least = anneal_lanes_lower(least, (keys | unusable) ^ (unusable & INT32_MIN));
    }
    const int32_t key = anneal_lanes_lowest(least);
    *position = key & mask;
    const union {
        int32_t bits;
        float real;
    } pun = {ANNEAL_SORTABLE(key & ~mask)};
    return pun.real;
}

#endif
