#include "core/random.h"
#include "support/support.h"

#include <anneal/streets.h>

#include <igraph.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Near the nodes a, c, b, b again and e of the block. */
static const double STOPS[] = {50.0001, 10,      50.01, 10.0101, 50,
                               10.0099, 50.0002, 10.01, 50.01,   10.02};

typedef struct outing {
    anneal_streets *streets;
    anneal_tsp *tsp;
    anneal_result *result;
} outing;

static anneal_status drive(outing *o, int32_t stops, const char *weight, bool open,
                           anneal_error *error) {
    const anneal_source source =
        ANNEAL_SOURCE_FILE(test_project_path("tests/fuzz/seeds/streets/block.graphml"));
    *o = (outing){0};
    anneal_status status = anneal_streets_read(&source, weight, &o->streets, error);
    if (status == ANNEAL_OK)
        status = anneal_tsp_create(stops, STOPS, ANNEAL_DISTANCE_GREAT_CIRCLE, &o->tsp, error);
    if (status == ANNEAL_OK)
        status = anneal_tsp_set_network(o->tsp, anneal_streets_network(o->streets), error);
    if (status != ANNEAL_OK)
        return status;
    anneal_tsp_set_open(o->tsp, open);
    return anneal_tsp_solve(o->tsp, NULL, &o->result, error);
}

static void go_home(outing *o) {
    anneal_result_free(o->result);
    anneal_tsp_free(o->tsp);
    anneal_streets_free(o->streets);
}

START_TEST(a_route_follows_one_way_streets) {
    anneal_error error = ANNEAL_ERROR_INIT;
    outing o;
    ASSERT_OK(drive(&o, 4, NULL, false, &error));
    ck_assert_double_eq(anneal_result_objective(o.result), 750 + 1100 + 700 + 1150);
    ASSERT_OK(anneal_tsp_write_solution(o.tsp, o.result, test_scratch_path("a.geojson"), &error));
    char *text = test_read_file(test_scratch_path("a.geojson"));
    ck_assert_ptr_nonnull(strstr(
        text, "[[10, 50], [10.005, 49.999], [10.01, 50], [10.01, 50.01], [10, 50.01], [10, 50]]"));
    free(text);
    go_home(&o);
    ASSERT_OK(drive(&o, 4, "travel_time", false, &error));
    ck_assert_double_eq(anneal_result_objective(o.result), 1 + 2 + 3 + 4);
    go_home(&o);
}
END_TEST

START_TEST(stops_out_of_reach_are_named) {
    anneal_error error = ANNEAL_ERROR_INIT;
    outing o;
    ASSERT_OK(drive(&o, 5, NULL, false, &error));
    ck_assert_uint_eq(anneal_result_violation_count(o.result), 2);
    ck_assert_ptr_nonnull(strstr(anneal_result_violation(o.result, 1), "from 5 the others"));
    go_home(&o);

    ASSERT_OK(drive(&o, 5, NULL, true, &error));
    ck_assert(anneal_result_feasible(o.result));
    ck_assert_double_eq(anneal_result_objective(o.result), 750 + 1100 + 720);
    anneal_streets_set_reach(o.streets, 20);
    ck_assert(anneal_tsp_set_network(o.tsp, anneal_streets_network(o.streets), &error) ==
              ANNEAL_ERROR_INPUT);
    ck_assert_ptr_nonnull(
        strstr(error.message, "stop '4' (latitude 50.0002, longitude 10.01) is 22 m"));
    go_home(&o);

    ck_assert(drive(&o, 4, "toll", false, &error) == ANNEAL_ERROR_INPUT);
    ck_assert_ptr_nonnull(strstr(error.message, "travel_time"));
}
END_TEST

enum {
    NODES = 40,
    EDGES = 110
};

static int nearest_node(const double *point, double nodes[NODES][2]) {
    int nearest = 0;
    double least = INFINITY;
    for (int node = 0; node < NODES; node++) {
        const double gap = hypot(point[0] - nodes[node][0], point[1] - nodes[node][1]);
        nearest = gap < least ? node : nearest;
        least = fmin(gap, least);
    }
    return nearest;
}

/* On the equator, where degrees are a fair plane. */
START_TEST(costs_match_floyd_and_warshall) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_random random = anneal_random_stream(1, 0, 0);
    for (int directed = 0; directed < 2; directed++) {
        double points[2][NODES][2];
        double costs[NODES][NODES];
        double weights[EDGES];
        for (int i = 0; i < 4 * NODES; i++)
            points[i % 2][i / 4][i / 2 % 2] = 0.01 * anneal_draw_uniform(&random);
        for (int i = 0; i < NODES * NODES; i++)
            costs[i / NODES][i % NODES] = i / NODES == i % NODES ? 0 : INFINITY;
        igraph_t graph;
        igraph_empty(&graph, NODES, directed);
        for (int edge = 0; edge < EDGES; edge++) {
            const int from = anneal_draw_index(&random, NODES);
            const int to = anneal_draw_index(&random, NODES);
            igraph_add_edge(&graph, from, to);
            weights[edge] = anneal_draw_index(&random, 100);
            costs[from][to] = fmin(costs[from][to], weights[edge]);
            costs[to][from] = directed ? costs[to][from] : costs[from][to];
        }
        for (int via = 0; via < NODES; via++)
            for (int a = 0; a < NODES; a++)
                for (int b = 0; b < NODES; b++)
                    costs[a][b] = fmin(costs[a][b], costs[a][via] + costs[via][b]);

        outing o = {0};
        ASSERT_OK(anneal_streets_create(&graph, points[0][0], weights, &o.streets, &error));
        igraph_destroy(&graph);
        ASSERT_OK(
            anneal_tsp_create(NODES, points[1][0], ANNEAL_DISTANCE_GREAT_CIRCLE, &o.tsp, &error));
        ASSERT_OK(anneal_tsp_set_network(o.tsp, anneal_streets_network(o.streets), &error));
        for (int a = 0; a < NODES; a++)
            for (int b = 0; b < NODES; b++)
                REQUIRE(anneal_tsp_distance(o.tsp, a, b) ==
                        costs[nearest_node(points[1][a], points[0])]
                             [nearest_node(points[1][b], points[0])]);
        go_home(&o);
    }
}
END_TEST

static anneal_status drive_and_draw(void *data, anneal_error *error) {
    (void)data;
    outing o;
    anneal_status status = drive(&o, 5, NULL, false, error);
    if (status == ANNEAL_OK)
        status = anneal_tsp_plot(o.tsp, o.result, test_scratch_path("a.svg"), error);
    go_home(&o);
    return status;
}

START_TEST(survives_each_allocation_failing) {
    test_each_allocation_failing(drive_and_draw, NULL);
}
END_TEST

TEST_SUITE("streets", a_route_follows_one_way_streets, stops_out_of_reach_are_named,
           costs_match_floyd_and_warshall, survives_each_allocation_failing)
