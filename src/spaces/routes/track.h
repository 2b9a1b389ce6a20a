/* One route as parallel arrays, in the sketch's units. Positions 1 ... count hold the stops, and
 * positions 0 and count + 1 the depot. Each array may be read and written a whole vector past
 * that. */
#ifndef ANNEAL_SPACES_ROUTES_TRACK_H
#define ANNEAL_SPACES_ROUTES_TRACK_H

#include "spaces/routes/tally.h"

#include <string.h>

enum {
    ANNEAL_LANES = 8
};

typedef struct anneal_track {
    int32_t count;
    int32_t room; /* of each array: a power of two */
    float load;
    float length;
    float service;
    float late;
    int32_t *place;
    float *x;
    float *y;
    float *arc;    /* to the next position */
    float *leave;  /* the earliest time; this and the next only with time windows */
    float *latest; /* arrival that makes no later stop late, or later than it is */

    /* Only in a settled track. */
    float *load_to; /* sums up to and including a position */
    float *length_to;
    float *length_back; /* the same stretch driven backwards */
    float price;        /* length and penalty */
    bool kept;          /* unchanged since the last keep */
    anneal_tally tally;
} anneal_track;

bool anneal_track_grow(anneal_track *track, int32_t count);
void anneal_track_release(anneal_track *track);

/* Makes room for so many stops, and keeps those it has. False if memory ran out. */
ANNEAL_INLINE bool anneal_track_reserve(anneal_track *track, int32_t count) {
    return !ANNEAL_UNLIKELY(count + 2 + ANNEAL_LANES > track->room) ||
           anneal_track_grow(track, count);
}

/* Works out all but `price`, `kept` and `tally` from `count` and `place`. */
void anneal_track_settle(anneal_track *track, const anneal_sketch *sketch);

/* Works out `leave`, `latest` and `late`. */
void anneal_track_time(anneal_track *track, const anneal_sketch *sketch);

/* The same after a stop was put in at `position`, as far as anything changes; but not `late`. */
void anneal_track_retime(anneal_track *track, const anneal_sketch *sketch, int32_t position);

static inline anneal_tally anneal_track_tally(const anneal_track *track,
                                              const anneal_sketch *sketch) {
    return anneal_tally_route(sketch, track->place[0], track->place + 1, track->count);
}

/* Arrives at a spot at `*clock` and serves it. Returns the lateness. */
ANNEAL_INLINE float anneal_spot_serve(const anneal_spot *spot, float *clock) {
    const float start = anneal_larger(*clock, spot->ready);
    const float timely = anneal_smaller(start, spot->due);
    *clock = timely + spot->service;
    return start - timely;
}

ANNEAL_INLINE void anneal_copy_lanes(void *to, const void *from) {
    char lanes[ANNEAL_LANES * sizeof(float)];
    memcpy(lanes, from, sizeof lanes);
    memcpy(to, lanes, sizeof lanes);
}

/* Copies one vector of positions: places, coordinates and arcs. */
ANNEAL_INLINE void anneal_track_copy_lanes(const anneal_track *to, int32_t to_position,
                                           const anneal_track *from, int32_t from_position) {
    anneal_copy_lanes(to->place + to_position, from->place + from_position);
    anneal_copy_lanes(to->x + to_position, from->x + from_position);
    anneal_copy_lanes(to->y + to_position, from->y + from_position);
    anneal_copy_lanes(to->arc + to_position, from->arc + from_position);
}

/* Copies `count` positions from another track, and may spoil the rest of a vector after them. */
ANNEAL_INLINE void anneal_track_copy(anneal_track *to, int32_t to_position,
                                     const anneal_track *from, int32_t from_position,
                                     int32_t count) {
    for (int32_t i = 0; i < count; i += ANNEAL_LANES)
        anneal_track_copy_lanes(to, to_position + i, from, from_position + i);
}

#endif
