/* What the engine promises for every problem. */
#include "support/ranks.h"

#include <stdio.h>
#include <string.h>

static bool same_items(const void *left, const void *right, size_t size) {
    return left == right || (left && right && memcmp(left, right, size) == 0);
}

/* Frees `other`. */
static void assert_same(const anneal_result *expected, anneal_result *other, const char *how) {
    const size_t size = (size_t)anneal_result_size(expected);
    ck_assert_msg(anneal_result_objective(other) == anneal_result_objective(expected) &&
                      anneal_result_steps(other) == anneal_result_steps(expected) &&
                      anneal_result_stop(other) == anneal_result_stop(expected),
                  "%s: %.17g after %lld steps, not %.17g after %lld", how,
                  anneal_result_objective(other), (long long)anneal_result_steps(other),
                  anneal_result_objective(expected), (long long)anneal_result_steps(expected));
    ck_assert_msg((size_t)anneal_result_size(other) == size &&
                      same_items(anneal_result_indices(other), anneal_result_indices(expected),
                                 size * sizeof(int32_t)) &&
                      same_items(anneal_result_values(other), anneal_result_values(expected),
                                 size * sizeof(double)),
                  "%s: another solution", how);
    anneal_result_free(other);
}

static bool stop_at_step(const anneal_progress *progress, void *data) {
    return progress->step < *(const int64_t *)data;
}

static void assert_resumes(test_solver *solve, void *data, anneal_options *options,
                           const anneal_result *expected) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_result *result = NULL;
    char path[4096];
    (void)snprintf(path, sizeof path, "%s", test_scratch_path("reproducible.checkpoint"));
    ASSERT_OK(anneal_options_set_checkpoint(options, path, 0, &error));
    const int64_t sevenths[] = {1, 3, 5};
    for (int i = 0; i < 3; i++) {
        int64_t step = anneal_result_steps(expected) * sevenths[i] / 7;
        anneal_options_set_threads(options, 1 + i % 2);
        anneal_options_set_observer(options, stop_at_step, &step, 0);
        const anneal_status status = solve(data, options, &result, &error);
        ck_assert_msg(status == ANNEAL_OK || status == ANNEAL_ERROR_INTERRUPTED, "leg %d: %s", i,
                      error.message);
        anneal_result_free(result);
        ASSERT_OK(anneal_options_set_resume(options, path, &error));
    }
    anneal_options_set_observer(options, NULL, NULL, 0);
    ASSERT_OK(solve(data, options, &result, &error));
    assert_same(expected, result, "resumed");
}

void test_reproducible(test_solver *solve, void *data, const anneal_options *options) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_options *own = NULL;
    anneal_result *expected = NULL;
    anneal_result *result = NULL;
    ASSERT_OK(anneal_options_copy(options, &own, &error));
    anneal_options_set_threads(own, 1);
    ASSERT_OK(solve(data, own, &expected, &error));

    test_rank ranks[2] = {{.data = data}, {.data = data}};
    test_solve_on_ranks(solve, own, ranks, 2);
    for (int rank = 0; rank < 2; rank++) {
        ck_assert_msg(ranks[rank].status == ANNEAL_OK, "two ranks: %s", ranks[rank].error.message);
        assert_same(expected, ranks[rank].result, "on two ranks");
    }

    anneal_options_set_threads(own, 2);
    ASSERT_OK(solve(data, own, &result, &error));
    assert_same(expected, result, "on two threads");

    assert_resumes(solve, data, own, expected);
    anneal_result_free(expected);
    anneal_options_free(own);
}

static void solve_and_verify(test_solver *solve, void *data, anneal_options *options, int64_t steps,
                             void (*verify)(void *data, const anneal_result *result)) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_result *result = NULL;
    ASSERT_OK(solve(data, options, &result, &error));
    ck_assert_int_le(anneal_result_steps(result), steps);
    verify(data, result);
    anneal_result_free(result);
    anneal_options_free(options);
}

void test_every_scheme(test_solver *solve, void *data, int64_t steps,
                       void (*verify)(void *data, const anneal_result *result)) {
    /* The three lists turn at different rates, so that the pairs vary too. */
    for (unsigned i = 0; i < 12; i++) {
        anneal_options *options = test_options(i, steps);
        anneal_options_set_schedule(options, anneal_schedule_at(i % 6));
        anneal_options_set_acceptance(options, anneal_acceptance_at(i / 3));
        anneal_options_set_loop(options, i % 8);
        anneal_options_set_reheats(options, i % 5 == 4);
        solve_and_verify(solve, data, options, steps, verify);
    }
    for (int strategy = ANNEAL_STRATEGY_INDEPENDENT; strategy <= ANNEAL_STRATEGY_POPULATION;
         strategy++) {
        anneal_options *options = test_options(1, steps);
        anneal_options_set_strategy(options, strategy);
        anneal_options_set_walkers(options, 4);
        solve_and_verify(solve, data, options, steps, verify);
    }
}
