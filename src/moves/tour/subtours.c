#include "moves/tour/subtours.h"

/* Only so many cities at each end of a segment are tried. Tuned on TSPLIB. */
static const int32_t REACH = 200;

struct mending {
    const anneal_cities *cities;
    const anneal_tour *tour;
    const anneal_edit *edit;
    int16_t subtour[ANNEAL_MOST_CUTS]; /* by segment: the subtour's lowest segment */
    int32_t *t;                        /* the best exchange so far */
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

/* `outside` has a bit for each candidate that lies in another segment. */
static void try_city(struct mending *mending, int32_t segment, int32_t position, uint32_t outside) {
    const anneal_tour *tour = mending->tour;
    const int32_t city = tour->order[position];
    const anneal_candidates *candidates = &mending->cities->candidates[city];
    const struct sides inner = sides_at(mending, segment, city, position);
    const int64_t dearer = inner.gain[inner.gain[1] > inner.gain[0]];
    /* As in k-opt, the first new edge alone must not cost more than the whole may. */
    for (int32_t i = 0; i < ANNEAL_CANDIDATES; i++)
        outside &= ~((uint32_t)(candidates->cost[i] - dearer >= mending->cost) << i);
    for (; outside; outside &= outside - 1) {
        const int32_t i = __builtin_ctz(outside);
        const int32_t other = candidates->city[i];
        const int32_t other_position = tour->position[other];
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

static void try_segment(struct mending *mending, int32_t segment, int32_t reach) {
    const anneal_tour *tour = mending->tour;
    const int32_t first = anneal_edit_first(mending->edit, tour, segment);
    const int32_t size = anneal_edit_size(mending->edit, tour, segment);
    for (int32_t step = 0; step < size; step++) {
        if (step == reach && size > 2 * reach)
            step = size - reach;
        const int32_t position = first + step - (first + step >= tour->count ? tour->count : 0);
        const int32_t city = tour->order[position];
        const int32_t *others = mending->cities->candidates[city].city;
        uint32_t outside = 0;
        for (int32_t i = 0; i < ANNEAL_CANDIDATES; i++) {
            const int32_t other = others[i] == ANNEAL_NO_CITY ? city : others[i];
            outside |= (uint32_t)(anneal_tour_steps(tour, first, tour->position[other]) >= size)
                       << i;
        }
        if (outside)
            try_city(mending, segment, position, outside);
    }
}

static bool find_join(struct mending *mending, int32_t subtour, int32_t reach, int64_t limit) {
    mending->cost = limit + 1;
    for (int32_t segment = subtour; segment < mending->edit->count; segment++) {
        if (mending->subtour[segment] == subtour)
            try_segment(mending, segment, reach);
    }
    return mending->cost <= limit;
}

static void begin_mending(struct mending *mending, const anneal_cities *cities,
                          const anneal_tour *tour, const anneal_edit *edit, int32_t *t) {
    mending->cities = cities;
    mending->tour = tour;
    mending->edit = edit;
    mending->t = t;
}

bool anneal_subtours_find_join(const anneal_cities *cities, const anneal_tour *tour,
                               const anneal_edit *edit, int32_t reach, int64_t limit, int32_t *t) {
    struct mending mending;
    begin_mending(&mending, cities, tour, edit, t);
    return find_join(&mending, label_subtours(&mending), reach, limit);
}

bool anneal_subtours_join(const anneal_cities *cities, const anneal_tour *tour, anneal_edit *edit,
                          int64_t limit, int64_t *change) {
    struct mending mending;
    int32_t t[4];
    begin_mending(&mending, cities, tour, edit, t);
    for (int32_t smallest; (smallest = label_subtours(&mending)) >= 0;) {
        if (*change > limit || edit->count + 2 > ANNEAL_MOST_CUTS ||
            !find_join(&mending, smallest, REACH, limit - *change))
            return false;
        anneal_edit_exchange(edit, tour, t, 2);
        *change += mending.cost;
    }
    return *change <= limit;
}
