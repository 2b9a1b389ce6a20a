#include "support/orders.h"
#include "support/support.h"

#include "moves/permutation/reorder.h"
#include "spaces/permutation/ties.h"

#include <string.h>

enum {
    MOST = 24
};

static anneal_reorder_menu menu_of(int kind, int32_t first, int32_t count, int32_t longest_block) {
    return (anneal_reorder_menu){.mix = {.count = 1, .moves = {kind}},
                                 .first = first,
                                 .count = count,
                                 .longest_block = longest_block};
}

START_TEST(moves_do_what_they_are_called) {
    static const int32_t expected[ANNEAL_REORDER_KINDS][7] = {
        {0, 5, 2, 3, 4, 1, 6}, {0, 5, 4, 3, 2, 1, 6}, {0, 3, 4, 5, 1, 2, 6}};
    for (int kind = 0; kind < ANNEAL_REORDER_KINDS; kind++) {
        int32_t items[] = {0, 1, 2, 3, 4, 5, 6};
        anneal_reorder_apply(items,
                             &(anneal_reorder){.kind = kind, .first = 1, .middle = 3, .last = 5});
        ck_assert_int_eq(memcmp(items, expected[kind], sizeof items), 0);
    }
}
END_TEST

START_TEST(items_go_where_predicted_and_the_inverse_brings_them_back) {
    anneal_random random = anneal_random_stream(1, 0, 0);
    for (int step = 0; step < 6000; step++) {
        const int32_t count = 2 + step % (MOST - 1);
        const anneal_reorder_menu menu =
            menu_of(step % ANNEAL_REORDER_KINDS, 0, count, 1 + step % 8);
        const anneal_reorder move = anneal_reorder_pick(&menu, &random);
        const anneal_reorder inverse = anneal_reorder_inverse(move);
        REQUIRE(move.first >= 0 && move.first < move.last && move.last < count);
        int32_t items[MOST];
        int32_t positions[MOST];
        for (int32_t i = 0; i < MOST; i++)
            items[i] = positions[i] = i;
        anneal_reorder_apply(items, &move);
        anneal_reorder_track(items, &move, positions);
        for (int32_t i = 0; i < MOST; i++)
            REQUIRE(items[positions[i]] == i &&
                    positions[i] == anneal_reorder_destination(&move, i));
        anneal_reorder_apply(items, &inverse);
        for (int32_t i = 0; i < MOST; i++)
            REQUIRE(items[i] == i);
    }
}
END_TEST

static void check_tour_moves(int32_t size, bool symmetric) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_random random = anneal_random_stream((uint64_t)size, 0, 0);
    double table[MOST * MOST];
    for (int32_t i = 0; i < size; i++)
        for (int32_t j = 0; j < size; j++)
            table[i * size + j] =
                symmetric && j < i ? table[j * size + i] : anneal_draw_index(&random, 1000);
    anneal_metric metric;
    anneal_ring ring;
    ASSERT_OK(anneal_metric_from_reals(size, table, &metric, &error));
    REQUIRE(anneal_ring_init(&ring, &metric, true, NULL, &random));
    anneal_ring_recount(&ring);
    for (int step = 0; step < 600; step++) {
        const anneal_reorder_menu menu =
            menu_of(step % ANNEAL_REORDER_KINDS, 1, size - 1, ANNEAL_OR_OPT_BLOCK);
        const anneal_reorder move = anneal_reorder_pick(&menu, &random);
        anneal_reorder_commit_tour(&ring, &move,
                                   anneal_reorder_tour_change(&ring, metric.kind, &move));
        double length = 0;
        for (int32_t i = 0; i < size; i++)
            length += table[ring.order.items[i] * size + ring.order.items[(i + 1) % size]];
        REQUIRE(ring.length == length && test_is_permutation(ring.order.items, size));
    }
    anneal_ring_release(&ring);
    anneal_metric_release(&metric);
}

START_TEST(every_move_changes_a_tour_as_predicted) {
    for (int32_t size = 3; size <= MOST; size++) {
        check_tour_moves(size, true);
        check_tour_moves(size, false);
    }
}
END_TEST

START_TEST(allowed_moves_keep_fixed_edges_and_precedences) {
    static const int32_t edges[] = {3, 4, 4, 5, 9, 10};
    static const int32_t pairs[] = {1, 7, 2, 9, 6, 11};
    anneal_random random = anneal_random_stream(1, 0, 0);
    anneal_ties ties = {.count = 12, .directed = true};
    REQUIRE(anneal_ties_fix(&ties, edges, 3) && anneal_ties_rank(&ties, pairs, 3));
    int32_t order[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 0};
    int32_t positions[12];
    anneal_order_invert(order, 12, positions);
    int made[ANNEAL_REORDER_KINDS] = {0};
    for (int step = 0; step < 6000; step++) {
        const anneal_reorder_menu menu = menu_of(step % ANNEAL_REORDER_KINDS, 1, 11, 5);
        const anneal_reorder move = anneal_reorder_pick(&menu, &random);
        if (!anneal_ties_allow(&ties, order, positions, &move))
            continue;
        made[move.kind]++;
        anneal_reorder_apply(order, &move);
        anneal_order_invert(order, 12, positions);
        for (int i = 0; i < 6; i += 2)
            REQUIRE(positions[edges[i]] + 1 == positions[edges[i + 1]] &&
                    positions[pairs[i]] < positions[pairs[i + 1]]);
    }
    ck_assert(made[0] > 50 && made[1] > 50 && made[2] > 50);
    anneal_ties_release(&ties);
}
END_TEST

TEST_SUITE("swap, 2-opt and insertion", moves_do_what_they_are_called,
           items_go_where_predicted_and_the_inverse_brings_them_back,
           every_move_changes_a_tour_as_predicted, allowed_moves_keep_fixed_edges_and_precedences)
