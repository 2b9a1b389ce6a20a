#include "moves/routes/graft.h"

#include "core/memory.h"

/* Tuned on the X and Solomon sets. */
static const int32_t MOST_ROUTES = 20;
static const double MOST_ROUTE_SHARE = 0.5;

typedef struct parent_route {
    const int32_t *stops;
    int32_t count;
    int32_t shared; /* stops that are on the other parent's chosen routes */
    int32_t round;  /* in which it was chosen, or 0 */
} parent_route;

typedef struct parent {
    parent_route *routes;
    int32_t route_count;
    int32_t *route_of; /* by place */
    int32_t stops;     /* on the chosen routes */
    int32_t shared;    /* of those, when they were chosen */
} parent;

static bool index_parent(const anneal_fleet *fleet, const anneal_sequence *sequence, parent *side) {
    side->routes = ANNEAL_NEW(parent_route, sequence->length - anneal_fleet_stop_count(fleet));
    side->route_of = ANNEAL_NEW(int32_t, fleet->size);
    if (!side->routes || !side->route_of)
        return false;
    for (int32_t i = 0; i < sequence->length; i++) {
        const int32_t place = sequence->places[i];
        if (fleet->places[place].is_depot) {
            side->routes[side->route_count++].stops = sequence->places + i + 1;
        } else {
            side->routes[side->route_count - 1].count++;
            side->route_of[place] = side->route_count - 1;
        }
    }
    return true;
}

static bool has_twin(const parent_route *route, const parent *other) {
    const int32_t twin = other->route_of[route->stops[0]];
    for (int32_t i = 1; i < route->count; i++)
        if (other->route_of[route->stops[i]] != twin)
            return false;
    return other->routes[twin].count == route->count &&
           other->routes[twin].stops[-1] == route->stops[-1];
}

static void choose(parent *side, parent_route *route, parent *other, int32_t round) {
    route->round = round;
    side->stops += route->count;
    side->shared += route->shared;
    for (int32_t i = 0; i < route->count; i++)
        other->routes[other->route_of[route->stops[i]]].shared++;
}

/* Chooses the route that lies most within the other parent's choice. */
static void choose_next(parent *side, parent *other, int32_t round) {
    parent_route *best = NULL;
    for (parent_route *route = side->routes; route < side->routes + side->route_count; route++)
        if (!route->round && route->shared > 0 &&
            (!best || (int64_t)route->shared * best->count > (int64_t)best->shared * route->count))
            best = route;
    if (best)
        choose(side, best, other, round);
}

static void take_back_after(parent *side, int32_t round) {
    for (int32_t i = 0; i < side->route_count; i++)
        if (side->routes[i].round > round)
            side->routes[i].round = 0;
}

/* Grows both choices a route at a time, and goes back to where they fitted each other best. */
static bool choose_routes(parent *host, parent *donor, anneal_random *random) {
    parent_route *first = NULL;
    for (int32_t i = 0, candidates = 0; i < host->route_count; i++)
        if (!has_twin(&host->routes[i], donor) && anneal_draw_index(random, ++candidates) == 0)
            first = &host->routes[i];
    if (!first)
        return false;
    const int32_t most = (int32_t)fmax(1, fmin(MOST_ROUTES, MOST_ROUTE_SHARE * host->route_count));
    const int32_t rounds = 1 + anneal_draw_index(random, most);
    int32_t best = 1;
    double least = INFINITY;
    choose(host, first, donor, 1);
    for (int32_t round = 1; round <= rounds; round++) {
        if (round > 1)
            choose_next(host, donor, round);
        choose_next(donor, host, round);
        const int32_t stops = host->stops + donor->stops;
        const double misfit = (1.0 + stops - 2 * (host->shared + donor->shared)) / stops;
        best = misfit < least ? round : best;
        least = fmin(misfit, least);
    }
    take_back_after(host, best);
    take_back_after(donor, best);
    return true;
}

static bool is_chosen(const parent *side, int32_t stop) {
    return side->routes[side->route_of[stop]].round > 0;
}

/* Appends the side's chosen routes, or its others. With `yields`, they give up the stops that the
 * other parent brings. */
static void append_routes(const parent *side, const parent *other, bool chosen, bool yields,
                          anneal_sequence *child) {
    for (const parent_route *route = side->routes; route < side->routes + side->route_count;
         route++) {
        if ((route->round > 0) != chosen)
            continue;
        const int32_t start = child->length;
        child->places[child->length++] = route->stops[-1];
        for (int32_t i = 0; i < route->count; i++)
            if (!yields || is_chosen(other, route->stops[i]) == chosen)
                child->places[child->length++] = route->stops[i];
        child->length -= child->length == start + 1;
    }
}

int32_t anneal_routes_graft(const anneal_fleet *fleet, const anneal_sequence *host_routes,
                            const anneal_sequence *donor_routes, anneal_random *random,
                            anneal_sequence *child, int32_t *affected) {
    parent host = {0};
    parent donor = {0};
    int32_t count =
        index_parent(fleet, host_routes, &host) && index_parent(fleet, donor_routes, &donor) ? 0
                                                                                             : -1;
    if (count == 0 && choose_routes(&host, &donor, random)) {
        const bool host_yields = anneal_draw_index(random, 2);
        child->length = 0;
        append_routes(&host, &donor, false, host_yields, child);
        append_routes(&donor, &host, true, !host_yields, child);
        for (int32_t i = 0; i < fleet->size; i++)
            if (!fleet->places[i].is_depot && (is_chosen(&host, i) || is_chosen(&donor, i)))
                affected[count++] = i;
    }
    free(host.routes);
    free(host.route_of);
    free(donor.routes);
    free(donor.route_of);
    return count;
}
