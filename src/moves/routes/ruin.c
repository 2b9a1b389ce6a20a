#include "moves/routes/recreate.h"

#include <float.h>

/* Tuned on the X, Solomon and Gehring-Homberger sets. */
static const double MEAN_REMOVED = 11;
static const double SHORT_STRING = 10;
static const double LONG_SHARE = 0.1;       /* of steps remove more, in longer strings */
static const double TIMED_LONG_SHARE = 0.7; /* with time windows */
static const double LONG_REMOVED = 24;
static const double LONG_STRING = 28;
static const double SPLIT_SHARE = 0.5;  /* of strings spare some stops in their middle */
static const double ENDS_SHARE = 0.9;   /* of those spare so many that only the route's ends go */
static const int32_t PATIENT_ODDS = 16; /* one step in this many never gives up early */

/* Positions first ... end - 1 go, but for `spared` of them from `gap` on. */
typedef struct cut {
    int32_t first;
    int32_t gap;
    int32_t spared;
    int32_t end;
} cut;

ANNEAL_INLINE cut choose_cut(anneal_random *random, int32_t route_stops, int32_t position,
                             int32_t removed) {
    cut chosen = {0};
    int32_t before_gap = removed;
    if (removed > 1 && removed < route_stops && anneal_draw_uniform(random) < SPLIT_SHARE) {
        const int32_t most = route_stops - removed;
        chosen.spared =
            anneal_draw_uniform(random) < ENDS_SHARE ? most : 1 + anneal_draw_index(random, most);
        before_gap = 1 + anneal_draw_index(random, removed - 1);
    }
    const int32_t span = removed + chosen.spared;
    const int32_t lowest = position - span + 1 > 1 ? position - span + 1 : 1;
    const int32_t highest = position < route_stops - span + 1 ? position : route_stops - span + 1;
    chosen.first = lowest + anneal_draw_index(random, highest - lowest + 1);
    chosen.gap = chosen.first + before_gap;
    chosen.end = chosen.first + span;
    return chosen;
}

/* Appends positions first ... end - 1 of the route to the draft, whose `count` is its last
 * position so far. */
ANNEAL_INLINE void append(const anneal_sketch *sketch, anneal_track *draft,
                          const anneal_track *route, int32_t first, int32_t end) {
    const int32_t last = draft->count;
    const float link =
        anneal_sketch_link(sketch, draft->place[last], route->place[first], first > route->count);
    anneal_track_copy(draft, last + 1, route, first, end - first);
    draft->arc[last] = link;
    draft->count += end - first;
    draft->load += route->load_to[end - 1] - route->load_to[first - 1];
    draft->length += link + (route->length_to[end - 1] - route->length_to[first]);
}

ANNEAL_INLINE void cut_route(const anneal_sketch *sketch, anneal_track *draft,
                             const anneal_track *route, cut chosen, int32_t *loose) {
    anneal_track_copy(draft, 0, route, 0, chosen.first);
    draft->count = chosen.first - 1;
    draft->load = route->load_to[draft->count];
    draft->length = route->length_to[draft->count];
    if (chosen.spared > 0)
        append(sketch, draft, route, chosen.gap, chosen.gap + chosen.spared);
    append(sketch, draft, route, chosen.end, route->count + 2);
    draft->count--;

    const int32_t removed = route->count - draft->count;
    for (int32_t i = 0; i < removed; i++)
        loose[i] =
            route->place[chosen.first + i + (chosen.first + i < chosen.gap ? 0 : chosen.spared)];
    draft->service = route->service;
    for (int32_t i = 0; sketch->limited && i < removed; i++)
        draft->service -= sketch->spots[loose[i]].service;
    draft->late = 0;
    if (sketch->timed)
        anneal_track_time(draft, sketch);
}

ANNEAL_VECTORISED static double ruin(anneal_plan *plan, anneal_random *random, double limit) {
    const anneal_sketch *sketch = plan->sketch;
    const double mean_route = (double)sketch->size / plan->route_count;
    const bool is_long =
        anneal_draw_uniform(random) < (sketch->timed ? TIMED_LONG_SHARE : LONG_SHARE);
    const double most_string = is_long ? LONG_STRING : SHORT_STRING;
    const double longest = mean_route < most_string ? mean_route : most_string;
    const double most_strings = 4 * (is_long ? LONG_REMOVED : MEAN_REMOVED) / (1 + longest) - 1;
    const int32_t strings = 1 + (int32_t)(anneal_draw_uniform(random) * most_strings);
    const int32_t seed = plan->focus[anneal_draw_index(random, plan->focus_count)];
    const int32_t *near = anneal_sketch_neighbours(sketch, seed);
    int32_t loose[ANNEAL_MOST_LOOSE_STOPS];
    int32_t count = 0;
    float budget = (float)(limit * sketch->scale) + 0.5F;

    for (int32_t k = -1; k < sketch->neighbour_count && plan->draft_count < strings; k++) {
        const anneal_whereabouts at = plan->where[k < 0 ? seed : near[k]];
        if (anneal_draft_exists(plan, at.slot))
            continue;
        const anneal_track *route = &plan->routes[at.slot];
        const double most = route->count < longest ? route->count : longest;
        const int32_t removed = 1 + (int32_t)(anneal_draw_uniform(random) * most);
        if (count + removed > ANNEAL_MOST_LOOSE_STOPS)
            break;
        anneal_track *draft = anneal_draft_begin(plan, at.slot, route->count);
        if (!draft)
            return INFINITY;
        cut_route(sketch, draft, route, choose_cut(random, route->count, at.position, removed),
                  loose + count);
        count += removed;
        budget += route->price - anneal_draft_estimate(plan, draft);
    }
    /* In a table, one stop's return can win back more than another's has cost. */
    if (sketch->leaving && anneal_draw_index(random, PATIENT_ODDS) == 0)
        budget = FLT_MAX;
    if (!anneal_routes_recreate(plan, random, loose, count, budget))
        return INFINITY;
    return anneal_drafts_price(plan);
}

double anneal_routes_ruin(anneal_plan *plan, anneal_random *random, double limit) {
    return ruin(plan, random, limit);
}
