#include "core/memory.h"
#include "problems/tour/support/sample_tour.h"
#include "spaces/tour/bound.h"
#include "spaces/tour/numbering.h"
#include "spaces/tour/one_tree.h"
#include "spaces/tour/region.h"
#include "spaces/tour/stitch.h"

#include <string.h>

enum {
    SIZE = 120,
    ROOM = SIZE + 1 /* for the hub */
};

static const anneal_effort unhurried = {0};

static void for_each_sample(int32_t size, void (*test)(const sample_tour *, anneal_cities *,
                                                       anneal_tour *, anneal_random *)) {
    for (int32_t variant = 0; variant < 2 * SAMPLE_VARIANTS; variant++) {
        anneal_random random = anneal_random_stream((uint64_t)variant, 0, 0);
        sample_tour sample = sample_tour_draw(variant, size, &random);
        anneal_cities cities;
        anneal_tour tour;
        sample_tour_prepare(&sample, &cities, &tour);
        test(&sample, &cities, &tour, &random);
        anneal_tour_release(&tour);
        anneal_cities_release(&cities);
        sample_tour_release(&sample);
    }
}

/* Reverses a random stretch of the plain array, and writes the same as an exchange. */
static void draw_reversal(int32_t *order, int32_t count, anneal_random *random, int32_t *t) {
    int32_t first = 1 + anneal_draw_index(random, count - 3);
    int32_t last = first + 1 + anneal_draw_index(random, count - 2 - first);
    memcpy(t, (int32_t[]){order[first], order[first - 1], order[last], order[last + 1]},
           4 * sizeof *t);
    for (; first < last; first++, last--) {
        const int32_t city = order[first];
        order[first] = order[last];
        order[last] = city;
    }
}

static void edit_by_reversals(const sample_tour *sample, anneal_cities *cities, anneal_tour *tour,
                              anneal_random *random) {
    (void)sample;
    const int32_t count = cities->count;
    int32_t plain[ROOM];
    anneal_edit edit = {0};
    anneal_numbering numbering;
    memcpy(plain, tour->order, (size_t)count * sizeof *plain);
    for (int32_t step = 1; step <= 60; step++) {
        int32_t t[4];
        draw_reversal(plain, count, random, t);
        anneal_edit_exchange(&edit, tour, t, 2);
        if (step % 20 == 0) {
            anneal_edit_apply(&edit, tour);
            edit.count = 0;
        }
        anneal_numbering_survey(&numbering, &edit, tour);
        for (int32_t i = 0; i < count; i++) {
            int32_t at[2];
            anneal_numbering_find(&numbering, tour, plain[i], plain[(i + 1) % count], at);
            REQUIRE(at[0] >= 0 && at[0] < count);
            REQUIRE(abs(at[0] - at[1]) == 1 || abs(at[0] - at[1]) == count - 1);
        }
    }
}

START_TEST(edits_and_their_numbering_follow_a_plain_array) {
    for_each_sample(SIZE, edit_by_reversals);
    for_each_sample(5, edit_by_reversals);
}
END_TEST

static int64_t rank_of_edge(const anneal_cities *cities, int32_t a, int32_t b) {
    return anneal_edge_is_fixed(cities, a, b) ? INT64_MIN : anneal_edge_cost(cities, a, b);
}

/* Prim's algorithm, and then the last city's two cheapest edges. */
static int64_t plain_one_tree(const anneal_cities *cities) {
    const int32_t last = cities->count - 1;
    bool joined[ROOM] = {true};
    int32_t taken = -1;
    int64_t total = 0;
    for (int32_t edge = 0; edge < cities->count; edge++) {
        const bool is_last = edge >= last - 1;
        int32_t from = -1;
        int32_t to = -1;
        for (int32_t pair = 0; pair < cities->count * last; pair++) {
            const int32_t a = pair / last;
            const int32_t b = pair % last;
            if ((is_last ? a == last && b != taken : joined[a] && !joined[b]) &&
                (to < 0 || rank_of_edge(cities, a, b) < rank_of_edge(cities, from, to))) {
                from = a;
                to = b;
            }
        }
        REQUIRE(to >= 0);
        joined[to] = true;
        taken = is_last ? to : -1;
        total += anneal_edge_cost(cities, from, to) - 2 * cities->city[edge].penalty;
    }
    return total;
}

static void compare_one_trees(const sample_tour *sample, anneal_cities *cities, anneal_tour *tour,
                              anneal_random *random) {
    (void)sample;
    (void)tour;
    anneal_links edges[ROOM];
    int64_t bound = 0;
    for (int32_t city = 0; city < cities->count; city += 5)
        cities->city[city].penalty -=
            (int64_t)(3 * anneal_draw_uniform(random) * cities->typical_edge);
    REQUIRE(anneal_one_tree_find(cities, &unhurried, edges, &bound));
    REQUIRE(bound == plain_one_tree(cities));
}

START_TEST(the_one_tree_is_least_over_all_edges) {
    for_each_sample(SIZE / 2, compare_one_trees);
}
END_TEST

static int32_t tight_bounds;

static void compare_bound(const sample_tour *sample, anneal_cities *cities, anneal_tour *tour,
                          anneal_random *random) {
    (void)tour;
    (void)random;
    double bound = 0;
    for (int32_t city = 0; city < cities->count; city++)
        cities->city[city].penalty = 0;
    REQUIRE(anneal_bound_prove(cities, 600, &unhurried, &bound));
    const double optimum = sample_tour_optimum(sample);
    REQUIRE(bound <= optimum);
    tight_bounds += optimum - bound <= 0.01 * fabs(optimum);
}

START_TEST(the_bound_is_close_to_the_optimum_and_never_above) {
    for_each_sample(4, compare_bound);
    for_each_sample(10, compare_bound);
    ck_assert_int_gt(tight_bounds, 3 * SAMPLE_VARIANTS);
}
END_TEST

/* Shuffles a region by reversals that spare its fixed edges. */
static void shuffle_region(const anneal_cities *cities, anneal_tour *part, anneal_random *random) {
    for (int32_t step = 0; step < 100; step++) {
        int32_t t[4];
        memcpy(part->spare, part->order, (size_t)part->count * sizeof *part->order);
        draw_reversal(part->spare, part->count, random, t);
        if (!anneal_edge_is_fixed(cities, t[0], t[1]) && !anneal_edge_is_fixed(cities, t[2], t[3]))
            memcpy(part->order, part->spare, (size_t)part->count * sizeof *part->order);
    }
    anneal_tour_index(part);
}

static void cut_and_stitch(const sample_tour *sample, anneal_cities *cities, anneal_tour *tour,
                           anneal_random *random) {
    (void)sample;
    anneal_links links[ROOM];
    anneal_region region;
    anneal_tour curve;
    anneal_tour part;
    REQUIRE(anneal_region_allocate(cities, SIZE / 3, &region));
    REQUIRE(anneal_tour_allocate(cities->count, &curve) && anneal_tour_allocate(SIZE / 3, &part));
    for (int32_t city = 0; city < cities->count; city++) {
        curve.order[city] = curve.position[city] = city;
        links[city] = anneal_tour_links(tour, city);
    }
    for (int32_t first = 7; first < SIZE; first += part.count) {
        const anneal_stretch stretch = {&curve, first, part.count};
        anneal_links changed[SIZE / 3];
        anneal_region_cut(&region, cities, tour, stretch, part.order);
        shuffle_region(&region.cities, &part, random);
        anneal_region_export(&region, &part, tour, stretch, changed);
        for (int32_t i = 0; i < part.count; i++)
            links[anneal_stretch_city(stretch, i)] = changed[i];
    }
    REQUIRE(anneal_links_form_cycles(links, cities->count));
    const int64_t before = anneal_cities_length(cities, tour->order);
    REQUIRE(anneal_stitch(cities, links, tour));
    sample_tour_check(cities, tour);
    for (int32_t city = 0; city < cities->count; city++)
        REQUIRE(anneal_tour_holds(tour, city, links[city].to[0]));
    REQUIRE(anneal_cities_length(cities, tour->order) != before);
    anneal_tour_release(&curve);
    anneal_tour_release(&part);
    anneal_region_release(&region);
}

START_TEST(regions_that_changed_apart_make_one_tour) {
    for_each_sample(SIZE, cut_and_stitch);
}
END_TEST

TEST_SUITE("tour spaces", edits_and_their_numbering_follow_a_plain_array,
           the_one_tree_is_least_over_all_edges, the_bound_is_close_to_the_optimum_and_never_above,
           regions_that_changed_apart_make_one_tour)
