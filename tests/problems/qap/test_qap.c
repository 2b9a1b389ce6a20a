#include "problems/graph/support/sample_graph.h"
#include "support/orders.h"

#include "moves/assignment/swap.h"

#include <math.h>
#include <string.h>

enum {
    MOST = 40
};

/* Combine with `|`. */
enum {
    SKEW_FLOW = 1,
    SKEW_DISTANCE = 2,
    DIAGONAL = 4,
    REAL = 8, /* in quarters, so that sums are exact, and some negative */
    PINS = 16,
    IDLE = 32, /* every other facility has no flows */
    LARGE = 64,
    TRAIT_SETS = 128
};

typedef struct sample {
    int32_t size;
    double flow[MOST * MOST];
    double distance[MOST * MOST];
    int32_t pins[MOST];
    anneal_qap *qap;
} sample;

static void fill(double *matrix, int32_t size, int traits, bool skew, anneal_random *random) {
    for (int32_t i = 0; i < size; i++)
        for (int32_t j = 0; j < size; j++) {
            const double drawn = anneal_draw_index(random, traits & LARGE ? 9000 : 30);
            matrix[i * size + j] = traits & REAL ? drawn / 4 - 2 : drawn;
            if (j < i && !skew)
                matrix[i * size + j] = matrix[j * size + i];
            if (j == i && !(traits & DIAGONAL))
                matrix[i * size + j] = 0;
        }
}

static void make(sample *task, int32_t size, int traits) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_random random = anneal_random_stream((uint64_t)traits, (uint64_t)size, 0);
    task->size = size;
    fill(task->flow, size, traits, traits & SKEW_FLOW, &random);
    fill(task->distance, size, traits, traits & SKEW_DISTANCE, &random);
    for (int32_t i = 0; (traits & IDLE) && i < size * size; i++)
        task->flow[i] *= i / size % 2 == 0 && i % size % 2 == 0;
    ASSERT_OK(anneal_qap_create(size, task->flow, task->distance, &task->qap, &error));
    for (int32_t i = size - 1; i >= 0; i--) {
        task->pins[i] = (traits & PINS) && i % 3 == 0 ? size - 1 - i : -1;
        if (task->pins[i] >= 0)
            ASSERT_OK(anneal_qap_pin(task->qap, i, task->pins[i], &error));
    }
}

static double cost_of(const int32_t *locations, int32_t size, void *data) {
    const sample *task = data;
    double cost = 0;
    for (int32_t i = 0; i < size; i++) {
        if (task->pins[i] >= 0 && task->pins[i] != locations[i])
            return INFINITY;
        for (int32_t j = 0; j < size; j++)
            cost += task->flow[i * size + j] * task->distance[locations[i] * size + locations[j]];
    }
    return cost;
}

static anneal_status solve(void *data, const anneal_options *options, anneal_result **result,
                           anneal_error *error) {
    return anneal_qap_solve(((sample *)data)->qap, options, result, error);
}

static void verify(void *data, const anneal_result *result) {
    const int32_t *locations = anneal_result_indices(result);
    const int32_t size = ((sample *)data)->size;
    REQUIRE(anneal_result_feasible(result) && test_is_permutation(locations, size));
    REQUIRE(anneal_result_objective(result) == cost_of(locations, size, data));
}

START_TEST(finds_the_optimum_of_every_kind_with_every_move) {
    static const char *const moves[] = {"swap", "2-opt", "insertion", "swap:3,2-opt,insertion"};
    anneal_error error = ANNEAL_ERROR_INIT;
    for (int traits = 0; traits < TRAIT_SETS; traits++) {
        sample task;
        make(&task, 1 + traits % 7, traits);
        anneal_options *options = test_options(1, 20000);
        anneal_result *result = NULL;
        if (traits % 5 < 4)
            ASSERT_OK(anneal_options_set_moves(options, moves[traits % 5], &error));
        ASSERT_OK(solve(&task, options, &result, &error));
        verify(&task, result);
        ck_assert_double_eq(anneal_result_objective(result),
                            test_least_over_orders(task.size, cost_of, &task));
        ck_assert_double_eq(anneal_result_best_seen(result), anneal_result_objective(result));
        anneal_result_free(result);
        anneal_options_free(options);
        anneal_qap_free(task.qap);
    }
}
END_TEST

static double cost_of_placement(sample *task, const anneal_placement *placement) {
    const anneal_terms *terms = placement->terms;
    int32_t locations[MOST];
    memcpy(locations, task->pins, sizeof locations);
    for (int32_t i = 0; i < terms->size; i++)
        locations[terms->facilities[i]] = terms->locations[placement->order.items[i]];
    return cost_of(locations, task->size, task);
}

/* Returns the pair before the first that is within its limit. */
static anneal_pair check_skip(const anneal_placement *placement, anneal_pair pair, double scale,
                              anneal_random *random) {
    float units[50];
    for (int i = 0; i < 50; i++)
        units[i] = (float)(anneal_draw_uniform(random) - 0.8);
    anneal_pair last = pair;
    const int32_t passed = anneal_placement_skip_swaps(placement, &last, units, 50, scale);
    for (int32_t i = 0; i <= passed && i < 50; i++) {
        pair = anneal_next_pair(placement->terms, pair);
        REQUIRE((anneal_placement_swap_change(placement, pair) > scale * units[i]) == (i < passed));
    }
    const anneal_pair next = passed < 50 ? anneal_next_pair(placement->terms, last) : last;
    REQUIRE(next.low == pair.low && next.high == pair.high);
    return last;
}

START_TEST(a_swap_changes_the_cost_as_either_table_predicts) {
    int narrow = 0;
    for (int traits = 0; traits < TRAIT_SETS; traits++) {
        sample task;
        make(&task, 9 + traits % 29, traits);
        const anneal_assignment given = {task.size, task.flow, task.distance, task.pins};
        anneal_random random = anneal_random_stream(1, 0, 0);
        anneal_terms terms;
        anneal_placement placement;
        REQUIRE(anneal_terms_build(&terms, &given));
        REQUIRE(anneal_placement_init(&placement, &terms, NULL, &random));
        narrow += terms.narrow_flow != NULL;
        anneal_pair pair = {0, terms.past_twins[0] - 1};
        for (int step = 0; step < 200; step++) {
            if (step % 50 == 49)
                anneal_placement_lay_out(&placement, !placement.by_fields);
            if (placement.by_fields)
                pair = check_skip(&placement, pair, fabs(placement.cost) / 30, &random);
            pair = anneal_next_pair(&terms, pair);
            anneal_placement_swap(&placement, pair, anneal_placement_swap_change(&placement, pair));
            REQUIRE(placement.cost == cost_of_placement(&task, &placement));
        }
        anneal_placement_release(&placement);
        anneal_terms_release(&terms);
        anneal_qap_free(task.qap);
    }
    ck_assert(narrow > TRAIT_SETS / 4 && narrow < TRAIT_SETS / 2);
}
END_TEST

START_TEST(a_start_that_breaks_a_pin_is_named_and_mended) {
    anneal_error error = ANNEAL_ERROR_INIT;
    sample task;
    make(&task, 3, PINS);
    anneal_options *options = test_options(1, 0);
    anneal_result *start = NULL;
    anneal_result *result = NULL;
    ASSERT_OK(anneal_qap_evaluate(task.qap, (const int32_t[]){0, 1, 2}, &start, &error));
    ck_assert_str_eq(anneal_result_violation(start, 0),
                     "facility 1 is at location 1, but is pinned to 3");
    anneal_options_set_start(options, start);
    ASSERT_OK(solve(&task, options, &result, &error));
    for (int32_t facility = 0; facility < 3; facility++)
        ck_assert_int_eq(anneal_result_indices(result)[facility], 2 - facility);

    ASSERT_OK(anneal_qap_pin(task.qap, 0, 2, &error));
    const int32_t refused[][2] = {{0, 1}, {1, 2}, {3, 0}, {1, -1}};
    for (int i = 0; i < 4; i++)
        ck_assert_int_eq(anneal_qap_pin(task.qap, refused[i][0], refused[i][1], NULL),
                         ANNEAL_ERROR_ARGUMENT);
    anneal_result_free(start);
    anneal_result_free(result);
    anneal_options_free(options);
    anneal_qap_free(task.qap);
}
END_TEST

START_TEST(refuses_costs_that_are_not_finite_or_could_overflow) {
    const double values[] = {NAN, INFINITY, 1e8};
    for (int i = 0; i < 3; i++) {
        anneal_error error = ANNEAL_ERROR_INIT;
        const double matrix[] = {0, values[i], 1, 0};
        anneal_qap *qap = NULL;
        ck_assert_int_eq(anneal_qap_create(2, matrix, matrix, &qap, &error), ANNEAL_ERROR_ARGUMENT);
        ck_assert_ptr_nonnull(strstr(error.message, i < 2 ? "row 1, column 2" : "overflow"));
    }
}
END_TEST

START_TEST(keeps_the_promises_of_every_solver) {
    anneal_error error = ANNEAL_ERROR_INIT;
    const int kinds[] = {0, REAL | PINS | SKEW_FLOW | SKEW_DISTANCE};
    for (int i = 0; i < 2; i++) {
        sample task;
        make(&task, 24, kinds[i]);
        sample_test_promises(solve, &task, 300000, verify);
        anneal_options *options = test_options(1, 5000);
        ASSERT_OK(anneal_options_set_moves(options, "swap,insertion", &error));
        test_reproducible(solve, &task, options);
        anneal_options_free(options);
        anneal_qap_free(task.qap);
    }
}
END_TEST

TEST_SUITE("quadratic assignment", finds_the_optimum_of_every_kind_with_every_move,
           a_swap_changes_the_cost_as_either_table_predicts,
           a_start_that_breaks_a_pin_is_named_and_mended,
           refuses_costs_that_are_not_finite_or_could_overflow, keeps_the_promises_of_every_solver)
