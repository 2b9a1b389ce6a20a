#include "spaces/labels/support/samples.h"

#include <stdlib.h>
#include <string.h>

static int clashes_of(const anneal_graph *graph, const int32_t *labels, int32_t vertices) {
    int clashes = 0;
    for (int32_t vertex = 0; vertex < vertices; vertex++)
        for (int32_t other = 0; other < vertex; other++)
            clashes += labels[other] == labels[vertex] &&
                       anneal_adjacency_find(&graph->adjacent, vertex, other) >= 0;
    return clashes;
}

/* By backtracking, in which a vertex opens at most one new colour. */
static int fewest_clashes(const anneal_graph *graph, int32_t colors, int32_t *labels, int32_t done,
                          int32_t used, int to_beat) {
    const int clashes = clashes_of(graph, labels, done);
    if (clashes >= to_beat || done == graph->vertex_count)
        return clashes < to_beat ? clashes : to_beat;
    for (int32_t color = 0; color <= used && color < colors; color++) {
        labels[done] = color;
        to_beat = fewest_clashes(graph, colors, labels, done + 1, used + (color == used), to_beat);
    }
    return to_beat;
}

/* Frees the options. */
static anneal_result *solved(const anneal_graph *graph, int32_t colors, anneal_options *options) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_result *result = NULL;
    ASSERT_OK(anneal_color_solve(graph, colors, options, &result, &error));
    anneal_options_free(options);
    const int32_t *labels = anneal_result_indices(result);
    int32_t highest = -1;
    for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++)
        highest = labels[vertex] > highest ? labels[vertex] : highest;
    ck_assert_double_eq(anneal_result_objective(result), highest + 1);
    ck_assert(colors == 0 || highest < colors);
    ck_assert(anneal_result_feasible(result) == !clashes_of(graph, labels, graph->vertex_count));
    return result;
}

static anneal_graph *queens(int32_t side) {
    int32_t ends[2 * 1000];
    size_t used = 0;
    for (int32_t square = 0; square < side * side; square++)
        for (int32_t other = 0; other < square; other++) {
            const int rows = square / side - other / side;
            const int columns = abs(square % side - other % side);
            if (rows == 0 || columns == 0 || rows == columns) {
                ends[used++] = square;
                ends[used++] = other;
            }
        }
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_graph *graph = NULL;
    ASSERT_OK(anneal_graph_create(side * side, used / 2, ends, NULL, 0, &graph, &error));
    return graph;
}

START_TEST(small_graphs_match_brute_force) {
    for (int number = 0; number < 90; number++) {
        const int32_t count = number % 13;
        anneal_graph *graph = sample_graph(number, count, number % 7 * count, SAMPLE_SIGNED);
        int32_t labels[12] = {0};
        int32_t needed = 0;
        while (fewest_clashes(graph, needed, labels, 0, 0, 1) > 0)
            needed++;
        anneal_result *result = solved(graph, 0, test_options(number, 5000));
        ck_assert(anneal_result_feasible(result));
        ck_assert_double_eq(anneal_result_objective(result), needed);
        ck_assert_double_le(anneal_result_lower_bound(result), needed);
        ck_assert((anneal_result_lower_bound(result) == needed) ==
                  (anneal_result_stop(result) == ANNEAL_STOP_OPTIMAL));
        anneal_result_free(result);

        const int32_t colors = 1 + number % 4;
        result = solved(graph, colors, test_options(number, 10000));
        ck_assert_int_eq(clashes_of(graph, anneal_result_indices(result), count),
                         fewest_clashes(graph, colors, labels, 0, 0, 1000));
        anneal_result_free(result);
        anneal_graph_free(graph);
    }
}
END_TEST

/* The queens of a 6 by 6 board need 7 colours, though no clique has more than 6. */
START_TEST(each_move_finds_a_published_colouring) {
    const char *const moves[] = {NULL, "recolor", "sweep", "recolor,kempe", "recolor,breakout"};
    anneal_graph *graph = queens(6);
    for (int index = 0; index < 5; index++) {
        anneal_result *result = solved(graph, 7, sample_options(1, 3000000, moves[index]));
        ck_assert(anneal_result_feasible(result));
        ck_assert_int_eq(anneal_result_stop(result), ANNEAL_STOP_TARGET);
        anneal_result_free(result);
    }
    anneal_result *result = solved(graph, 0, test_options(1, 300000));
    ck_assert_double_eq(anneal_result_objective(result), 7);
    anneal_result_free(result);
    anneal_graph_free(graph);
}
END_TEST

START_TEST(two_colours_or_an_odd_cycle_need_no_search) {
    for (int32_t columns = 20; columns < 22; columns++) {
        anneal_graph *graph = sample_grid(10, columns, true);
        anneal_result *result = solved(graph, 0, NULL);
        ck_assert_double_eq(anneal_result_objective(result), 2 + columns % 2);
        ck_assert_int_eq(anneal_result_stop(result), ANNEAL_STOP_OPTIMAL);
        anneal_result_free(result);
        anneal_graph_free(graph);
    }
}
END_TEST

START_TEST(a_start_is_returned_mended_or_bettered) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_graph *graph = queens(5);
    int32_t labels[25];
    for (int kind = 0; kind < 12; kind++) {
        for (int32_t vertex = 0; vertex < 25; vertex++)
            labels[vertex] = (int32_t[]){24 - vertex, 0, INT32_MAX - vertex}[kind % 3];
        anneal_result *start = NULL;
        ASSERT_OK(anneal_color_evaluate(graph, 0, labels, &start, &error));
        anneal_options *options = test_options(1, kind < 3 ? 0 : 100000);
        anneal_options_set_start(options, start);
        anneal_result *result = solved(graph, kind < 6 ? 0 : kind < 9 ? 5 : INT32_MAX, options);
        ck_assert(anneal_result_feasible(result));
        if (kind == 0)
            ck_assert_mem_eq(anneal_result_indices(result), labels, sizeof labels);
        if (kind >= 3 && kind < 9)
            ck_assert_double_eq(anneal_result_objective(result), 5);
        anneal_result_free(result);
        anneal_result_free(start);
    }
    anneal_graph_free(graph);
}
END_TEST

START_TEST(a_recount_names_each_fault) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_graph *graph = sample_grid(1, 4, false);
    anneal_result *result = NULL;
    ASSERT_OK(anneal_color_evaluate(graph, 2, (int32_t[]){-1, 70, 70, 3}, &result, &error));
    ck_assert_double_eq(anneal_result_objective(result), 3);
    const char *const words[] = {"label -1", "only 2", "1 and 2 both have colour 70"};
    ck_assert_uint_eq(anneal_result_violation_count(result), 3);
    for (size_t index = 0; index < 3; index++)
        ck_assert_ptr_nonnull(strstr(anneal_result_violation(result, index), words[index]));
    anneal_result_free(result);
    sample_assert_refused(anneal_color_solve(graph, -1, NULL, &result, &error), &error, "negative");
    anneal_graph_free(graph);
}
END_TEST

static anneal_status solve(void *graph, const anneal_options *options, anneal_result **result,
                           anneal_error *error) {
    return anneal_color_solve(graph, 0, options, result, error);
}

static anneal_status solve_in_four(void *graph, const anneal_options *options,
                                   anneal_result **result, anneal_error *error) {
    return anneal_color_solve(graph, 4, options, result, error);
}

static void verify(void *data, const anneal_result *result) {
    const anneal_graph *graph = data;
    ck_assert(anneal_result_feasible(result) ==
              !clashes_of(graph, anneal_result_indices(result), graph->vertex_count));
    ck_assert_double_le(anneal_result_objective(result), 12);
}

static anneal_status solve_briefly(void *graph, anneal_error *error) {
    anneal_options *options = NULL;
    anneal_result *result = NULL;
    anneal_status status = anneal_options_create(&options, error);
    if (status == ANNEAL_OK) {
        anneal_options_set_steps(options, 300);
        status = anneal_color_solve(graph, 7, options, &result, error);
    }
    anneal_result_free(result);
    anneal_options_free(options);
    return status;
}

START_TEST(the_engines_promises_hold) {
    anneal_graph *graph = sample_graph(2, 100, 1000, SAMPLE_UNIT);
    anneal_options *options = test_options(5, 60000);
    anneal_options_set_walkers(options, 2);
    test_reproducible(solve, graph, options);
    test_reproducible(solve_in_four, graph, options);
    test_every_scheme(solve, graph, 8000, verify);
    test_each_allocation_failing(solve_briefly, graph);
    anneal_options_free(options);
    anneal_graph_free(graph);
}
END_TEST

TEST_SUITE("color", small_graphs_match_brute_force, each_move_finds_a_published_colouring,
           two_colours_or_an_odd_cycle_need_no_search, a_start_is_returned_mended_or_bettered,
           a_recount_names_each_fault, the_engines_promises_hold)
