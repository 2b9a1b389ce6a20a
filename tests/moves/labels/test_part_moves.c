#include "moves/labels/boundary.h"
#include "moves/labels/trade.h"
#include "spaces/labels/clustering.h"
#include "spaces/labels/support/samples.h"

enum {
    VERTICES = 90,
    MOST_PARTS = 4,
    CASES = SAMPLE_KINDS * 3 * 3 /* weights, parts and depths */
};

typedef struct fixture {
    anneal_graph *graph;
    level_stack stack;
    part_set state;
    anneal_random random;
    bool has_bound;
} fixture;

static void set_up(fixture *test, int number) {
    anneal_error error = ANNEAL_ERROR_INIT;
    const sample_weights kind = number % SAMPLE_KINDS;
    const int32_t parts = 2 + number / SAMPLE_KINDS % 3;
    test->graph = sample_graph(number, VERTICES, 180, kind);
    test->random = anneal_random_stream(number, 1, 0);
    test->has_bound = parts == 2 || kind < SAMPLE_SIGNED;
    double weights[VERTICES];
    for (int32_t vertex = 0; vertex < VERTICES; vertex++)
        weights[vertex] = anneal_draw_index(&test->random, 4) * (kind == SAMPLE_REAL ? 0.3 : 1);
    ASSERT_OK(anneal_graph_set_vertex_weights(test->graph, kind ? weights : NULL, &error));
    anneal_levels_init(&test->stack, test->graph);
    while (test->stack.depth < number / SAMPLE_KINDS / 3)
        REQUIRE(anneal_levels_coarsen(&test->stack, NULL, 20, &test->random) == CLUSTERING_DONE);
    REQUIRE(anneal_parts_init(&test->state, VERTICES, parts,
                              1.07 * test->graph->total_vertex_weight / parts));
    anneal_parts_grow(&test->state, anneal_levels_top(&test->stack), &test->random);
    test->state.price = 1.5;
}

static void tear_down(fixture *test) {
    anneal_parts_release(&test->state);
    anneal_levels_release(&test->stack);
    anneal_graph_free(test->graph);
}

/* On the graph as it was given, so this checks the coarse levels too. */
static double recount(const fixture *test) {
    int32_t labels[VERTICES];
    double loads[MOST_PARTS] = {0};
    for (int32_t vertex = 0; vertex < VERTICES; vertex++) {
        int32_t cluster = vertex;
        for (int32_t depth = 1; depth <= test->stack.depth; depth++)
            cluster = test->stack.levels[depth].cluster[cluster];
        labels[vertex] = test->state.labels.label[cluster];
        loads[labels[vertex]] += graph_vertex_weight(test->graph, vertex);
    }
    double cost = sample_cut(test->graph, labels);
    for (int32_t part = 0; part < MOST_PARTS; part++)
        cost += test->state.price * fmax(loads[part] - test->state.capacity, 0);
    return cost;
}

static void check(const fixture *test, double predicted) {
    const part_set *state = &test->state;
    REQUIRE(fabs(recount(test) - predicted) < 1e-9);
    REQUIRE(fabs(anneal_parts_cost(state) - predicted) < 1e-9);
    const adjacency *adjacent = &state->graph->adjacent;
    for (int32_t vertex = 0; vertex < state->graph->count; vertex++) {
        bool borders = false;
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++)
            borders |= state->labels.label[adjacent->neighbor[slot]] != state->labels.label[vertex];
        REQUIRE(borders == (state->boundary.place[vertex] >= 0));
    }
}

static void commit_jump(fixture *test, const jump_move *move, double change) {
    const double before = anneal_parts_cost(&test->state);
    REQUIRE(!test->has_bound ||
            anneal_parts_least_change(&test->state, move->vertex) <= change + 1e-9);
    anneal_jump_commit(move, &test->state);
    check(test, before + change);
}

START_TEST(a_jump_costs_what_it_says) {
    for (int number = 0; number < CASES; number++) {
        fixture test;
        set_up(&test, number);
        for (int step = 0; step < 100; step++) {
            jump_move move = {0};
            const double change = anneal_jump_propose(&move, &test.state, &test.random, INFINITY);
            commit_jump(&test, &move, change);
        }
        tear_down(&test);
    }
}
END_TEST

START_TEST(a_boundary_move_costs_what_it_says_and_skips_only_what_would_be_rejected) {
    int skipped = 0;
    for (int number = 0; number < CASES; number++) {
        fixture test;
        set_up(&test, number);
        int32_t next = 0;
        for (int step = 0; step < 100 && test.state.boundary.count > 0; step++) {
            const float unit = 0.5F;
            int32_t ahead = next;
            const int32_t passed = anneal_boundary_skip(&ahead, &test.state, &unit, 1, 2);
            jump_move move = {0};
            const double change = anneal_boundary_propose(&next, &move, &test.state, &test.random);
            REQUIRE(!test.has_bound || passed == 0 || change > 1 - 1e-9);
            skipped += passed;
            commit_jump(&test, &move, change);
        }
        tear_down(&test);
    }
    ck_assert_int_gt(skipped, CASES);
}
END_TEST

START_TEST(a_trade_costs_what_it_says) {
    int trades = 0;
    for (int number = 0; number < CASES; number++) {
        fixture test;
        set_up(&test, number);
        for (int step = 0; step < 150; step++) {
            trade_move move;
            const double predicted = anneal_parts_cost(&test.state) +
                                     anneal_trade_propose(&move, &test.state, &test.random);
            if (isinf(predicted))
                continue;
            anneal_trade_commit(&move, &test.state);
            check(&test, predicted);
            trades++;
        }
        tear_down(&test);
    }
    ck_assert_int_gt(trades, 50 * CASES);
}
END_TEST

START_TEST(coarsening_keeps_groups_apart_and_labels_come_back_down) {
    anneal_graph *graph = sample_graph(1, VERTICES, 400, SAMPLE_POSITIVE);
    anneal_random random = anneal_random_stream(1, 1, 0);
    level_stack stack;
    anneal_levels_init(&stack, graph);
    int64_t groups[VERTICES];
    int32_t labels[VERTICES];
    for (int32_t vertex = 0; vertex < VERTICES; vertex++)
        groups[vertex] = vertex % 3;
    while (anneal_levels_coarsen(&stack, groups, 7, &random) == CLUSTERING_DONE)
        continue;
    const level *top = anneal_levels_top(&stack);
    ck_assert_int_lt(top->count, VERTICES / 2);
    for (int32_t vertex = 0; vertex < top->count; vertex++) {
        ck_assert_double_le(anneal_level_weight(top, vertex), 7);
        labels[vertex] = (int32_t)groups[vertex];
    }
    while (stack.depth > 0)
        anneal_levels_pop(&stack, labels);
    for (int32_t vertex = 0; vertex < VERTICES; vertex++)
        ck_assert_int_eq(labels[vertex], vertex % 3);
    anneal_graph_free(graph);
}
END_TEST

TEST_SUITE("part moves", a_jump_costs_what_it_says,
           a_boundary_move_costs_what_it_says_and_skips_only_what_would_be_rejected,
           a_trade_costs_what_it_says, coarsening_keeps_groups_apart_and_labels_come_back_down)
