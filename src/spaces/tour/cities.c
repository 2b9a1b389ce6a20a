#include "spaces/tour/cities.h"

#include "core/memory.h"
#include "spaces/geometry/curve.h"

#include <string.h>

enum {
    LENGTH_BITS = 57, /* leaves room for penalties below ANNEAL_HUGE_COST */
    FEWEST_AFTER_MERGING = 8
};

static double scale_for(const anneal_metric *metric) {
    const double longest = metric->has_forbidden ? metric->forbidden_cost : metric->longest;
    int cost_bits = 0;
    int count_bits = 0;
    (void)frexp(longest, &cost_bits);
    (void)frexp(fmax(metric->size, 16), &count_bits);
    const double bits = fmin(LENGTH_BITS - cost_bits - count_bits, 1000);
    return ldexp(1, metric->integral && bits < 0 ? 0 : (int)bits);
}

/* The nearest-neighbour tour, as far as time allows. */
static void order_by_scanning(const anneal_metric *metric, const anneal_effort *effort,
                              int32_t *places) {
    for (int32_t i = 0; i < metric->size; i++)
        places[i] = i;
    for (int32_t i = 1; i < metric->size && (i % 32 || !anneal_effort_is_over(effort)); i++) {
        int32_t nearest = i;
        double least = INFINITY;
        for (int32_t j = i; j < metric->size; j++) {
            const double cost = anneal_metric_distance(metric, places[i - 1], places[j]);
            nearest = cost < least ? j : nearest;
            least = cost < least ? cost : least;
        }
        const int32_t place = places[nearest];
        places[nearest] = places[i];
        places[i] = place;
    }
}

static bool coincide(const anneal_metric *metric, int32_t a, int32_t b) {
    const size_t dimensions = (size_t)metric->dimensions;
    for (size_t axis = 0; axis < dimensions; axis++) {
        if (metric->points[(size_t)a * dimensions + axis] !=
            metric->points[(size_t)b * dimensions + axis])
            return false;
    }
    return true;
}

/* Copies of a point crowd out its real neighbours, and make countless tours of equal length. */
static bool merge_copies(anneal_cities *cities, const int32_t *fixed, int32_t fixed_count) {
    const anneal_metric *metric = cities->metric;
    int32_t *places = cities->places;
    int32_t copies = 0;
    for (int32_t i = 1; i < metric->size; i++)
        copies += coincide(metric, places[i - 1], places[i]);
    if (copies == 0)
        return true;

    enum {
        KEPT_APART = -2
    };
    int32_t *next = cities->next_copy = ANNEAL_NEW(int32_t, metric->size + 1);
    if (!next)
        return false;
    for (int32_t i = 0; i <= metric->size; i++)
        next[i] = ANNEAL_NO_CITY;
    for (int32_t i = 0; i < 2 * fixed_count; i++)
        next[fixed[i]] = KEPT_APART;

    int32_t kept = 1;
    for (int32_t i = 1; i < metric->size; i++) {
        const int32_t first = places[kept - 1];
        const int32_t place = places[i];
        if (kept + metric->size - i > FEWEST_AFTER_MERGING && next[first] != KEPT_APART &&
            next[place] != KEPT_APART && coincide(metric, first, place)) {
            next[place] = next[first];
            next[first] = place;
            cities->copies_cost += anneal_metric_distance(metric, first, place);
        } else {
            places[kept++] = place;
        }
    }
    cities->count -= cities->located - kept;
    cities->located = kept;
    return true;
}

/* The caller frees it. */
static int32_t *cities_by_place(const anneal_cities *cities) {
    int32_t *city_at = ANNEAL_NEW(int32_t, cities->metric->size + 1);
    for (int32_t city = 0; city_at && city < cities->count; city++)
        city_at[cities->places[city]] = city;
    return city_at;
}

static bool fix_edges(anneal_cities *cities, const int32_t *fixed, int32_t fixed_count) {
    int32_t *city_at = cities_by_place(cities);
    cities->fixed = ANNEAL_NEW(anneal_links, cities->count);
    const bool ready = city_at && cities->fixed;
    if (ready) {
        memset(cities->fixed, ANNEAL_NO_CITY, (size_t)cities->count * sizeof *cities->fixed);
        for (size_t i = 0; i < (size_t)fixed_count; i++)
            anneal_links_join(cities->fixed, city_at[fixed[2 * i]], city_at[fixed[2 * i + 1]]);
    }
    free(city_at);
    return ready;
}

bool anneal_cities_build(const anneal_metric *metric, const int32_t *fixed, int32_t fixed_count,
                         bool merges, const anneal_effort *effort, anneal_cities *cities) {
    const anneal_metric *inner = metric->kind == ANNEAL_METRIC_HUB ? metric->inner : metric;
    *cities = (anneal_cities){.metric = inner,
                              .kind = inner->kind,
                              .count = metric->size,
                              .located = inner->size,
                              .scale = scale_for(metric),
                              .places = ANNEAL_NEW(int32_t, inner->size + 1)};
    cities->unit = inner->integral ? (int64_t)cities->scale : 1;
    if (!cities->places)
        return false;
    if (!inner->points)
        order_by_scanning(inner, effort, cities->places);
    else if (!anneal_curve_order(inner, NULL, inner->size, 0, cities->places) ||
             (merges && !merge_copies(cities, fixed, fixed_count)))
        return false;
    cities->places[cities->located] = inner->size;

    cities->city = ANNEAL_NEW(anneal_city, cities->count);
    if (!cities->city)
        return false;
    for (int32_t i = 0; i < cities->count; i++) {
        anneal_city *city = &cities->city[i];
        city->place = i < cities->located ? cities->places[i] : ANNEAL_HUB_PLACE;
        if (i < cities->located && inner->points) {
            city->x = inner->points[(size_t)city->place * (size_t)inner->dimensions];
            city->y = inner->points[(size_t)city->place * (size_t)inner->dimensions + 1];
        }
    }
    return fixed_count == 0 || fix_edges(cities, fixed, fixed_count);
}

void anneal_cities_release(anneal_cities *cities) {
    free(cities->city);
    free(cities->candidates);
    free(cities->fixed);
    free(cities->places);
    free(cities->next_copy);
    *cities = (anneal_cities){0};
}

void anneal_cities_to_places(const anneal_cities *cities, const int32_t *order, int32_t *places) {
    for (int32_t i = 0; i < cities->count; i++) {
        for (int32_t place = cities->places[order[i]]; place >= 0;
             place = cities->next_copy ? cities->next_copy[place] : ANNEAL_NO_CITY)
            *places++ = place;
    }
}

bool anneal_cities_from_places(const anneal_cities *cities, const int32_t *places, int32_t *order) {
    int32_t *city_at = cities_by_place(cities);
    if (!city_at)
        return false;
    for (int32_t i = 0; i < cities->count; i++)
        order[i] = city_at[places[i]];
    free(city_at);
    return true;
}

int64_t anneal_cities_length(const anneal_cities *cities, const int32_t *order) {
    int64_t length = anneal_plain_cost(cities, order[cities->count - 1], order[0]);
    for (int32_t i = 1; i < cities->count; i++)
        length += anneal_plain_cost(cities, order[i - 1], order[i]);
    return length;
}
