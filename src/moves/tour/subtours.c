#include "moves/tour/subtours.h"

/* Only so many cities at each end of a segment are tried. Tuned on TSPLIB. */
static const int32_t REACH = 50;

struct mending {
    const anneal_cities *cities;
    const anneal_tour *tour;
    anneal_edit *edit;
    int16_t subtour[ANNEAL_MOST_CUTS]; /* by segment: the subtour's lowest segment */
    int32_t t[4];                      /* the best exchange so far */
    int64_t cost;
};

/* Returns the smallest subtour, or -1 if there is only one. */
static int32_t label_subtours(struct mending *mending) {
    const anneal_edit *edit = mending->edit;
    int32_t smallest = -1;
    int32_t least = mending->tour->count;
    for (int32_t segment = 0; segment < edit->count; segment++)
        mending->subtour[segment] = -1;
    for (int32_t first = 0; first < edit->count; first++) {
        if (mending->subtour[first] >= 0)
            continue;
        int32_t size = 0;
        int32_t end = 2 * first + 1;
        do {
            const int32_t segment = anneal_edit_segment_of(edit, end);
            mending->subtour[segment] = (int16_t)first;
            size += anneal_edit_size(edit, mending->tour, segment);
            end = anneal_edit_onward(edit, end);
        } while (end != 2 * first + 1);
        smallest = size < least ? first : smallest;
        least = size < least ? size : least;
    }
    return smallest;
}

/* A city's neighbours in the edited tour, and what cutting it from each gains. */
struct sides {
    int32_t to[2];
    int64_t gain[2];
};

ANNEAL_INLINE struct sides sides_at(const struct mending *mending, int32_t segment, int32_t city,
                                    int32_t position) {
    const anneal_tour *tour = mending->tour;
    const anneal_edit_end *ends = mending->edit->ends;
    const anneal_edit_end head = ends[2 * segment + 1];
    const anneal_edit_end tail = ends[head.across];
    struct sides sides;
    sides.to[0] =
        city == head.city ? ends[head.mate].city : tour->order[anneal_tour_before(tour, position)];
    sides.to[1] =
        city == tail.city ? ends[tail.mate].city : tour->order[anneal_tour_after(tour, position)];
    for (int32_t side = 0; side < 2; side++) {
        sides.gain[side] = anneal_edge_is_fixed(mending->cities, city, sides.to[side])
                               ? -ANNEAL_HUGE_COST
                               : anneal_edge_cost(mending->cities, city, sides.to[side]);
    }
    return sides;
}

static void try_city(struct mending *mending, int32_t segment, int32_t position) {
    const anneal_tour *tour = mending->tour;
    const int32_t first = anneal_edit_first(mending->edit, tour, segment);
    const int32_t size = anneal_edit_size(mending->edit, tour, segment);
    const int32_t city = tour->order[position];
    const anneal_candidates *candidates = &mending->cities->candidates[city];
    const struct sides inner = sides_at(mending, segment, city, position);
    const int64_t dearer = inner.gain[inner.gain[1] > inner.gain[0]];
    for (int32_t i = 0; i < ANNEAL_CANDIDATES; i++) {
        /* As in k-opt, the first new edge alone must not cost more than the whole may. */
        if (candidates->cost[i] - dearer >= mending->cost) {
            if (i >= ANNEAL_TIER)
                break;
            i = ANNEAL_TIER - 1;
            continue;
        }
        const int32_t other = candidates->city[i];
        const int32_t other_position = tour->position[other];
        if (anneal_tour_steps(tour, first, other_position) < size)
            continue;
        const int32_t other_segment = anneal_edit_segment_at(mending->edit, other_position);
        if (mending->subtour[other_segment] == mending->subtour[segment])
            continue;
        const struct sides outer = sides_at(mending, other_segment, other, other_position);
        for (int32_t way = 0; way < 4; way++) {
            const int32_t in = way & 1;
            const int32_t out = way >> 1;
            const int64_t cost = candidates->cost[i] - inner.gain[in] - outer.gain[out] +
                                 anneal_edge_cost(mending->cities, inner.to[in], outer.to[out]);
            if (cost < mending->cost) {
                mending->cost = cost;
                mending->t[0] = inner.to[in];
                mending->t[1] = city;
                mending->t[2] = other;
                mending->t[3] = outer.to[out];
            }
        }
    }
}

static void try_segment(struct mending *mending, int32_t segment) {
    const anneal_tour *tour = mending->tour;
    const int32_t first = anneal_edit_first(mending->edit, tour, segment);
    const int32_t size = anneal_edit_size(mending->edit, tour, segment);
    for (int32_t step = 0; step < size; step++) {
        if (step == REACH && size > 2 * REACH)
            step = size - REACH;
        try_city(mending, segment, first + step - (first + step >= tour->count ? tour->count : 0));
    }
}

bool anneal_subtours_join(const anneal_cities *cities, const anneal_tour *tour, anneal_edit *edit,
                          int64_t limit, int64_t *change) {
    struct mending mending;
    mending.cities = cities;
    mending.tour = tour;
    mending.edit = edit;
    for (int32_t smallest; (smallest = label_subtours(&mending)) >= 0;) {
        if (*change > limit || edit->count + 2 > ANNEAL_MOST_CUTS)
            return false;
        mending.cost = limit - *change + 1;
        mending.t[0] = ANNEAL_NO_CITY;
        for (int32_t segment = smallest; segment < edit->count; segment++) {
            if (mending.subtour[segment] == smallest)
                try_segment(&mending, segment);
        }
        if (mending.t[0] == ANNEAL_NO_CITY)
            return false;
        anneal_edit_exchange(edit, tour, mending.t, 2);
        *change += mending.cost;
    }
    return *change <= limit;
}
