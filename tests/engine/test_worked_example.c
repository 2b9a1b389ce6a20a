/* The Hamiltonian cycle on K6 from the lecture, through the public API alone. */
#include "support/support.h"

#include <string.h>

enum {
    CITIES = 6,
    STEPS = 4
};

static const int lengths[CITIES][CITIES] = {
    {0, 19, 41, 39, 27, 20}, {19, 0, 24, 31, 35, 13}, {41, 24, 0, 20, 41, 22},
    {39, 31, 20, 0, 26, 20}, {27, 35, 41, 26, 0, 23}, {20, 13, 22, 20, 23, 0},
};

static const struct {
    double temperature;
    int swap[2];
    int candidate[CITIES];
    double length, change, probability, draw;
    bool taken;
} table[STEPS] = {
    {100, {4, 6}, {1, 4, 3, 2, 6, 5}, 146, -9, 1, 0.64, true},
    {50, {5, 6}, {1, 4, 3, 2, 5, 6}, 161, 15, 0.7408, 0.62, true},
    {25, {3, 5}, {1, 4, 5, 2, 3, 6}, 166, 5, 0.8187, 0.83, false},
    {12.5, {6, 2}, {1, 6, 3, 2, 5, 4}, 166, 5, 0.6703, 0.71, false},
};

typedef struct script {
    bool is_free; /* swaps at random instead */
    int step;
    int draws;
    int candidate[CITIES];
} script;

static double length(const void *state, void *data) {
    (void)data;
    const int *cities = state;
    int sum = 0;
    for (int i = 0; i < CITIES; i++)
        sum += lengths[cities[i] - 1][cities[(i + 1) % CITIES] - 1];
    return sum;
}

static double propose(void *state, anneal_random *random, double limit, void *data) {
    (void)limit;
    script *play = data;
    const int *cities = state;
    const int a =
        play->is_free ? anneal_random_index(random, CITIES) : table[play->step].swap[0] - 1;
    const int b =
        play->is_free ? anneal_random_index(random, CITIES) : table[play->step].swap[1] - 1;
    memcpy(play->candidate, cities, sizeof play->candidate);
    play->candidate[a] = cities[b];
    play->candidate[b] = cities[a];
    return length(play->candidate, NULL) - length(cities, NULL);
}

static void commit(void *state, void *data) {
    memcpy(state, ((script *)data)->candidate, CITIES * sizeof(int));
}

static double draw(void *data) {
    return table[((script *)data)->draws++].draw;
}

static bool check_step(const anneal_progress *progress, void *data) {
    script *play = data;
    const int step = play->step++;
    ck_assert_int_eq(progress->step, step + 1);
    ck_assert_double_eq_tol(progress->temperature, table[step].temperature, 1e-9);
    ck_assert_mem_eq(play->candidate, table[step].candidate, sizeof play->candidate);
    ck_assert_double_eq(length(play->candidate, NULL), table[step].length);
    ck_assert_double_eq(progress->change, table[step].change);
    ck_assert_double_eq_tol(progress->probability, table[step].probability, 5e-5);
    ck_assert(progress->accepted == table[step].taken);
    ck_assert_double_eq(progress->acceptance_rate, table[step].taken);
    ck_assert_double_eq(progress->current, step == 0 ? 146 : 161);
    ck_assert_double_eq(progress->best, 146);
    return true;
}

static anneal_result *solve(script *play, anneal_options *options) {
    static const int start[CITIES] = {1, 4, 3, 5, 6, 2};
    const anneal_move swap = {.size = sizeof swap, .propose = propose, .commit = commit};
    const anneal_problem problem = {.size = sizeof problem,
                                    .data = play,
                                    .state_size = sizeof start,
                                    .cost = length,
                                    .moves = &swap,
                                    .move_count = 1,
                                    .start = start};
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_result *result = NULL;
    ASSERT_OK(anneal_solve(&problem, options, &result, &error));
    anneal_options_free(options);
    return result;
}

static void replay(unsigned loop, double objective, const int *cities) {
    script play = {0};
    anneal_options *options = test_options(1, STEPS);
    anneal_options_set_t0(options, 100);
    anneal_options_set_constant(options, ANNEAL_CONSTANT_RATIO, 0.5);
    anneal_options_set_loop(options, loop);
    anneal_options_set_random_source(options, draw, &play);
    anneal_options_set_observer(options, check_step, &play, 1);
    anneal_result *result = solve(&play, options);
    ck_assert_int_eq(play.step, STEPS);
    ck_assert_int_eq(play.draws, STEPS);
    ck_assert_double_eq(anneal_result_objective(result), objective);
    ck_assert_double_eq(anneal_result_best_seen(result), 146);
    ck_assert_mem_eq(anneal_result_state(result), cities, CITIES * sizeof(int));
    anneal_result_free(result);
}

START_TEST(the_last_state_is_the_lectures_answer) {
    replay(ANNEAL_LOOP_B, 161, table[1].candidate);
}
END_TEST

START_TEST(the_best_state_is_the_first_candidate) {
    replay(ANNEAL_LOOP_A, 146, table[0].candidate);
}
END_TEST

START_TEST(free_swaps_find_the_optimum) {
    script play = {.is_free = true};
    anneal_result *result = solve(&play, test_options(1, 2000));
    ck_assert_double_eq(anneal_result_objective(result), 127);
    anneal_result_free(result);
}
END_TEST

START_TEST(no_steps_return_the_start) {
    script play = {.is_free = true};
    anneal_result *result = solve(&play, test_options(1, 0));
    ck_assert_double_eq(anneal_result_objective(result), 155);
    ck_assert_int_eq(anneal_result_steps(result), 0);
    anneal_result_free(result);
}
END_TEST

TEST_SUITE("worked example", the_last_state_is_the_lectures_answer,
           the_best_state_is_the_first_candidate, free_swaps_find_the_optimum,
           no_steps_return_the_start)
