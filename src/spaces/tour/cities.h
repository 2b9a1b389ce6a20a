/* A symmetric instance as the search sees it: places renumbered along a rough tour, so that near
 * cities are near in memory, with costs as 64-bit integers whatever the metric's scale. */
#ifndef ANNEAL_SPACES_TOUR_CITIES_H
#define ANNEAL_SPACES_TOUR_CITIES_H

#include "spaces/geometry/effort.h"
#include "spaces/metric/metric.h"

enum {
    ANNEAL_CANDIDATES = 10,
    ANNEAL_TIER = 5,
    ANNEAL_NO_CITY = -1,
    ANNEAL_HUB_PLACE = -1
};

/* More than any move can gain, and far from overflow. */
#define ANNEAL_HUGE_COST ((int64_t)1 << 60)

typedef struct anneal_city {
    double x; /* for the metrics that are inline */
    double y;
    int64_t penalty; /* Held and Karp's: added to each edge here, it ranks all tours as before */
    int32_t place;
    float span; /* how far its likely edges reach, where 1 is typical */
} anneal_city;

/* The edges worth trying from a city: a tier of the likeliest, then one of the next likeliest, each
 * cheapest first. Spare slots end a tier; they cost ANNEAL_HUGE_COST and lead to ANNEAL_NO_CITY. */
typedef struct anneal_candidates {
    int64_t cost[ANNEAL_CANDIDATES];
    int32_t city[ANNEAL_CANDIDATES];
} anneal_candidates;

/* A city's two neighbours, or ANNEAL_NO_CITY. */
typedef struct anneal_links {
    int32_t to[2];
} anneal_links;

typedef struct anneal_cities {
    const anneal_metric *metric; /* without the hub */
    anneal_metric_kind kind;
    int32_t count;
    int32_t located;     /* all but the hub, which is the last city if there is one */
    double scale;        /* of our costs to the metric's: a power of two */
    int64_t unit;        /* the same, for an integral metric */
    int64_t floor;       /* the least cost, if that is negative */
    double typical_edge; /* the mean length of the likeliest candidates */
    anneal_city *city;
    anneal_candidates *candidates;
    anneal_links *fixed; /* NULL if no edge is */

    int32_t *places;    /* by city, as in `city` */
    int32_t *next_copy; /* by place: the next that was merged into the same city; or NULL */
    double copies_cost; /* of going from copy to copy */
} anneal_cities;

/* `fixed` holds pairs of places. With `merges`, coincident points become one city. Penalties are 0,
 * and candidates are left to anneal_candidates_choose. False if memory runs out; release it in any
 * case. */
bool anneal_cities_build(const anneal_metric *metric, const int32_t *fixed, int32_t fixed_count,
                         bool merges, const anneal_effort *effort, anneal_cities *cities);
void anneal_cities_release(anneal_cities *cities);

/* Translate a tour of the cities to one of the places, and back if none were merged. */
void anneal_cities_to_places(const anneal_cities *cities, const int32_t *order, int32_t *places);
bool anneal_cities_from_places(const anneal_cities *cities, const int32_t *places, int32_t *order);

/* Without penalties. */
int64_t anneal_cities_length(const anneal_cities *cities, const int32_t *order);

ANNEAL_INLINE double anneal_cities_true_length(const anneal_cities *cities, int64_t length) {
    return (double)length / cities->scale + cities->copies_cost;
}

ANNEAL_INLINE int64_t anneal_plain_cost(const anneal_cities *cities, int32_t a, int32_t b) {
    const anneal_city *p = &cities->city[a];
    const anneal_city *q = &cities->city[b];
    if (ANNEAL_UNLIKELY((p->place | q->place) < 0))
        return 0;
    if (cities->kind > ANNEAL_METRIC_EUCLIDEAN) {
        const double cost = anneal_metric_distance(cities->metric, p->place, q->place);
        return (int64_t)(cost * cities->scale);
    }
    const double gap = sqrt((p->x - q->x) * (p->x - q->x) + (p->y - q->y) * (p->y - q->y));
    if (cities->kind == ANNEAL_METRIC_ROUNDED)
        return (int64_t)anneal_round_length(gap) * cities->unit;
    if (cities->kind == ANNEAL_METRIC_CEILING)
        return (int64_t)anneal_round_length_up(gap) * cities->unit;
    return (int64_t)(gap * cities->scale);
}

ANNEAL_INLINE int64_t anneal_edge_cost(const anneal_cities *cities, int32_t a, int32_t b) {
    return anneal_plain_cost(cities, a, b) + cities->city[a].penalty + cities->city[b].penalty;
}

/* A cost as a measure of scale: positive, and no larger for a forbidden edge than for any other. */
ANNEAL_INLINE double anneal_cost_as_length(const anneal_cities *cities, double cost) {
    const double longest = cities->metric->longest * cities->scale;
    return (cost < longest ? cost : longest) - (double)cities->floor + 1;
}

ANNEAL_INLINE double anneal_edge_length(const anneal_cities *cities, int32_t a, int32_t b) {
    return anneal_cost_as_length(cities, (double)anneal_plain_cost(cities, a, b));
}

ANNEAL_INLINE bool anneal_links_hold(anneal_links links, int32_t city) {
    return (links.to[0] == city) | (links.to[1] == city);
}

/* Fills the first free side. */
ANNEAL_INLINE void anneal_links_join(anneal_links *links, int32_t a, int32_t b) {
    links[a].to[links[a].to[0] != ANNEAL_NO_CITY] = b;
    links[b].to[links[b].to[0] != ANNEAL_NO_CITY] = a;
}

/* Where a walk that came from `previous` goes on. */
ANNEAL_INLINE int32_t anneal_links_onward(anneal_links links, int32_t previous) {
    return links.to[0] ^ links.to[1] ^ previous;
}

ANNEAL_INLINE bool anneal_edge_is_fixed(const anneal_cities *cities, int32_t a, int32_t b) {
    return cities->fixed && anneal_links_hold(cities->fixed[a], b);
}

/* Whether both of a city's edges are fixed. */
ANNEAL_INLINE bool anneal_city_is_bound(const anneal_cities *cities, int32_t city) {
    return cities->fixed && cities->fixed[city].to[1] != ANNEAL_NO_CITY;
}

#endif
