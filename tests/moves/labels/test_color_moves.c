#include "core/memory.h"
#include "moves/labels/breakout.h"
#include "moves/labels/kempe.h"
#include "moves/labels/recolor.h"
#include "spaces/labels/support/samples.h"

#include <math.h>

typedef struct fixture {
    anneal_graph *graph;
    cores order;
    fines table;
    coloring state;
    anneal_random random;
} fixture;

/* Takes the graph. Every vertex starts with the colour `first`. */
static void set_up(fixture *test, anneal_graph *graph, int32_t colors, int32_t first) {
    test->graph = graph;
    test->random = anneal_random_stream(colors, 0, 0);
    REQUIRE(anneal_cores_init(&test->order, graph));
    REQUIRE(anneal_fines_init(&test->table, &test->order));
    REQUIRE(anneal_coloring_init(&test->state, &test->table, colors, colors));
    for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++)
        test->state.labels.label[vertex] = first;
    anneal_coloring_reset(&test->state, colors);
}

/* Too few colours for either graph: a sparse one with a fringe, and a dense one. Later numbers have
 * raised fines. */
static void set_up_sample(fixture *test, int number) {
    const bool dense = number % 2;
    set_up(test, sample_graph(number, dense ? 40 : 150, dense ? 500 : 480, SAMPLE_UNIT),
           dense ? 5 : 3, number);
    REQUIRE((test->table.rows != NULL) == dense);
    REQUIRE(dense || test->state.active < 150);
    for (int raises = 0; raises < number / 2 * 200; raises++)
        anneal_breakout(&test->state, &test->table, &test->random);
}

static void tear_down(fixture *test) {
    anneal_coloring_release(&test->state);
    anneal_fines_release(&test->table);
    anneal_cores_release(&test->order);
    anneal_graph_free(test->graph);
}

static int32_t neighbors_with(const fixture *test, int32_t vertex, int32_t color) {
    const adjacency *adjacent = &test->order.adjacent;
    int32_t count = 0;
    for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++)
        if (adjacent->neighbor[slot] < test->state.active &&
            test->state.labels.label[adjacent->neighbor[slot]] == color)
            count += test->table.by_slot[slot];
    return count;
}

static double recount(const fixture *test) {
    double ends = 0;
    for (int32_t vertex = 0; vertex < test->state.active; vertex++)
        ends += neighbors_with(test, vertex, test->state.labels.label[vertex]);
    REQUIRE(ends == 2 * (double)test->state.cost);
    return ends / 2;
}

static double least_change(const fixture *test, int32_t vertex) {
    const int32_t own = test->state.labels.label[vertex];
    double least = INFINITY;
    for (int32_t color = 0; color < test->state.colors; color++)
        if (color != own)
            least = fmin(least, neighbors_with(test, vertex, color));
    return least - neighbors_with(test, vertex, own);
}

static void commit_and_check(fixture *test, const recolor_move *move, double change) {
    const double predicted = (double)test->state.cost + change;
    anneal_recolor_commit(move, &test->state);
    REQUIRE(recount(test) == predicted);
}

START_TEST(the_sweep_stops_exactly_where_a_colour_is_within_the_limit) {
    for (int number = 0; number < 6; number++) {
        fixture test;
        set_up_sample(&test, number);
        recolor_move move = {0};
        for (int step = 0; step < 300; step++) {
            float units[40];
            for (int index = 0; index < 40; index++)
                units[index] = (float)(2 * anneal_draw_uniform(&test.random) - 1.1);
            const int32_t first = move.next;
            const int32_t passed = anneal_recolor_skip(&move, &test.state, units, 39, 1.5);
            for (int32_t index = 0; index < 39 && index <= passed; index++)
                REQUIRE((least_change(&test, (first + index) % test.state.active) >
                         1.5 * units[index]) == (index < passed));
            const double limit = 1.5 * units[passed];
            const bool can_move = least_change(&test, move.next) <= limit;
            const double change =
                anneal_recolor_propose_next(&move, &test.state, &test.random, limit);
            REQUIRE((change <= limit) == can_move);
            if (can_move)
                commit_and_check(&test, &move, change);
        }
        tear_down(&test);
    }
}
END_TEST

START_TEST(recolouring_picks_a_clash_and_costs_what_it_says) {
    for (int number = 0; number < 6; number++) {
        fixture test;
        set_up_sample(&test, number);
        recolor_move move = {0};
        for (int step = 0; step < 300; step++) {
            const double change =
                anneal_recolor_propose_clash(&move, &test.state, &test.random, 999);
            REQUIRE(neighbors_with(&test, move.vertex, test.state.labels.label[move.vertex]) > 0);
            commit_and_check(&test, &move, change);
        }
        tear_down(&test);
    }
}
END_TEST

START_TEST(a_kempe_chain_costs_what_it_says_and_never_adds_a_clash) {
    int long_gains = 0;
    for (int number = 0; number < 6; number++) {
        fixture test;
        set_up_sample(&test, number);
        kempe_move move;
        REQUIRE(anneal_vertex_set_init(&move.chain, test.order.count));
        for (int step = 0; step < 150; step++) {
            const double change = anneal_kempe_propose(&move, &test.state, &test.random);
            const double predicted = (double)test.state.cost + change;
            anneal_kempe_commit(&move, &test.state);
            REQUIRE(change <= 0 && recount(&test) == predicted);
            long_gains += change < 0 && move.chain.count > 1;
        }
        anneal_vertex_set_release(&move.chain);
        tear_down(&test);
    }
    ck_assert_int_gt(long_gains, 10);
}
END_TEST

/* In a clique of one colour, the sums reach their limit before the fines do if it is large. */
START_TEST(a_breakout_adds_one_up_to_the_limits_and_relaxing_halves) {
    for (int32_t size = 3; size < 200; size += 150) {
        fixture test;
        set_up(&test, sample_graph(1, size, 10 * (size_t)size * (size_t)size, SAMPLE_UNIT), 2, 0);
        const double before = recount(&test);
        anneal_breakout(&test.state, &test.table, &test.random);
        anneal_fines_relax(&test.table);
        ck_assert_double_eq(recount(&test), before + 1);
        for (uint32_t slot = 0; slot < (uint32_t)size - 1; slot++)
            while (anneal_fines_raise(&test.table, 0, slot))
                continue;
        anneal_coloring_reset(&test.state, 2);
        const int32_t full = neighbors_with(&test, 0, 0);
        ck_assert_int_eq(full, size == 3 ? 2 * FINE_MOST : FINE_SUM_MOST);
        for (int step = 0; step < 1000; step++)
            anneal_breakout(&test.state, &test.table, &test.random);
        ck_assert_int_eq(anneal_coloring_count(&test.state, 0, 0), full);
        ck_assert_double_gt(recount(&test), full);
        anneal_fines_relax(&test.table);
        ck_assert_double_eq_tol(neighbors_with(&test, 0, 0), full / 2.0, size);
        tear_down(&test);
    }
}
END_TEST

START_TEST(costs_stay_exact_where_a_tally_wraps_round) {
    const int32_t rim = 70001;
    int32_t *ends = ANNEAL_NEW(int32_t, 4 * rim);
    for (int32_t vertex = 0; vertex < rim; vertex++) {
        ends[4 * vertex] = ends[4 * vertex + 2] = vertex;
        ends[4 * vertex + 1] = (vertex + 1) % rim;
        ends[4 * vertex + 3] = rim;
    }
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_graph *wheel = NULL;
    ASSERT_OK(anneal_graph_create(rim + 1, 2 * (size_t)rim, ends, NULL, 0, &wheel, &error));
    fixture test;
    set_up(&test, wheel, 3, 0);
    ck_assert_double_eq(recount(&test), 2 * rim);
    recolor_move move = {0};
    while (test.order.original[move.next] != rim)
        move.next++;
    const double change = anneal_recolor_propose_next(&move, &test.state, &test.random, 0);
    ck_assert_double_eq(change, -rim);
    commit_and_check(&test, &move, change);
    tear_down(&test);
    free(ends);
}
END_TEST

TEST_SUITE("colour moves", the_sweep_stops_exactly_where_a_colour_is_within_the_limit,
           recolouring_picks_a_clash_and_costs_what_it_says,
           a_kempe_chain_costs_what_it_says_and_never_adds_a_clash,
           a_breakout_adds_one_up_to_the_limits_and_relaxing_halves,
           costs_stay_exact_where_a_tally_wraps_round)
