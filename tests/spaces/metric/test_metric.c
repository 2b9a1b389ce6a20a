#include "core/random.h"
#include "spaces/metric/metric.h"
#include "support/support.h"

#include <string.h>

START_TEST(each_rule_gives_its_known_value) {
    static const struct {
        anneal_distance rule;
        double points[6];
        double distance;
    } cases[] = {
        {ANNEAL_DISTANCE_EUCLIDEAN, {0, 0, 1.5, 2}, 2.5},
        {ANNEAL_DISTANCE_EUC_2D, {0, 0, 1.5, 2}, 3},
        {ANNEAL_DISTANCE_CEIL_2D, {0, 0, 3, 4}, 5},
        {ANNEAL_DISTANCE_CEIL_2D, {0, 0, 1, 1}, 2},
        {ANNEAL_DISTANCE_TENTHS, {0, 0, 2, 2}, 2.8},
        {ANNEAL_DISTANCE_ATT, {0, 0, 10, 30}, 10},
        {ANNEAL_DISTANCE_ATT, {0, 0, 10, 0}, 4},
        {ANNEAL_DISTANCE_MAN_2D, {0, 0, 1.3, -2.3}, 4},
        {ANNEAL_DISTANCE_MAX_2D, {0, 0, 1.3, -2.6}, 3},
        {ANNEAL_DISTANCE_EUC_3D, {0, 0, 0, 2, 3, 6.1}, 7},
        {ANNEAL_DISTANCE_MAN_3D, {0, 0, 0, 2, 3, 6}, 11},
        {ANNEAL_DISTANCE_MAX_3D, {0, 0, 0, 2, 3, -6}, 6},
        {ANNEAL_DISTANCE_EUCLIDEAN_3D, {0, 0, 0, 1, 1.5, 3}, 3.5},
        {ANNEAL_DISTANCE_GEO, {0, 0, 0, 1.30}, 167}, /* a degree and a half is 166.99 km */
        {ANNEAL_DISTANCE_GEOM, {0, 179.5, 0, -179.5}, 111324},
        {ANNEAL_DISTANCE_GREAT_CIRCLE, {0, 17, 90, 0}, 6371008.8 * M_PI / 2},
    };
    anneal_error error = ANNEAL_ERROR_INIT;
    for (size_t i = 0; i < ANNEAL_COUNT_OF(cases); i++) {
        anneal_metric metric;
        ASSERT_OK(anneal_metric_from_points(2, cases[i].points, cases[i].rule, &metric, &error));
        ck_assert_double_eq_tol(anneal_metric_distance(&metric, 0, 1), cases[i].distance, 1e-7);
        ck_assert_double_eq_tol(anneal_metric_reference(&metric, 1, 0), cases[i].distance, 1e-7);
        anneal_metric_release(&metric);
    }
}
END_TEST

START_TEST(the_fast_formulas_agree_with_the_textbook) {
    enum {
        COUNT = 60
    };
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_random random = anneal_random_stream(1, 0, 0);
    double points[3 * COUNT];
    for (int i = 0; i < 3 * COUNT; i++)
        points[i] = (anneal_draw_index(&random, 360) - 180) / 2.0;
    for (int rule = 0; rule <= ANNEAL_DISTANCE_EUCLIDEAN_3D; rule++) {
        anneal_metric metric;
        ASSERT_OK(anneal_metric_from_points(COUNT, points, (anneal_distance)rule, &metric, &error));
        for (int pair = 0; pair < COUNT * COUNT; pair++) {
            const double distance = anneal_metric_distance(&metric, pair / COUNT, pair % COUNT);
            REQUIRE(fabs(distance - anneal_metric_reference(&metric, pair / COUNT, pair % COUNT)) <
                    1e-5);
            REQUIRE(distance <= metric.longest &&
                    (!metric.integral || distance == floor(distance)));
        }
        anneal_metric_release(&metric);
    }
}
END_TEST

START_TEST(a_table_tells_its_own_traits) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_metric metric;
    const int64_t costs[] = {99, 1, INT64_MAX, 1, 99, 5, 7, 5, 99};
    ASSERT_OK(anneal_metric_from_integers(3, costs, &metric, &error));
    ck_assert(metric.integral && !metric.symmetric && metric.longest == 7);
    ck_assert(isinf(anneal_metric_reference(&metric, 0, 2)) &&
              !anneal_metric_forbids(&metric, 2, 0));
    ck_assert(anneal_metric_distance(&metric, 0, 2) > 3 * 7);
    ck_assert(anneal_metric_distance(&metric, 1, 1) == 0);
    anneal_metric_release(&metric);
    ASSERT_OK(anneal_metric_from_reals(2, (double[]){NAN, -0.5, -0.5, NAN}, &metric, &error));
    ck_assert(!metric.integral && metric.symmetric && metric.has_negative);
    anneal_metric_release(&metric);
}
END_TEST

START_TEST(what_could_overflow_is_refused) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_metric metric;
    ck_assert(anneal_metric_from_integers(2, (int64_t[]){0, INT64_MAX - 1, 1, 0}, &metric, &error));
    ck_assert_ptr_nonnull(strstr(error.message, "overflow"));
    ck_assert(anneal_metric_from_reals(2, (double[]){0, 1e308, 1e308, 0}, &metric, &error));
    ck_assert(anneal_metric_from_reals(2, (double[]){0, NAN, 1, 0}, &metric, &error));
    ck_assert(anneal_metric_from_reals(2, (double[]){0, -INFINITY, 1, 0}, &metric, &error));
    const double far[] = {0, 0, 1e17, 0};
    ck_assert(anneal_metric_from_points(2, far, ANNEAL_DISTANCE_EUC_2D, &metric, &error));
    ck_assert(anneal_metric_from_points(2, far, ANNEAL_DISTANCE_GREAT_CIRCLE, &metric, &error));
    ck_assert(anneal_metric_from_points(0, far, ANNEAL_DISTANCE_EUC_2D, &metric, &error));
    ASSERT_OK(anneal_metric_from_points(2, far, ANNEAL_DISTANCE_EUCLIDEAN, &metric, &error));
    anneal_metric_release(&metric);
}
END_TEST

static double one_way_ring(int32_t from, int32_t to, void *size) {
    return to == 0 && from == 5 ? (double)INFINITY
                                : (to - from + *(int32_t *)size) % *(int32_t *)size;
}

START_TEST(a_large_function_keeps_no_table) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_metric metric;
    int32_t size = 2900;
    ASSERT_OK(anneal_metric_from_function(size, one_way_ring, &size, &metric, &error));
    ck_assert(metric.kind == ANNEAL_METRIC_FUNCTION && metric.integral && !metric.symmetric);
    ck_assert(anneal_metric_distance(&metric, 9, 7) == size - 2 &&
              anneal_metric_forbids(&metric, 5, 0));
    anneal_metric_release(&metric);
}
END_TEST

TEST_SUITE("metric", each_rule_gives_its_known_value, the_fast_formulas_agree_with_the_textbook,
           a_table_tells_its_own_traits, what_could_overflow_is_refused,
           a_large_function_keeps_no_table)
