#include "engine/support/spins.h"
#include "support/ranks.h"

#include <math.h>
#include <string.h>

static spin_glass glass;

START_TEST(every_strategy_is_reproducible) {
    spin_glass_make(&glass, 64, 1);
    for (int strategy = 1; strategy <= ANNEAL_STRATEGY_POPULATION; strategy++)
        for (unsigned loop = 0; loop < 8; loop++) {
            /* Under variant B the answer is the last state, which shows any slip. */
            anneal_options *options = test_options(loop, 4001);
            anneal_options_set_strategy(options, strategy);
            anneal_options_set_walkers(options, 5);
            anneal_options_set_loop(options, loop);
            anneal_options_set_reheats(options, (int)loop % 3);
            test_reproducible(spin_glass_solve, &glass, options);
            anneal_options_free(options);
        }
}
END_TEST

static void verify(void *data, const anneal_result *result) {
    const spin_state *state = anneal_result_state(result);
    ck_assert(anneal_result_objective(result) == spin_glass_energy(data, state->bits));
    ck_assert(anneal_result_best_seen(result) <= anneal_result_objective(result));
}

START_TEST(every_scheme_gives_an_honest_answer) {
    spin_glass_make(&glass, 16, 1);
    test_every_scheme(spin_glass_solve, &glass, 3000, verify);
}
END_TEST

START_TEST(every_strategy_finds_the_ground_state) {
    spin_glass_make(&glass, 16, 1);
    const double minimum = spin_glass_minimum(&glass);
    for (int strategy = 0; strategy <= ANNEAL_STRATEGY_POPULATION; strategy++) {
        anneal_options *options = test_options(0, 50000);
        anneal_options_set_strategy(options, strategy);
        anneal_result *result = spin_glass_answer(&glass, options);
        ck_assert_double_eq(anneal_result_objective(result), minimum);
        ck_assert_int_eq(anneal_result_steps(result), 50000);
        anneal_result_free(result);
    }
}
END_TEST

static bool note_best(const anneal_progress *progress, void *data) {
    *(double *)data = fmin(*(double *)data, progress->best);
    return true;
}

START_TEST(a_population_never_loses_its_best_answer) {
    spin_glass_make(&glass, 40, 1);
    for (uint64_t seed = 0; seed < 30; seed++) {
        double best = INFINITY;
        anneal_options *options = test_options(seed, 2000);
        anneal_options_set_strategy(options, ANNEAL_STRATEGY_POPULATION);
        anneal_options_set_walkers(options, 6);
        anneal_options_set_t0(options, 200);
        anneal_options_set_t_end(options, 30);
        anneal_options_set_observer(options, note_best, &best, 0);
        anneal_result *result = spin_glass_answer(&glass, options);
        ck_assert_double_eq(anneal_result_objective(result), best);
        anneal_result_free(result);
    }
}
END_TEST

static bool refuse_to_initialise(void *state, anneal_random *random, void *data) {
    (void)state, (void)random, (void)data;
    return false;
}

START_TEST(an_error_on_one_rank_ends_all) {
    static spin_glass broken;
    spin_glass_make(&glass, 16, 1);
    spin_glass_make(&broken, 16, 1);
    broken.problem.initialise = refuse_to_initialise;
    anneal_options *options = test_options(1, 1000);
    anneal_options_set_walkers(options, 3);
    test_rank ranks[3] = {{.data = &glass}, {.data = &broken}, {.data = &glass}};
    test_solve_on_ranks(spin_glass_solve, options, ranks, 3);
    for (int rank = 0; rank < 3; rank++) {
        ck_assert_int_eq(ranks[rank].status, ANNEAL_ERROR_MEMORY);
        ck_assert_ptr_null(ranks[rank].result);
    }
    ck_assert_str_eq(ranks[0].error.message, "rank 1: out of memory");

    spin_glass_make(&broken, 16, 1);
    broken.problem.identity = "another";
    test_solve_on_ranks(spin_glass_solve, options, ranks, 3);
    ck_assert_ptr_nonnull(strstr(ranks[2].error.message, "different problems"));
    anneal_options_free(options);
}
END_TEST

START_TEST(ranks_agree_under_a_time_budget) {
    spin_glass_make(&glass, 64, 1);
    for (int strategy = 1; strategy <= ANNEAL_STRATEGY_POPULATION; strategy++) {
        anneal_options *options = test_options(1, -1);
        anneal_options_set_time(options, 0.05);
        anneal_options_set_strategy(options, strategy);
        anneal_options_set_walkers(options, 5);
        test_rank ranks[3] = {{.data = &glass}, {.data = &glass}, {.data = &glass}};
        test_solve_on_ranks(spin_glass_solve, options, ranks, 3);
        for (int rank = 2; rank >= 0; rank--) {
            ck_assert_msg(ranks[rank].status == ANNEAL_OK, "%s", ranks[rank].error.message);
            ck_assert_int_eq(anneal_result_stop(ranks[rank].result), ANNEAL_STOP_TIME);
            ck_assert_double_eq(anneal_result_objective(ranks[rank].result),
                                anneal_result_objective(ranks[0].result));
            anneal_result_free(ranks[rank].result);
        }
        anneal_options_free(options);
    }
}
END_TEST

static anneal_status solve_with_checkpoints(void *data, anneal_error *error) {
    anneal_options *options = NULL;
    anneal_result *result = NULL;
    const char *path = test_scratch_path("memory.checkpoint");
    anneal_status status = anneal_options_create(&options, error);
    if (status != ANNEAL_OK)
        return status;
    anneal_options_set_steps(options, 200);
    anneal_options_set_walkers(options, 3);
    anneal_options_set_strategy(options, *(const int *)data);
    status = anneal_options_set_checkpoint(options, path, 0, error);
    for (int leg = 0; leg < 2 && status == ANNEAL_OK; leg++) {
        status = spin_glass_solve(&glass, options, &result, error);
        anneal_result_free(result);
        if (status == ANNEAL_OK)
            status = anneal_options_set_resume(options, path, error);
    }
    anneal_options_free(options);
    return status;
}

START_TEST(memory_may_run_out_anywhere) {
    spin_glass_make(&glass, 16, 1);
    for (int strategy = 1; strategy <= ANNEAL_STRATEGY_POPULATION; strategy++)
        test_each_allocation_failing(solve_with_checkpoints, &strategy);
}
END_TEST

TEST_SUITE("walkers", every_strategy_is_reproducible, every_scheme_gives_an_honest_answer,
           every_strategy_finds_the_ground_state, a_population_never_loses_its_best_answer,
           an_error_on_one_rank_ends_all, ranks_agree_under_a_time_budget,
           memory_may_run_out_anywhere)
