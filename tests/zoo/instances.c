#include "zoo/instances.h"

#include "problems/tsp/tsp.h"
#include "zoo/regions.h"

#include <stdlib.h>

enum {
    SIZE = 24,
    CELLS = SIZE * SIZE,
    CITIES = 60,
    VERTICES = 40,
    EDGES = 200,
    DIMENSION = 4
};

/* Whole numbers from `low` to below `high`, the same on every machine. */
static void draw(uint64_t seed, int low, int high, double *values, size_t count) {
    for (size_t i = 0; i < count; i++) {
        seed = seed * 6364136223846793005u + 1442695040888963407u;
        values[i] = low + (int)(seed >> 33) % (high - low);
    }
}

/* Solves unless making the problem failed, and frees it. */
#define SOLVE(kind, problem, status)                                                               \
    if ((status) == ANNEAL_OK)                                                                     \
        (status) = anneal_##kind##_solve(problem, options, result, error);                         \
    anneal_##kind##_free(problem);                                                                 \
    return status

static anneal_status make_tour(anneal_tsp **tsp, anneal_error *error) {
    double points[2 * CITIES];
    draw(1, 0, 1000, points, sizeof points / sizeof *points);
    return anneal_tsp_create(CITIES, points, ANNEAL_DISTANCE_EUC_2D, tsp, error);
}

anneal_status zoo_tour(const anneal_options *options, anneal_result **result, anneal_error *error) {
    anneal_tsp *tsp;
    anneal_status status = make_tour(&tsp, error);
    SOLVE(tsp, tsp, status);
}

anneal_status zoo_tour_by_regions(const anneal_options *options, anneal_result **result,
                                  anneal_error *error) {
    anneal_tsp *tsp;
    anneal_status status = make_tour(&tsp, error);
    if (status == ANNEAL_OK) {
        const anneal_tour_request request = {.metric = &tsp->metric,
                                             .fingerprint = tsp->metric.fingerprint};
        status = zoo_solve_by_regions(tsp, &request, options, result, error);
    }
    anneal_tsp_free(tsp);
    return status;
}

static anneal_status solve_one_way(size_t precedences, const anneal_options *options,
                                   anneal_result **result, anneal_error *error) {
    const int32_t pairs[] = {9, 2, 2, 17, 20, 5, 11, 4};
    double costs[CELLS];
    draw(2, 1, 1000, costs, CELLS);
    anneal_tsp *tsp;
    anneal_status status = anneal_tsp_create_matrix(SIZE, costs, &tsp, error);
    if (status == ANNEAL_OK)
        status = anneal_tsp_set_precedences(tsp, precedences, pairs, error);
    SOLVE(tsp, tsp, status);
}

anneal_status zoo_asymmetric(const anneal_options *options, anneal_result **result,
                             anneal_error *error) {
    return solve_one_way(0, options, result, error);
}

anneal_status zoo_precedences(const anneal_options *options, anneal_result **result,
                              anneal_error *error) {
    return solve_one_way(4, options, result, error);
}

static anneal_status solve_fleet(bool has_windows, const anneal_options *options,
                                 anneal_result **result, anneal_error *error) {
    const int32_t depots[] = {0, 1};
    double points[2 * SIZE], demands[SIZE], ready[SIZE], due[SIZE];
    draw(3, 0, 100, points, sizeof points / sizeof *points);
    draw(4, 1, 10, demands, SIZE);
    draw(5, 0, 200, ready, SIZE);
    draw(6, 250, 400, due, SIZE);
    ready[0] = ready[1] = 0;
    due[0] = due[1] = 1000;
    anneal_vrp *vrp;
    anneal_status status = anneal_vrp_create(SIZE, points, ANNEAL_DISTANCE_EUC_2D, &vrp, error);
    if (status == ANNEAL_OK)
        status = anneal_vrp_set_demands(vrp, demands, error);
    if (status == ANNEAL_OK)
        status = anneal_vrp_set_capacity(vrp, 30, error);
    if (status == ANNEAL_OK && has_windows)
        status = anneal_vrp_set_depots(vrp, 2, depots, NULL, error);
    if (status == ANNEAL_OK && has_windows)
        status = anneal_vrp_set_time_windows(vrp, ready, due, error);
    SOLVE(vrp, vrp, status);
}

anneal_status zoo_fleet(const anneal_options *options, anneal_result **result,
                        anneal_error *error) {
    return solve_fleet(false, options, result, error);
}

anneal_status zoo_fleet_with_windows(const anneal_options *options, anneal_result **result,
                                     anneal_error *error) {
    return solve_fleet(true, options, result, error);
}

anneal_status zoo_qap(const anneal_options *options, anneal_result **result, anneal_error *error) {
    double flow[CELLS], distance[CELLS];
    draw(7, 0, 50, flow, CELLS);
    draw(8, 0, 50, distance, CELLS);
    anneal_qap *qap;
    anneal_status status = anneal_qap_create(SIZE, flow, distance, &qap, error);
    SOLVE(qap, qap, status);
}

static double displacement(const int32_t *order, int32_t count, void *data) {
    (void)data;
    double cost = 0;
    for (int32_t i = 0; i < count; i++)
        cost += abs(order[i] * 7 % count - i);
    return cost;
}

anneal_status zoo_permutation(const anneal_options *options, anneal_result **result,
                              anneal_error *error) {
    const anneal_permutation problem = {
        .size = sizeof problem, .count = SIZE, .cost = displacement, .identity = "zoo"};
    return anneal_permutation_solve(&problem, options, result, error);
}

static double double_wells(const double *x, void *data) {
    (void)data;
    double sum = 0;
    for (int i = 0; i < DIMENSION; i++)
        sum += (x[i] * x[i] - 4) * (x[i] * x[i] - 4) + x[i] * x[(i + 1) % DIMENSION] + x[i];
    return sum;
}

anneal_status zoo_box(const anneal_options *options, anneal_result **result, anneal_error *error) {
    const double lower[DIMENSION] = {-5, -4, -3, -6}, upper[DIMENSION] = {5, 6, 7, 4};
    anneal_box *box;
    anneal_status status =
        anneal_box_create(DIMENSION, lower, upper, double_wells, NULL, &box, error);
    SOLVE(box, box, status);
}

/* A ring with chords. */
static anneal_status create_graph(int lightest, anneal_graph **graph, anneal_error *error) {
    double chords[EDGES], weights[EDGES];
    int32_t ends[2 * EDGES];
    draw(9, 2, VERTICES - 1, chords, EDGES);
    draw(10, lightest, 10, weights, EDGES);
    for (int32_t e = 0; e < EDGES; e++) {
        ends[2 * e] = e % VERTICES;
        ends[2 * e + 1] = (e + (e < VERTICES ? 1 : (int32_t)chords[e])) % VERTICES;
    }
    return anneal_graph_create(VERTICES, EDGES, ends, weights, 0, graph, error);
}

static double agreement(size_t edge, double weight, int32_t from, int32_t to, void *data) {
    (void)edge, (void)data;
    return from == to ? weight : 0;
}

static const anneal_energy potts = {
    .size = sizeof potts, .label_count = 3, .edge = agreement, .identity = "zoo"};

#define GRAPH_SOLVER(name, lightest, solve, ...)                                                   \
    anneal_status name(const anneal_options *options, anneal_result **result,                      \
                       anneal_error *error) {                                                      \
        anneal_graph *graph;                                                                       \
        anneal_status status = create_graph(lightest, &graph, error);                              \
        if (status == ANNEAL_OK)                                                                   \
            status = solve(__VA_ARGS__, options, result, error);                                   \
        anneal_graph_free(graph);                                                                  \
        return status;                                                                             \
    }

GRAPH_SOLVER(zoo_maxcut, -2, anneal_maxcut_solve, graph)
GRAPH_SOLVER(zoo_qubo, -9, anneal_qubo_solve, graph)
GRAPH_SOLVER(zoo_color, 1, anneal_color_solve, graph, 0)
GRAPH_SOLVER(zoo_partition, 1, anneal_partition_solve, graph, 3, 0.05)
GRAPH_SOLVER(zoo_independent, 1, anneal_independent_solve, graph, ANNEAL_INDEPENDENT_SET)
GRAPH_SOLVER(zoo_length, 1, anneal_arrange_solve, graph, ANNEAL_ARRANGE_LENGTH)
GRAPH_SOLVER(zoo_bandwidth, 1, anneal_arrange_solve, graph, ANNEAL_ARRANGE_BANDWIDTH)
GRAPH_SOLVER(zoo_cycle, 1, anneal_cycle_solve, graph)
GRAPH_SOLVER(zoo_energy, -3, anneal_energy_solve, graph, &potts)
