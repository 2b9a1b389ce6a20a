#include "moves/labels/flip.h"
#include "moves/labels/graft.h"
#include "moves/labels/lane_flip.h"
#include "spaces/labels/support/samples.h"

#include <math.h>
#include <string.h>

enum {
    VERTICES = 40,
    CASES = 3 * SAMPLE_KINDS * 2 /* forms, weights, and sparse or dense */
};

typedef struct fixture {
    anneal_graph *graph;
    quadratic_form form;
    quadratic energy;
    spins state;
    anneal_random random;
} fixture;

static void set_up(fixture *test, int number) {
    test->form = number % 3;
    test->graph =
        sample_graph(number, VERTICES, number < CASES / 2 ? 60 : 600, number / 3 % SAMPLE_KINDS);
    test->random = anneal_random_stream(number, 1, 0);
    REQUIRE(anneal_quadratic_init(&test->energy, test->graph, test->form));
    REQUIRE(anneal_quadratic_add_rows(&test->energy));
    REQUIRE((test->energy.narrow_rows || test->energy.wide_rows) == (number >= CASES / 2));
    REQUIRE(anneal_spins_init(&test->state, &test->energy, NULL, &test->random));
}

static void tear_down(fixture *test) {
    anneal_spins_release(&test->state);
    anneal_quadratic_release(&test->energy);
    anneal_graph_free(test->graph);
}

static double recount(const fixture *test, const int32_t *labels) {
    if (test->form == QUADRATIC_CUT)
        return -sample_cut(test->graph, labels);
    return sample_energy(test->graph, labels, test->form == QUADRATIC_SPIN ? -1 : 0);
}

static double flip_change(const fixture *test, int32_t *labels, int32_t vertex) {
    const double before = recount(test, labels);
    labels[vertex] ^= 1;
    const double after = recount(test, labels);
    labels[vertex] ^= 1;
    return after - before;
}

static bool agree(const fixture *test, double left, double right) {
    return fabs(left - right) <= (test->graph->integral ? 0 : 1e-9);
}

START_TEST(a_flip_costs_what_it_says_and_skips_only_what_would_be_rejected) {
    for (int number = 0; number < CASES; number++) {
        fixture test;
        set_up(&test, number);
        int32_t *labels = test.state.labels.label;
        flip_move move = {0};
        for (int step = 0; step < 100; step++) {
            const float units[] = {0, 1, 3};
            const int32_t first = move.next;
            const int32_t passed = anneal_flip_skip(&move, &test.state, units, 3, 0.7);
            for (int32_t index = 0; index < 3 && index <= passed; index++)
                REQUIRE((flip_change(&test, labels, (first + index) % VERTICES) >
                         0.7 * units[index] + 1e-9) == (index < passed));
            const double predicted = test.state.cost + anneal_flip_propose(&move, &test.state);
            REQUIRE(move.vertex == (first + passed) % VERTICES);
            anneal_flip_commit(&move, &test.state);
            REQUIRE(agree(&test, predicted, recount(&test, labels)));
            REQUIRE(agree(&test, predicted, test.state.cost));
            if (step % 7 < 2) {
                anneal_labeling_keep(&test.state.labels);
                REQUIRE(memcmp(test.state.labels.kept, labels, VERTICES * sizeof *labels) == 0);
            }
        }
        tear_down(&test);
    }
}
END_TEST

START_TEST(a_graft_costs_what_it_says_and_is_no_worse_than_either_parent) {
    int better_than_both = 0;
    for (int number = 0; number < 4 * CASES; number++) {
        fixture test;
        set_up(&test, number % CASES);
        graft_move move;
        REQUIRE(anneal_graft_init(&move, &test.energy));
        int32_t *labels = test.state.labels.label;
        int32_t donor[VERTICES];
        for (int32_t vertex = 0; vertex < VERTICES; vertex++)
            donor[vertex] = labels[vertex] ^ (anneal_draw_index(&test.random, 5) <= number / CASES);
        const double parents = fmin(test.state.cost, recount(&test, donor));
        const double predicted = test.state.cost + anneal_graft_propose(&move, labels, donor);
        for (int32_t index = 0; index < move.flip_count; index++)
            labels[move.flips[index]] ^= 1;
        REQUIRE(agree(&test, predicted, recount(&test, labels)));
        REQUIRE(predicted <= parents + 1e-9);
        better_than_both += predicted < parents - 1e-9;
        anneal_graft_release(&move);
        tear_down(&test);
    }
    ck_assert_int_gt(better_than_both, CASES);
}
END_TEST

/* Replays a sweep for one replica with plain recounts. Returns how many flips it made. */
static int replay(const fixture *test, const lane_energy *lanes, const float *units,
                  int32_t *labels) {
    int flips = 0;
    for (int32_t row = 0; row < VERTICES; row++) {
        const int32_t vertex = lanes->rows[row].vertex;
        const bool taken = flip_change(test, labels, vertex) <= 2 * units[row];
        labels[vertex] ^= taken;
        flips += taken;
    }
    return flips;
}

static void check_sweep(fixture *test, replicas *crowd) {
    float units[LANE_COUNT - 1 + VERTICES] = {0};
    float *fresh = units + LANE_COUNT - 1;
    for (int32_t step = 0; step < VERTICES; step++)
        fresh[step] = (float)(6 * anneal_draw_uniform(&test->random) - 2);
    int32_t expected[LANE_COUNT][VERTICES];
    for (int32_t lane = 0; lane < LANE_COUNT; lane++) {
        anneal_replicas_read(crowd, lane, expected[lane]);
        REQUIRE(replay(test, crowd->energy, units + lane, expected[lane]) > 0);
    }
    lane_flip_move move = {0};
    REQUIRE(anneal_lane_flip_sweep(&move, crowd, fresh, 7, 2) == 7);
    REQUIRE(anneal_lane_flip_sweep(&move, crowd, fresh + 7, VERTICES, 2) == VERTICES - 7);
    REQUIRE(move.next == 0);
    for (int32_t lane = 0; lane < LANE_COUNT; lane++) {
        int32_t labels[VERTICES];
        anneal_replicas_read(crowd, lane, labels);
        REQUIRE(memcmp(labels, expected[lane], sizeof labels) == 0);
    }
}

static void check_costs(const fixture *test, const replicas *crowd) {
    int32_t labels[VERTICES] = {0};
    const double base = recount(test, labels);
    const double rounding = test->graph->integral ? 0 : 1e-3 * test->graph->total_weight;
    int64_t costs[LANE_COUNT];
    anneal_replicas_measure(crowd, costs);
    for (int32_t lane = 0; lane < LANE_COUNT; lane++) {
        anneal_replicas_read(crowd, lane, labels);
        const double measured = (double)costs[lane] / 2 / crowd->energy->scale;
        REQUIRE(fabs(base + measured - recount(test, labels)) <= rounding);
    }
}

START_TEST(each_replica_sweeps_as_a_lone_labelling_would) {
    for (int number = 0; number < CASES; number++) {
        fixture test;
        set_up(&test, number);
        lane_energy lanes;
        replicas crowd;
        REQUIRE(anneal_lane_energy_init(&lanes, &test.energy));
        REQUIRE(anneal_replicas_init(&crowd, &lanes, NULL, &test.random));
        if (test.graph->integral)
            check_sweep(&test, &crowd);
        check_costs(&test, &crowd);
        anneal_replicas_release(&crowd);
        anneal_lane_energy_release(&lanes);
        tear_down(&test);
    }
}
END_TEST

TEST_SUITE("spin moves", a_flip_costs_what_it_says_and_skips_only_what_would_be_rejected,
           a_graft_costs_what_it_says_and_is_no_worse_than_either_parent,
           each_replica_sweeps_as_a_lone_labelling_would)
