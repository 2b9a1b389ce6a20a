/* A pending change to a tour: some edges cut, and the loose ends joined anew. Moves work on it in
 * time that depends only on the number of cuts, and the tour's arrays are rewritten only for a
 * candidate that is accepted.
 *
 * Cut i has two ends: 2i, the city before it in the array, and 2i + 1, the city after. Segment i
 * runs from end 2i + 1 to the next cut. */
#ifndef ANNEAL_SPACES_TOUR_EDIT_H
#define ANNEAL_SPACES_TOUR_EDIT_H

#include "spaces/tour/tour.h"

enum {
    ANNEAL_MOST_CUTS = 256
};

typedef struct anneal_edit_end {
    int32_t city;
    int16_t mate;   /* the end that it is joined to */
    int16_t across; /* the other end of its segment */
} anneal_edit_end;

typedef struct anneal_edit {
    int32_t count;                      /* of cuts; 0 empties the edit */
    int32_t position[ANNEAL_MOST_CUTS]; /* of each cut's first end */
    anneal_edit_end ends[2 * ANNEAL_MOST_CUTS];
} anneal_edit;

void anneal_edit_copy(anneal_edit *to, const anneal_edit *from);

/* Takes an alternating cycle t of 2 * `edges` cities: removes each edge t[2i], t[2i + 1] of the
 * edited tour, and joins each t[2i + 1] to the next. The result may be several subtours. There
 * must be room for `edges` more cuts. */
void anneal_edit_exchange(anneal_edit *edit, const anneal_tour *tour, const int32_t *t,
                          int32_t edges);

/* Rewrites the tour, which must be whole. The edit then describes the past, until emptied. */
void anneal_edit_apply(const anneal_edit *edit, anneal_tour *tour);

/* The segment that holds a position. Unsigned differences wrap round just as the tour does. */
ANNEAL_INLINE int32_t anneal_edit_segment_at(const anneal_edit *edit, int32_t position) {
    uint64_t nearest = UINT64_MAX;
    for (int32_t cut = 0; cut < edit->count; cut++) {
        const uint64_t key = (uint64_t)(uint32_t)(position - 1 - edit->position[cut]) << 32;
        nearest = (key | (uint32_t)cut) < nearest ? key | (uint32_t)cut : nearest;
    }
    return (int32_t)(uint32_t)nearest;
}

ANNEAL_INLINE int32_t anneal_edit_first(const anneal_edit *edit, const anneal_tour *tour,
                                        int32_t segment) {
    return anneal_tour_after(tour, edit->position[segment]);
}

ANNEAL_INLINE int32_t anneal_edit_last(const anneal_edit *edit, int32_t segment) {
    return edit->position[edit->ends[2 * segment + 1].across / 2];
}

ANNEAL_INLINE int32_t anneal_edit_size(const anneal_edit *edit, const anneal_tour *tour,
                                       int32_t segment) {
    return 1 + anneal_tour_steps(tour, anneal_edit_first(edit, tour, segment),
                                 anneal_edit_last(edit, segment));
}

/* Having entered a segment at `end`, the end at which the edited tour enters the next. */
ANNEAL_INLINE int32_t anneal_edit_onward(const anneal_edit *edit, int32_t end) {
    return edit->ends[edit->ends[end].across].mate;
}

ANNEAL_INLINE int32_t anneal_edit_segment_of(const anneal_edit *edit, int32_t end) {
    return (end & 1 ? end : edit->ends[end].across) / 2;
}

#endif
