/* Each move's predicted change against a recount, on every kind of instance. */
#include "core/memory.h"
#include "moves/tour/exchange.h"
#include "moves/tour/kick.h"
#include "moves/tour/long_edges.h"
#include "problems/tour/support/sample_tour.h"
#include "spaces/tour/greedy.h"

#include <string.h>

enum {
    MOST_CITIES = 160,
    MEMBERS = 4
};

static const anneal_effort unhurried = {0};

typedef struct bench {
    anneal_random random;
    sample_tour sample;
    anneal_cities cities;
    anneal_tour tour;
    anneal_edit edit;
    anneal_k_opt search;
} bench;

static int64_t length_of(const bench *b) {
    return anneal_cities_length(&b->cities, b->tour.order);
}

static void close_bench(bench *b) {
    anneal_k_opt_release(&b->search);
    anneal_tour_release(&b->tour);
    anneal_cities_release(&b->cities);
    sample_tour_release(&b->sample);
}

static void for_each_sample(void (*test)(bench *b)) {
    static const int32_t sizes[] = {4, 9, 40, MOST_CITIES - 1};
    for (int32_t i = 0; i < 4 * SAMPLE_VARIANTS; i++) {
        bench b = {.random = anneal_random_stream((uint64_t)i, 0, 0)};
        b.sample = sample_tour_draw(i, sizes[i / SAMPLE_VARIANTS], &b.random);
        sample_tour_prepare(&b.sample, &b.cities, &b.tour);
        b.search = (anneal_k_opt){.cities = &b.cities, .tour = &b.tour, .edit = &b.edit};
        REQUIRE(anneal_k_opt_allocate(&b.search));
        anneal_k_opt_attach(&b.search);
        test(&b);
        close_bench(&b);
    }
}

static void check_wiring(bench *b) {
    anneal_wiring kept[MOST_CITIES];
    const size_t size = (size_t)b->tour.count * sizeof *kept;
    memcpy(kept, b->search.wiring, size);
    anneal_k_opt_attach(&b->search);
    REQUIRE(memcmp(kept, b->search.wiring, size) == 0);
}

static void apply_and_recount(bench *b, int64_t change) {
    const int64_t before = length_of(b);
    anneal_edit_apply(&b->edit, &b->tour);
    sample_tour_check(&b->cities, &b->tour);
    REQUIRE(length_of(b) == before + change);
}

static int32_t whole_chains;
static int32_t split_chains;

static int32_t count_subtours(const anneal_edit *edit) {
    bool seen[ANNEAL_MOST_CUTS] = {false};
    int32_t subtours = 0;
    for (int32_t first = 0; first < edit->count; first++) {
        subtours += !seen[first];
        for (int32_t end = 2 * first + 1; !seen[anneal_edit_segment_of(edit, end)];
             end = anneal_edit_onward(edit, end))
            seen[anneal_edit_segment_of(edit, end)] = true;
    }
    return subtours;
}

/* Chains pile up in the edit, so that later ones are found on an edited tour. */
static void try_chains(bench *b) {
    const anneal_beam_shape shape = {1 + anneal_draw_index(&b->random, 6), ANNEAL_LONGEST_CHAIN};
    for (int32_t i = 0; i < 3 * b->tour.count; i++) {
        const int32_t city = i % b->tour.count;
        anneal_closed_chain chain;
        anneal_numbering_survey(&b->search.beam->numbering, &b->edit, &b->tour);
        if (anneal_city_is_bound(&b->cities, city) ||
            !anneal_beam_search(b->search.beam, shape, city, 0, &chain))
            continue;
        int64_t gain = 0;
        for (int32_t j = 0; j < 2 * chain.edges; j++) {
            const int32_t next = chain.t[(j + 1) % (2 * chain.edges)];
            gain += (j % 2 ? -1 : 1) * anneal_plain_cost(&b->cities, chain.t[j], next);
        }
        REQUIRE(gain > 0 && gain == chain.gain);
        anneal_edit trial;
        anneal_edit_copy(&trial, &b->edit);
        anneal_edit_exchange(&trial, &b->tour, chain.t, chain.edges);
        REQUIRE(count_subtours(&trial) == 1 + chain.splits);
        split_chains += chain.splits;
        whole_chains += !chain.splits;
        if (!chain.splits)
            anneal_k_opt_force(&b->search, chain.t, chain.edges);
    }
    apply_and_recount(b, b->search.change);
    check_wiring(b);
}

START_TEST(chains_gain_and_split_as_they_say) {
    for_each_sample(try_chains);
    ck_assert_int_gt(whole_chains, 1000);
    ck_assert_int_gt(split_chains, 10);
}
END_TEST

static void descend(bench *b) {
    const int64_t before = length_of(b);
    for (int32_t city = 0; city < b->tour.count; city++)
        anneal_k_opt_enqueue(&b->search, city);
    const anneal_k_opt_care care = {3, ANNEAL_LONGEST_CHAIN, 20};
    const int64_t change = anneal_k_opt_descend(&b->search, care, &unhurried);
    sample_tour_check(&b->cities, &b->tour);
    REQUIRE(length_of(b) == before + change);
    REQUIRE(change < 0 || (change == 0 && b->tour.count < 40));
    check_wiring(b);
}

START_TEST(a_descent_reports_its_change) {
    for_each_sample(descend);
}
END_TEST

START_TEST(shortening_long_edges_keeps_a_tour_and_never_lengthens_it) {
    int32_t shortened = 0;
    for (int32_t variant = 0; variant < SAMPLE_VARIANTS; variant += 3) {
        bench b = {.random = anneal_random_stream((uint64_t)variant, 0, 0)};
        b.sample = sample_tour_draw(variant, 700, &b.random);
        sample_tour_prepare(&b.sample, &b.cities, &b.tour);
        const int64_t before = length_of(&b);
        REQUIRE(anneal_long_edges_shorten(&b.cities, &unhurried, b.tour.order));
        anneal_tour_index(&b.tour);
        sample_tour_check(&b.cities, &b.tour);
        REQUIRE(length_of(&b) <= before);
        shortened += length_of(&b) < before;
        close_bench(&b);
    }
    ck_assert_int_gt(shortened, SAMPLE_VARIANTS / 6);
}
END_TEST

static int32_t changing_kicks;

static void try_kicks(bench *b) {
    for (int32_t step = 0; step < 16; step++) {
        const int32_t city = anneal_draw_index(&b->random, b->tour.count);
        const bool found = anneal_kick_propose(&b->search, city, &b->random);
        changing_kicks += found && b->search.change != 0;
        if (found && step % 2)
            apply_and_recount(b, b->search.change);
        else
            anneal_k_opt_reread(&b->search);
        check_wiring(b);
    }
}

START_TEST(kicks_predict_their_change_and_can_be_undone) {
    for_each_sample(try_kicks);
    ck_assert_int_gt(changing_kicks, 200);
}
END_TEST

static int32_t exchanges;

static void try_exchanges(bench *b) {
    anneal_census census;
    uint8_t marks[MOST_CITIES];
    REQUIRE(anneal_census_allocate(b->tour.count, MEMBERS, &census));
    for (int32_t member = 0; member < MEMBERS; member++) {
        REQUIRE(anneal_greedy_tour(&b->cities, 3, &b->random, &unhurried, b->tour.order));
        anneal_tour_index(&b->tour);
        sample_tour_check(&b->cities, &b->tour);
        REQUIRE(anneal_census_enrol(&census, &b->tour));
    }
    anneal_exchange exchange = {.cities = &b->cities,
                                .census = &census,
                                .tour = &b->tour,
                                .edit = &b->edit,
                                .member = MEMBERS - 1,
                                .entropy_price = b->cities.typical_edge / 50,
                                .walk = {.count = b->tour.count, .marks = marks}};
    for (int32_t step = 0; step < 200; step++) {
        for (int32_t city = 0; step % 20 == 0 && city < b->tour.count; city++)
            anneal_census_publish(&census, MEMBERS - 1, &b->tour, city);
        if (step % 20 == 0)
            anneal_exchange_begin(&exchange);
        const int64_t before = length_of(b);
        int64_t change = 0;
        const bool found = anneal_exchange_propose(&exchange, &b->random, 0, &change);
        REQUIRE(length_of(b) == before && (!found || change <= 0));
        if (found && step % 3) {
            apply_and_recount(b, change);
            exchanges++;
        }
    }
    anneal_census_release(&census);
}

START_TEST(exchanges_predict_their_change_and_alter_nothing_until_taken) {
    for_each_sample(try_exchanges);
    ck_assert_int_gt(exchanges, 200);
}
END_TEST

TEST_SUITE("tour moves", chains_gain_and_split_as_they_say, a_descent_reports_its_change,
           shortening_long_edges_keeps_a_tour_and_never_lengthens_it,
           kicks_predict_their_change_and_can_be_undone,
           exchanges_predict_their_change_and_alter_nothing_until_taken)
