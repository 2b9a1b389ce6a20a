#include "spaces/tour/greedy.h"

#include "core/memory.h"
#include "spaces/geometry/neighbours.h"
#include "spaces/geometry/radix_sort.h"
#include "spaces/tour/tour.h"

/* How many edges are offered from each loose end in a round. */
enum {
    CHOICES = 4
};

struct paths {
    const anneal_cities *cities;
    double noise;
    uint64_t salt;
    anneal_links *links;
    int32_t *far_end; /* of the path that ends at a city */
    int32_t count;
    int32_t *ends; /* the cities that lack an edge */
    int32_t end_count;
    int32_t *choices; /* a row for each of `ends` */
    anneal_keyed *offers;
};

static bool is_loose(const struct paths *paths, int32_t city) {
    return paths->links[city].to[1] == ANNEAL_NO_CITY;
}

static void try_joining(struct paths *paths, int32_t a, int32_t b) {
    if (!((int)is_loose(paths, a) & (int)is_loose(paths, b)) || paths->far_end[a] == b)
        return;
    const int32_t beyond_a = paths->far_end[a];
    const int32_t beyond_b = paths->far_end[b];
    anneal_links_join(paths->links, a, b);
    paths->far_end[beyond_a] = beyond_b;
    paths->far_end[beyond_b] = beyond_a;
    paths->count--;
}

static void take_choices(struct paths *paths) {
    const anneal_cities *cities = paths->cities;
    size_t count = 0;
    for (int32_t i = 0; i < paths->end_count * CHOICES; i++) {
        const int32_t a = paths->ends[i / CHOICES];
        const int32_t b = paths->choices[i];
        if (b == ANNEAL_NO_CITY)
            continue;
        const double plain = (double)anneal_plain_cost(cities, a, b);
        const double penalties = (double)(cities->city[a].penalty + cities->city[b].penalty);
        const uint64_t bits = anneal_scramble(paths->salt + (uint64_t)(a + 1) * (uint64_t)(b + 1));
        const double raise =
            paths->noise * 0x1p-32 * (uint32_t)bits * anneal_cost_as_length(cities, plain);
        paths->offers[count++] = anneal_keyed_by_real((float)(plain + penalties + raise), i);
    }
    anneal_radix_sort(paths->offers, paths->offers + count, count);
    for (size_t i = 0; i < count; i++) {
        const int32_t choice = anneal_keyed_item(paths->offers[i]);
        try_joining(paths, paths->ends[choice / CHOICES], paths->choices[choice]);
    }
}

/* The hub is left out: it has no position, and is the best way to close the tour. */
static void drop_joined_ends(struct paths *paths) {
    int32_t kept = 0;
    for (int32_t i = 0; i < paths->end_count; i++) {
        paths->ends[kept] = paths->ends[i];
        kept += is_loose(paths, paths->ends[i]) && paths->ends[i] < paths->cities->located;
    }
    paths->end_count = kept;
}

static bool choose_among_ends(struct paths *paths, const anneal_effort *effort, int32_t *places) {
    const anneal_neighbour_query query = {.metric = paths->cities->metric,
                                          .places = places,
                                          .place_count = paths->end_count,
                                          .count = CHOICES};
    for (int32_t i = 0; i < paths->end_count; i++)
        places[i] = paths->cities->places[paths->ends[i]];
    if (paths->end_count <= CHOICES) {
        for (int32_t i = 0; i < paths->end_count * CHOICES; i++)
            paths->choices[i] = i % CHOICES < i / CHOICES ? i % CHOICES : ANNEAL_NO_CITY;
    } else if (!anneal_neighbours_search(&query, effort, paths->choices)) {
        return false;
    }
    for (int32_t i = 0; i < paths->end_count * CHOICES; i++) {
        if (paths->choices[i] != ANNEAL_NO_CITY)
            paths->choices[i] = paths->ends[paths->choices[i]];
    }
    return true;
}

static void join_as_they_come(struct paths *paths) {
    int32_t end = 0;
    while (end < paths->cities->count && !is_loose(paths, end))
        end++;
    for (int32_t city = end + 1; city < paths->cities->count; city++) {
        if (is_loose(paths, city) && paths->far_end[end] != city)
            try_joining(paths, paths->far_end[end], city);
    }
    anneal_links_join(paths->links, end, paths->far_end[end]);
}

/* `scratch` has room for all cities. */
static bool join_paths(struct paths *paths, const anneal_effort *effort, int32_t *scratch) {
    const anneal_cities *cities = paths->cities;
    for (int32_t city = 0; city < cities->count; city++) {
        paths->links[city] = (anneal_links){{ANNEAL_NO_CITY, ANNEAL_NO_CITY}};
        paths->far_end[city] = paths->ends[city] = city;
    }
    for (int32_t i = 0; cities->fixed && i < 2 * cities->count; i++) {
        if (cities->fixed[i / 2].to[i % 2] > i / 2)
            try_joining(paths, i / 2, cities->fixed[i / 2].to[i % 2]);
    }
    if (cities->candidates && !anneal_effort_is_over(effort)) {
        for (int32_t i = 0; i < cities->count * CHOICES; i++)
            paths->choices[i] = cities->candidates[i / CHOICES].city[i % CHOICES];
        take_choices(paths);
    }
    for (int32_t before = 0; paths->count != before && !anneal_effort_is_over(effort);) {
        before = paths->count;
        drop_joined_ends(paths);
        if (!choose_among_ends(paths, effort, scratch))
            return false;
        take_choices(paths);
    }
    join_as_they_come(paths);
    return true;
}

bool anneal_greedy_tour(const anneal_cities *cities, double noise, anneal_random *random,
                        const anneal_effort *effort, int32_t *order) {
    const size_t count = (size_t)cities->count;
    struct paths paths = {.cities = cities,
                          .noise = noise,
                          .salt = anneal_draw_bits(random),
                          .links = ANNEAL_NEW(anneal_links, count),
                          .far_end = ANNEAL_NEW(int32_t, count),
                          .count = cities->count,
                          .ends = ANNEAL_NEW(int32_t, count),
                          .end_count = cities->count,
                          .choices = ANNEAL_NEW(int32_t, count * CHOICES),
                          .offers = ANNEAL_NEW(anneal_keyed, 2 * count * CHOICES)};
    const bool joined = paths.links && paths.far_end && paths.ends && paths.choices &&
                        paths.offers && join_paths(&paths, effort, order);
    if (joined)
        anneal_order_from_links(paths.links, 0, cities->count, order);
    free(paths.links);
    free(paths.far_end);
    free(paths.ends);
    free(paths.choices);
    free(paths.offers);
    return joined;
}
