#include "support/support.h"

#include "core/random.h"
#include "spaces/geometry/curve.h"
#include "spaces/geometry/neighbours.h"

#include <stdlib.h>

enum {
    SIZE = 300,
    COUNT = 7
};

static const anneal_effort alone = {0};

/* A small `span` gives many ties and duplicates. */
static anneal_metric scatter(anneal_distance rule, int32_t span) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_random random = anneal_random_stream(1, (uint64_t)rule, (uint64_t)span);
    double coordinates[3 * SIZE];
    for (int32_t i = 0; i < 3 * SIZE; i++)
        coordinates[i] = anneal_draw_index(&random, span);
    anneal_metric metric;
    ASSERT_OK(anneal_metric_from_points(SIZE, coordinates, rule, &metric, &error));
    return metric;
}

static void check_nearest(const anneal_metric *metric) {
    anneal_error error = ANNEAL_ERROR_INIT;
    int32_t nearest[SIZE][COUNT];
    ASSERT_OK(anneal_neighbours_find(metric, COUNT, &alone, &nearest[0][0], &error));
    for (int32_t from = 0; from < SIZE; from++) {
        bool listed[SIZE] = {false};
        listed[from] = true;
        double farthest = 0;
        for (int32_t i = 0; i < COUNT; i++) {
            const double cost = anneal_metric_distance(metric, from, nearest[from][i]);
            REQUIRE(!listed[nearest[from][i]] && cost >= farthest - 1e-6);
            listed[nearest[from][i]] = true;
            farthest = cost;
        }
        for (int32_t to = 0; to < SIZE; to++)
            REQUIRE(listed[to] || anneal_metric_distance(metric, from, to) >= farthest - 1e-6);
    }
}

START_TEST(neighbours_match_a_full_scan) {
    const anneal_distance rules[] = {ANNEAL_DISTANCE_EUCLIDEAN, ANNEAL_DISTANCE_GREAT_CIRCLE,
                                     ANNEAL_DISTANCE_EUC_2D,    ANNEAL_DISTANCE_MAN_2D,
                                     ANNEAL_DISTANCE_MAX_3D,    ANNEAL_DISTANCE_EUC_3D};
    for (size_t i = 0; i < ANNEAL_COUNT_OF(rules); i++) {
        for (int32_t span = 1; span <= 81; span *= 9) {
            anneal_metric metric = scatter(rules[i], span);
            check_nearest(&metric);
            anneal_metric_release(&metric);
        }
    }
}
END_TEST

START_TEST(sectors_join_clusters) {
    anneal_error error = ANNEAL_ERROR_INIT;
    const double coordinates[] = {0, 0, 1, 0, 0, 1, 100, 100, 101, 100, 100, 101};
    anneal_metric metric;
    ASSERT_OK(
        anneal_metric_from_points(6, coordinates, ANNEAL_DISTANCE_EUCLIDEAN, &metric, &error));
    const anneal_neighbour_query query = {
        .metric = &metric, .place_count = 6, .count = 2, .sectors = 4};
    int32_t nearest[6][6];
    ck_assert(anneal_neighbours_search(&query, &alone, &nearest[0][0]));
    const int32_t expected[] = {0, 2, 3, -1, -1, -1};
    ck_assert_mem_eq(nearest[1], expected, sizeof expected);
    anneal_metric_release(&metric);
}
END_TEST

START_TEST(the_curve_walks_a_grid_in_unit_steps) {
    anneal_error error = ANNEAL_ERROR_INIT;
    double coordinates[16][16][2];
    for (int32_t x = 0; x < 16; x++) {
        for (int32_t y = 0; y < 16; y++) {
            coordinates[x][y][0] = x;
            coordinates[x][y][1] = y;
        }
    }
    anneal_metric metric;
    ASSERT_OK(anneal_metric_from_points(256, &coordinates[0][0][0], ANNEAL_DISTANCE_EUCLIDEAN,
                                        &metric, &error));
    int32_t order[256];
    ck_assert(anneal_curve_order(&metric, NULL, 256, 0, order));
    for (int32_t i = 1; i < 256; i++)
        REQUIRE(anneal_metric_distance(&metric, order[i - 1], order[i]) == 1);
    anneal_metric_release(&metric);
}
END_TEST

TEST_SUITE("geometry", neighbours_match_a_full_scan, sectors_join_clusters,
           the_curve_walks_a_grid_in_unit_steps)
