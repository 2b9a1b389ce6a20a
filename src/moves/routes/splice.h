/* What the small moves share: each rebuilds one or two routes from a few stretches of the old
 * ones, which can be judged in constant time before anything is copied. */
#ifndef ANNEAL_MOVES_ROUTES_SPLICE_H
#define ANNEAL_MOVES_ROUTES_SPLICE_H

#include "moves/routes/moves.h"

enum {
    ANNEAL_SPLICE_NEIGHBOURS = 12,
    ANNEAL_MOST_STRETCHES = 3
};

/* Positions first ... end - 1 of a route; it may be empty. */
typedef struct anneal_stretch {
    const anneal_track *route;
    int32_t first;
    int32_t end;
    bool reversed;
} anneal_stretch;

/* A route keeps its positions up to `head` and from `tail` on, with stretches between. */
typedef struct anneal_splice {
    int32_t slot;
    int32_t head;
    int32_t tail;
    int32_t count;
    anneal_stretch stretches[ANNEAL_MOST_STRETCHES];
} anneal_splice;

/* A stop and one of its neighbours, with random bits to spare. */
typedef struct anneal_stop_pair {
    anneal_whereabouts one;
    anneal_whereabouts other;
    uint32_t bits;
} anneal_stop_pair;

/* `other` has no slot if the neighbour is a depot or outside the plan. */
ANNEAL_INLINE anneal_stop_pair anneal_draw_stop_pair(const anneal_plan *plan,
                                                     anneal_random *random) {
    const anneal_sketch *sketch = plan->sketch;
    const uint64_t bits = anneal_draw_bits(random);
    const int32_t stop = plan->focus[((bits >> 32) * (uint64_t)plan->focus_count) >> 32];
    const int32_t known = sketch->neighbour_count;
    const uint64_t choices =
        (uint64_t)(known < ANNEAL_SPLICE_NEIGHBOURS ? known : ANNEAL_SPLICE_NEIGHBOURS);
    const int32_t other =
        anneal_sketch_neighbours(sketch, stop)[((bits >> 20 & 0xfff) * choices) >> 12];
    return (anneal_stop_pair){plan->where[stop], plan->where[other],
                              (uint32_t)(bits >> 11 & 0x1ff)};
}

/* A short string that runs forward or back from a position. Three bits choose its length. */
ANNEAL_INLINE anneal_stretch anneal_stretch_from(const anneal_track *route, int32_t position,
                                                 bool forward, uint32_t bits) {
    static const uint8_t extra_stops[] = {0, 0, 0, 0, 1, 1, 2, 3};
    const int32_t extra = extra_stops[bits & 7];
    const int32_t first = forward ? position : position - extra;
    const int32_t last = first + extra;
    return (anneal_stretch){route, first > 1 ? first : 1,
                            (last < route->count ? last : route->count) + 1, false};
}

/* The change in length and in the penalty for load. Other penalties count as gone. */
ANNEAL_INLINE float anneal_splice_estimate(const anneal_plan *plan, const anneal_splice *splice) {
    const anneal_sketch *sketch = plan->sketch;
    const anneal_track *route = &plan->routes[splice->slot];
    float load = route->load_to[splice->head] + (route->load - route->load_to[splice->tail - 1]);
    float length =
        route->length_to[splice->head] + (route->length - route->length_to[splice->tail]);
    int32_t at = route->place[splice->head];
    for (int32_t i = 0; i < splice->count; i++) {
        const anneal_stretch *stretch = &splice->stretches[i];
        const anneal_track *from = stretch->route;
        const int32_t last = stretch->end - 1;
        if (last < stretch->first)
            continue;
        const float *along = stretch->reversed ? from->length_back : from->length_to;
        length +=
            anneal_sketch_arc(sketch, at, from->place[stretch->reversed ? last : stretch->first]);
        length += along[last] - along[stretch->first];
        load += from->load_to[last] - from->load_to[stretch->first - 1];
        at = from->place[stretch->reversed ? stretch->first : last];
    }
    length +=
        anneal_sketch_link(sketch, at, route->place[splice->tail], splice->tail > route->count);
    return length + anneal_plan_load_penalty(plan, load) - route->price;
}

/* Drafts and prices the splices, unless their lateness costs more than `budget`. */
double anneal_splices_price(anneal_plan *plan, const anneal_splice *splices, int32_t count,
                            float budget);

ANNEAL_INLINE double anneal_splices_propose(anneal_plan *plan, const anneal_splice *splices,
                                            int32_t count, double limit) {
    float budget = (float)(limit * plan->sketch->scale) + 0.5F;
    for (int32_t i = 0; i < count; i++)
        budget -= anneal_splice_estimate(plan, &splices[i]);
    return budget < 0 ? (double)INFINITY : anneal_splices_price(plan, splices, count, budget);
}

/* Two stretches that do not overlap trade places. */
ANNEAL_INLINE double anneal_stretches_exchange(anneal_plan *plan, anneal_stretch one,
                                               anneal_stretch other, double limit) {
    const int32_t slot = (int32_t)(one.route - plan->routes);
    if (one.route != other.route) {
        const anneal_splice splices[] = {
            {slot, one.first - 1, one.end, 1, {other}},
            {(int32_t)(other.route - plan->routes), other.first - 1, other.end, 1, {one}},
        };
        return anneal_splices_propose(plan, splices, 2, limit);
    }
    const bool in_order = one.end <= other.first;
    if (!in_order && other.end > one.first)
        return INFINITY;
    const anneal_stretch early = in_order ? one : other;
    const anneal_stretch late = in_order ? other : one;
    const anneal_splice splice = {slot,
                                  early.first - 1,
                                  late.end,
                                  3,
                                  {late, {one.route, early.end, late.first, false}, early}};
    return anneal_splices_propose(plan, &splice, 1, limit);
}

#endif
