#include "moves/routes/recreate.h"

#include "moves/routes/scan.h"

#include <float.h>

/* Tuned on the X, Solomon and Gehring-Homberger sets. */
static const int32_t NEAR_STOPS = 12;      /* whose routes a stop tries */
static const int32_t WIDE_ODDS = 10;       /* in one step of this many it tries other routes too, */
static const int32_t WIDE_POSITIONS = 300; /* up to this many positions in all */
static const int32_t BLINK_ODDS = 100;     /* one stop in this many overlooks its best position */
static const int32_t NEW_ROUTE_ODDS = 64;  /* one step in this many begins with a new route */

enum {
    MOST_TRACKS = 128
};

typedef struct offer {
    float cost;
    int32_t position;
    const anneal_track *track; /* a draft or a settled route */
} offer;

typedef struct hunt {
    anneal_seeker seeker;
    offer best;
    offer blinked; /* a position to overlook */
} hunt;

ANNEAL_INLINE float load_cost(const anneal_plan *plan, const anneal_track *track, float demand) {
    return anneal_plan_load_penalty(plan, track->load + demand) -
           anneal_plan_load_penalty(plan, track->load);
}

ANNEAL_INLINE float limit_cost(const anneal_plan *plan, const anneal_track *track, float detour,
                               float service) {
    return anneal_plan_limit_penalty(plan, track->length + detour, track->service + service) -
           anneal_plan_limit_penalty(plan, track->length, track->service);
}

ANNEAL_INLINE void consider(const anneal_plan *plan, hunt *search, const anneal_track *track,
                            float overload, anneal_scan_kind kind) {
    const anneal_seeker *seeker = &search->seeker;
    const int32_t barred =
        search->blinked.track && track == search->blinked.track ? search->blinked.position : -1;
    offer found = {.track = track};
    found.cost = anneal_scan(seeker, track, barred, kind, &found.position);
    if (plan->sketch->limited)
        found.cost +=
            limit_cost(plan, track, anneal_scan_detour(seeker, track, found.position, kind).length,
                       seeker->spot.service);
    found.cost += overload;
    const bool better = found.cost < search->best.cost;
    search->best.track = better ? track : search->best.track;
    search->best.position = better ? found.position : search->best.position;
    search->best.cost = anneal_smaller(found.cost, search->best.cost);
}

/* The least spare capacity with which a route could still make the best offer. */
ANNEAL_INLINE float least_spare(const anneal_plan *plan, const hunt *search) {
    const float demand = search->seeker.spot.demand;
    const float affordable = search->best.cost / plan->sketch_weights[ANNEAL_RULE_LOAD];
    return affordable > demand ? -FLT_MAX : demand - anneal_larger(affordable, 0);
}

/* The untouched routes that serve a neighbour and have room. */
ANNEAL_INLINE int32_t list_near(const anneal_plan *plan, int32_t stop, float needed,
                                const anneal_track **tracks) {
    const int32_t *near = anneal_sketch_neighbours(plan->sketch, stop);
    const int32_t known = plan->sketch->neighbour_count;
    uint64_t seen = 0; /* by the low bits of the slot; a clash only loses a route */
    int32_t count = 0;
    for (int32_t k = 0; k < (known < NEAR_STOPS ? known : NEAR_STOPS); k++) {
        const int32_t slot = plan->where[near[k]].slot;
        const uint64_t bit = (uint64_t)(plan->spare[slot] >= needed) << (slot & 63);
        tracks[count] = plan->routes + (slot & ~(slot >> 31));
        count += (bit & ~seen) != 0;
        seen |= bit;
    }
    return count;
}

/* Adds any that have room, from the slot `first` round, until they are long enough together. */
ANNEAL_INLINE int32_t list_wide(const anneal_plan *plan, int32_t first, float needed,
                                const anneal_track **tracks, int32_t count) {
    int32_t positions = 0;
    for (int32_t k = 0; k < plan->route_count; k++) {
        const int32_t slot = first + k - (first + k < plan->route_count ? 0 : plan->route_count);
        if (plan->spare[slot] < needed)
            continue;
        tracks[count++] = &plan->routes[slot];
        positions += plan->routes[slot].count + ANNEAL_LANES;
        if (positions >= WIDE_POSITIONS || count == MOST_TRACKS)
            break;
    }
    return count;
}

/* The drafts go first, since their offer rules out most other routes. */
ANNEAL_INLINE void search_tracks(const anneal_plan *plan, hunt *search, int32_t stop, int32_t wide,
                                 anneal_scan_kind kind) {
    const anneal_track *tracks[MOST_TRACKS];
    const int32_t drafts = plan->draft_count;
    for (int32_t i = 0, count = drafts;; i++) {
        if (i == drafts) {
            const float needed = least_spare(plan, search);
            const int32_t near = list_near(plan, stop, needed, tracks);
            count += wide < 0 ? near : list_wide(plan, wide, needed, tracks, near);
        }
        if (i == count)
            return;
        const anneal_track *track = i < drafts ? &plan->drafts[i] : tracks[i - drafts];
        const float overload = load_cost(plan, track, search->seeker.spot.demand);
        if (track->count > 0 && overload < search->best.cost)
            consider(plan, search, track, overload, kind);
    }
}

static float lone_route_cost(const anneal_plan *plan, int32_t depot, int32_t stop) {
    const anneal_sketch *sketch = plan->sketch;
    const anneal_spot *spot = &sketch->spots[stop];
    const float in = anneal_sketch_arc(sketch, depot, stop);
    const float out = anneal_sketch_link(sketch, stop, depot, true);
    float clock = sketch->spots[depot].ready + in;
    float late = anneal_spot_serve(spot, &clock);
    late += sketch->open ? 0 : anneal_surplus(clock + out, sketch->spots[depot].due);
    return in + out + plan->sketch_weights[ANNEAL_RULE_TIME] * late +
           anneal_plan_load_penalty(plan, spot->demand) +
           anneal_plan_limit_penalty(plan, in + out, spot->service);
}

/* An emptied draft, or a new one, as a route from this depot. */
static anneal_track *open_route(anneal_plan *plan, int32_t depot) {
    anneal_track *draft = NULL;
    for (int32_t i = 0; i < plan->draft_count && !draft; i++)
        draft = plan->drafts[i].count == 0 ? &plan->drafts[i] : NULL;
    draft = draft ? draft : anneal_draft_begin(plan, ANNEAL_NO_SLOT, 1);
    if (!draft)
        return NULL;
    draft->count = 0;
    draft->place[0] = draft->place[1] = depot;
    anneal_track_settle(draft, plan->sketch);
    return draft;
}

/* Drafts an empty route from one of these depots, if that beats the best offer. */
static void offer_new_route(anneal_plan *plan, int32_t stop, const int32_t *depots, int32_t count,
                            offer *best) {
    int32_t home = -1;
    float least = best->cost;
    for (int32_t i = 0; i < count; i++) {
        const float cost = lone_route_cost(plan, depots[i], stop);
        if (cost < least && anneal_drafts_leave_vehicle(plan, depots[i])) {
            least = cost;
            home = depots[i];
        }
    }
    const anneal_track *draft = home < 0 ? NULL : open_route(plan, home);
    if (draft)
        *best = (offer){least, 0, draft};
}

ANNEAL_INLINE anneal_track *draft_of(anneal_plan *plan, const anneal_track *track,
                                     anneal_scan_kind kind) {
    if ((uintptr_t)track - (uintptr_t)plan->drafts < sizeof plan->drafts) {
        anneal_track *draft = &plan->drafts[track - plan->drafts];
        if (anneal_track_reserve(draft, draft->count + 1))
            return draft;
        plan->out_of_memory = true;
        return NULL;
    }
    anneal_track *draft =
        anneal_draft_begin(plan, (int32_t)(track - plan->routes), track->count + 1);
    if (!draft)
        return NULL;
    draft->count = track->count;
    draft->load = track->load;
    draft->length = track->length;
    draft->service = track->service;
    anneal_track_copy(draft, 0, track, 0, track->count + 2);
    for (int32_t i = 0; kind.timed && i < track->count + 2; i += ANNEAL_LANES) {
        anneal_copy_lanes(draft->leave + i, track->leave + i);
        anneal_copy_lanes(draft->latest + i, track->latest + i);
    }
    return draft;
}

ANNEAL_INLINE void insert(const anneal_sketch *sketch, anneal_track *draft, int32_t after,
                          int32_t stop, const anneal_seeker *seeker, anneal_scan_kind kind) {
    const anneal_detour detour = anneal_scan_detour(seeker, draft, after, kind);
    const int32_t position = after + 1;
    const anneal_track arrays = *draft;
    for (int32_t i = position + ((draft->count - after) & -ANNEAL_LANES); i >= position;
         i -= ANNEAL_LANES) {
        anneal_track_copy_lanes(&arrays, i + 1, &arrays, i);
        if (kind.timed) {
            anneal_copy_lanes(arrays.leave + i + 1, arrays.leave + i);
            anneal_copy_lanes(arrays.latest + i + 1, arrays.latest + i);
        }
    }
    arrays.place[position] = stop;
    arrays.x[position] = seeker->spot.x;
    arrays.y[position] = seeker->spot.y;
    arrays.arc[after] = detour.in;
    arrays.arc[position] = detour.out;
    draft->count++;
    draft->load += seeker->spot.demand;
    draft->service += seeker->spot.service;
    draft->length += detour.length;
    if (kind.timed && sketch->max_duration < INFINITY)
        anneal_track_time(draft, sketch);
    else if (kind.timed)
        anneal_track_retime(draft, sketch, position);
}

/* `wide` is the slot at which a wide search begins, or -1. With a `home`, the stop must begin a
 * route from that depot. Returns what it costs, or INFINITY if the stop is left loose. */
ANNEAL_INLINE float place_stop(anneal_plan *plan, int32_t stop, const int32_t *home, bool blinks,
                               int32_t wide, float budget, anneal_scan_kind kind) {
    const anneal_sketch *sketch = plan->sketch;
    const anneal_fleet *fleet = sketch->fleet;
    hunt search = {.seeker = {.spot = sketch->spots[stop],
                              .bias = sketch->bias,
                              .open = sketch->open,
                              .time_weight = plan->sketch_weights[ANNEAL_RULE_TIME]}};
    if (kind.tabulated) {
        search.seeker.leaving = sketch->leaving + (size_t)stop * sketch->size;
        search.seeker.arriving = sketch->arriving + (size_t)stop * sketch->size;
    }
    search.best.cost = budget;
    while (!home) {
        search_tracks(plan, &search, stop, wide, kind);
        if (!blinks || !search.best.track)
            break;
        search.blinked = search.best;
        search.best = (offer){.cost = budget};
        blinks = false;
    }
    offer best = search.best;
    if (search.seeker.spot.round_trip < best.cost)
        offer_new_route(plan, stop, home ? home : fleet->depots, home ? 1 : fleet->depot_count,
                        &best);
    anneal_track *draft = best.track ? draft_of(plan, best.track, kind) : NULL;
    if (!draft)
        return INFINITY;
    insert(sketch, draft, best.position, stop, &search.seeker, kind);
    return best.cost;
}

/* At random, largest demand first, farthest first or nearest first; with time windows also the
 * narrowest, the earliest or the latest first. */
ANNEAL_INLINE void choose_order(const anneal_sketch *sketch, anneal_random *random,
                                const int32_t *stops, int32_t count, int32_t *ordered) {
    static const char orders[] = "rrrrddddffnwwwwel";
    const char order = orders[anneal_draw_index(random, sketch->timed ? 17 : 11)];
    const uint32_t salt = (uint32_t)anneal_draw_bits(random) | 1;
    int32_t keys[ANNEAL_MOST_LOOSE_STOPS];
    for (int32_t i = 0; i < ANNEAL_MOST_LOOSE_STOPS; i++)
        keys[i] = INT32_MAX;
    for (int32_t i = 0; i < count; i++) {
        const anneal_spot *spot = &sketch->spots[stops[i]];
        uint32_t noise = ((uint32_t)stops[i] + salt) * 0x9e3779b1U;
        noise = (noise ^ (noise >> 15)) * salt;
        const float value = order == 'r'   ? (float)(noise >> 8)
                            : order == 'd' ? -spot->demand
                            : order == 'f' ? -spot->round_trip
                            : order == 'n' ? spot->round_trip
                            : order == 'w' ? spot->due - spot->ready
                            : order == 'e' ? spot->ready
                                           : -spot->due;
        const union {
            float real;
            int32_t bits;
        } pun = {value};
        keys[i] = (ANNEAL_SORTABLE(pun.bits) & ~0xfff) | (int32_t)(noise >> 26 << 6) | i;
    }
    for (int32_t first = 0; first < count; first += ANNEAL_LANES) {
        anneal_ints own;
        anneal_ints ranks = {0};
        anneal_copy_lanes(&own, keys + first);
        for (int32_t j = 0; j < count; j++)
            ranks -= own > keys[j];
        for (int32_t i = first; i < count && i < first + ANNEAL_LANES; i++)
            ordered[ranks[i - first]] = stops[i];
    }
}

ANNEAL_VECTORISED static bool recreate(anneal_plan *plan, anneal_random *random,
                                       const int32_t *stops, int32_t count, float budget) {
    const anneal_scan_kind kind = {plan->sketch->leaving != NULL, plan->sketch->timed};
    const bool unbounded = budget == INFINITY;
    const int32_t wide = unbounded || anneal_draw_index(random, WIDE_ODDS) == 0
                             ? anneal_draw_index(random, plan->route_count)
                             : -1;
    const int32_t blink = unbounded ? -1 : anneal_draw_index(random, BLINK_ODDS);
    const anneal_fleet *fleet = plan->sketch->fleet;
    const int32_t *home = !unbounded && anneal_draw_index(random, NEW_ROUTE_ODDS) == 0
                              ? fleet->depots + anneal_draw_index(random, fleet->depot_count)
                              : NULL;
    int32_t order[ANNEAL_MOST_LOOSE_STOPS];
    choose_order(plan->sketch, random, stops, count, order);
    for (int32_t i = 0; i < count; i++) {
        const float cost =
            place_stop(plan, order[i], i == 0 ? home : NULL, i == blink, wide, budget, kind);
        if (cost == INFINITY)
            return false;
        budget -= cost;
    }
    return true;
}

bool anneal_routes_recreate(anneal_plan *plan, anneal_random *random, const int32_t *stops,
                            int32_t count, float budget) {
    return recreate(plan, random, stops, count, budget);
}
