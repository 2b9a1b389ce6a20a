/* Each rule, alone and with every mixture of the others, against brute force. */
#include "core/compiler.h"
#include "core/random.h"
#include "problems/vrp/support/sample_fleet.h"

#include <math.h>
#include <string.h>

static sample_fleet fleet;

static double judged_length(const anneal_result *result) {
    const double length =
        sample_fleet_length(&fleet, anneal_result_indices(result), anneal_result_size(result));
    REQUIRE(anneal_result_feasible(result) == (length < INFINITY));
    REQUIRE(isinf(length) || length == anneal_result_objective(result));
    return length;
}

typedef enum verdict {
    OPTIMAL,
    LONGER,
    IMPOSSIBLE,
    VERDICTS
} verdict;

/* Asserts that the answer is feasible if, and only if, there is one that is. */
static verdict solve_sample(int32_t stops, unsigned rules, uint64_t seed, const char *moves) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_vrp *vrp;
    anneal_result *result;
    sample_fleet_draw(&fleet, stops, rules, seed);
    const double optimum = sample_fleet_optimum(&fleet);
    anneal_options *options = test_options(seed, isinf(optimum) ? 300 : 20000);
    if (isfinite(optimum))
        anneal_options_set_target(options, optimum);
    if (moves)
        ASSERT_OK(anneal_options_set_moves(options, moves, &error));
    ASSERT_OK(sample_fleet_create(&fleet, &vrp, &error));
    ASSERT_OK(anneal_vrp_solve(vrp, options, &result, &error));
    const double length = judged_length(result);
    ck_assert_msg(length >= optimum && isinf(length) == isinf(optimum),
                  "%d stops, rules %#x, seed %d: %g, not %g", stops, rules, (int)seed, length,
                  optimum);
    anneal_result_free(result);
    anneal_options_free(options);
    anneal_vrp_free(vrp);
    return isinf(optimum) ? IMPOSSIBLE : length == optimum ? OPTIMAL : LONGER;
}

START_TEST(each_rule_alone) {
    for (unsigned rule = 0; rule < FLEET_MIXTURES; rule = rule ? 2 * rule : 1)
        for (int32_t stops = 1; stops <= 7; stops++)
            ck_assert_int_ne(solve_sample(stops, rule, (uint64_t)stops, NULL), LONGER);
}
END_TEST

/* Forbidden arcs and windows together can wall an optimum in, about once in some thousands. */
START_TEST(every_mixture_of_rules) {
    int counts[VERDICTS] = {0};
    for (unsigned trial = 0; trial < 4 * FLEET_MIXTURES; trial++)
        counts[solve_sample(trial < FLEET_MIXTURES ? 7 : 6, trial % FLEET_MIXTURES, trial, NULL)]++;
    ck_assert_int_le(counts[LONGER], 2);
    ck_assert_int_gt(counts[OPTIMAL], 3 * FLEET_MIXTURES);
    ck_assert_int_gt(counts[IMPOSSIBLE], 0);
}
END_TEST

START_TEST(the_small_moves_suffice) {
    for (unsigned rule = 1; rule < FLEET_MIXTURES; rule *= 2)
        ck_assert_int_ne(solve_sample(6, rule | FLEET_CAPACITY, 1, "swap,2-opt,insertion,depot"),
                         LONGER);
}
END_TEST

START_TEST(the_recount_agrees_with_the_judge) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_random random = anneal_random_stream(1, 0, 0);
    int feasible = 0;
    for (unsigned rules = 0; rules < FLEET_MIXTURES; rules++) {
        anneal_vrp *vrp;
        sample_fleet_draw(&fleet, 4, rules, rules);
        ASSERT_OK(sample_fleet_create(&fleet, &vrp, &error));
        for (int trial = 0; trial < 20; trial++) {
            int32_t routes[] = {fleet.depots[0], fleet.depots[0], 0, 1, 2, 3, 4, 5};
            anneal_result *result;
            anneal_shuffle(&random, routes + 1, fleet.size + 1);
            REQUIRE(anneal_vrp_evaluate(vrp, fleet.size + 2, routes, &result, &error) == ANNEAL_OK);
            feasible += isfinite(judged_length(result));
            anneal_result_free(result);
        }
        anneal_vrp_free(vrp);
    }
    ck_assert_int_gt(feasible, 500);
    ck_assert_int_lt(feasible, 4500);
}
END_TEST

START_TEST(says_why_there_is_no_answer) {
    static const char *const cases[][2] = {
        {"id,x,y,demand,capacity\nD,0,0,,5\nA,3,4,6,\n",
         "demand of stop A, 6, exceeds the capacity of 5"},
        {"x,y,demand,capacity,vehicles\n0,0,,5,1\n3,4,3,,\n3,0,3,,\n", "total demand, 6, exceeds"},
        {"x,y,demand,capacity,vehicles\n0,0,,5,2\n3,4,3,,\n3,0,3,,\n1,1,3,,\n",
         "3 stops each fill"},
        {"id,x,y,ready,due\nD,0,0,08:00,\nA,30,40,,08:30\n",
         "stop A cannot be reached within its window: it closes at 08:30, and the earliest arrival "
         "is 08:50"},
        {"id,x,y,ready,due\nD,0,0,0,12\nA,3,4,8,\n", "cannot be back before 13"},
        {",D,A,B\nD,0,1,\nA,1,0,\nB,1,1,0\n", "stop B cannot be reached from a depot"},
        {",D,A,B\nD,0,1,1\nA,1,0,1\nB,,,0\n", "no way back to a depot from stop B"},
        {"DIMENSION: 2\nDISTANCE: 9\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n",
         "at least 10 long"},
        {"DIMENSION: 2\nDISTANCE: 11\nSERVICE_TIME: 2\nEDGE_WEIGHT_TYPE: "
         "EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n",
         "lasts at least 12"},
    };
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_options *options = test_options(1, 200);
    for (size_t i = 0; i < ANNEAL_COUNT_OF(cases); i++) {
        const anneal_source source = ANNEAL_SOURCE_MEMORY("in", cases[i][0], strlen(cases[i][0]));
        anneal_vrp *vrp;
        anneal_result *result;
        ASSERT_OK(anneal_vrp_read(&source, &vrp, &error));
        ASSERT_OK(anneal_vrp_solve(vrp, options, &result, &error));
        ck_assert(!anneal_result_feasible(result));
        const char *reason = anneal_result_violation(result, 0);
        ck_assert_msg(strstr(reason, cases[i][1]), "'%s' lacks '%s'", reason, cases[i][1]);
        anneal_result_free(result);
        anneal_vrp_free(vrp);
    }
    anneal_options_free(options);
}
END_TEST

TEST_SUITE("fleet rules", each_rule_alone, every_mixture_of_rules, the_small_moves_suffice,
           the_recount_agrees_with_the_judge, says_why_there_is_no_answer)
