/* Every constraint, alone and combined, against trying every order. */
#include "core/random.h"
#include "support/support.h"

#include <math.h>
#include <string.h>

enum {
    MOST_CITIES = 7,
    MOST_PAIRS = 4
};

enum {
    ASYMMETRIC = 1,
    FORBIDDEN = 2,
    OPEN = 4,
    FIRST = 8,
    LAST = 16,
    FIXED = 32,
    PRECEDENCES = 64,
    COMBINATIONS = 128
};

typedef struct puzzle {
    int32_t size;
    double costs[MOST_CITIES * MOST_CITIES];
    bool open;
    bool directed;
    int32_t first;
    int32_t last;
    int32_t fixed[2 * MOST_PAIRS];
    size_t fixed_count;
    int32_t precedences[2 * MOST_PAIRS];
    size_t precedence_count;
    anneal_tsp *tsp;
} puzzle;

static size_t draw_pairs(anneal_random *random, int32_t size, int32_t *pairs) {
    const size_t count = size < 2 ? 0 : 1 + (size_t)anneal_draw_index(random, MOST_PAIRS);
    for (size_t i = 0; i < count; i++) {
        pairs[2 * i] = anneal_draw_index(random, size);
        pairs[2 * i + 1] = (pairs[2 * i] + 1 + anneal_draw_index(random, size - 1)) % size;
    }
    return count;
}

static void draw_costs(puzzle *p, int traits, anneal_random *random) {
    const double unit = anneal_draw_index(random, 2) ? 1 : 1e-6;
    const int32_t lowest = anneal_draw_index(random, 4) ? 0 : -20;
    for (int32_t from = 0; from < p->size; from++) {
        for (int32_t to = 0; to < p->size; to++) {
            double cost = unit * (lowest + anneal_draw_index(random, 60));
            if ((traits & FORBIDDEN) && anneal_draw_index(random, 4) == 0)
                cost = INFINITY;
            const double back = p->costs[to * p->size + from];
            p->costs[from * p->size + to] = to < from && !(traits & ASYMMETRIC) ? back : cost;
            p->directed |= to < from && p->costs[from * p->size + to] != back;
        }
    }
}

static puzzle draw_puzzle(int traits, int32_t size, anneal_random *random) {
    anneal_error error = ANNEAL_ERROR_INIT;
    puzzle p = {.size = size, .open = traits & OPEN, .first = -1, .last = -1};
    draw_costs(&p, traits, random);
    if (traits & FIRST)
        p.first = anneal_draw_index(random, size);
    while ((traits & LAST) && (p.last < 0 || (p.last == p.first && size > 1)))
        p.last = anneal_draw_index(random, size);
    p.fixed_count = traits & FIXED ? (draw_pairs(random, size, p.fixed) * 3 + 1) / 4 : 0;
    p.precedence_count = traits & PRECEDENCES ? draw_pairs(random, size, p.precedences) : 0;
    p.directed |= p.precedence_count > 0;
    REQUIRE(anneal_tsp_create_matrix(size, p.costs, &p.tsp, &error) == ANNEAL_OK);
    anneal_tsp_set_open(p.tsp, p.open);
    anneal_tsp_set_bound(p.tsp, true);
    REQUIRE(anneal_tsp_set_ends(p.tsp, p.first, p.last, &error) == ANNEAL_OK);
    REQUIRE(anneal_tsp_set_fixed_edges(p.tsp, p.fixed_count, p.fixed, &error) == ANNEAL_OK);
    REQUIRE(anneal_tsp_set_precedences(p.tsp, p.precedence_count, p.precedences, &error) ==
            ANNEAL_OK);
    return p;
}

/* INFINITY unless the order, just as it stands, meets every constraint. */
static double length_of(const puzzle *p, const int32_t *order) {
    const int32_t first = !p->open && p->first < 0 && p->last < 0 ? 0 : p->first;
    if ((first >= 0 && order[0] != first) || (p->last >= 0 && order[p->size - 1] != p->last))
        return INFINITY;
    int32_t position[MOST_CITIES] = {0};
    int32_t next[MOST_CITIES] = {0};
    double length = 0;
    for (int32_t i = 0; i < p->size; i++) {
        const int32_t to = order[(i + 1) % p->size];
        position[order[i]] = i;
        next[order[i]] = p->size == 1 || (p->open && i == p->size - 1) ? -1 : to;
        length += next[order[i]] < 0 ? 0 : p->costs[order[i] * p->size + to];
    }
    for (const int32_t *pair = p->fixed; pair < p->fixed + 2 * p->fixed_count; pair += 2)
        if (next[pair[0]] != pair[1] && (p->directed || next[pair[1]] != pair[0]))
            return INFINITY;
    for (size_t i = 0; i < p->precedence_count; i++)
        if (position[p->precedences[2 * i]] > position[p->precedences[2 * i + 1]])
            return INFINITY;
    return length;
}

static double shortest(const puzzle *p, int32_t *order, int32_t placed, int32_t *best,
                       double least) {
    if (placed == p->size) {
        const double length = length_of(p, order);
        if (length < least)
            memcpy(best, order, (size_t)p->size * sizeof *order);
        return fmin(length, least);
    }
    for (int32_t city = 0; city < p->size; city++) {
        bool used = false;
        for (int32_t i = 0; i < placed; i++)
            used |= order[i] == city;
        order[placed] = city;
        least = used ? least : shortest(p, order, placed + 1, best, least);
    }
    return least;
}

static void check_solving(const puzzle *p, const anneal_options *options, double optimum,
                          bool must_be_optimal) {
    anneal_result *result;
    const anneal_status status = anneal_tsp_solve(p->tsp, options, &result, NULL);
    REQUIRE(status == ANNEAL_OK || (status == ANNEAL_ERROR_NO_ANSWER && isinf(optimum)));
    if (status != ANNEAL_OK)
        return;
    const double length = length_of(p, anneal_result_indices(result));
    REQUIRE(anneal_result_feasible(result) == (bool)isfinite(length));
    REQUIRE(isinf(length) || fabs(anneal_result_objective(result) - length) < 1e-12);
    REQUIRE(!must_be_optimal || length <= optimum + 1e-12);
    REQUIRE(!(anneal_result_lower_bound(result) > optimum + 1e-12));
    for (size_t i = 0; i < anneal_result_violation_count(result); i++) {
        const char *violation = anneal_result_violation(result, i);
        REQUIRE(strstr(violation, "there is no way") ||
                (strstr(violation, "no route exists") && isinf(optimum)));
    }
    anneal_result_free(result);
}

/* A start that is right comes back from no steps as it is, and any other is mended. */
static void check_starts(const puzzle *p, const int32_t *best, double optimum,
                         anneal_random *random) {
    int32_t order[MOST_CITIES];
    memcpy(order, best, sizeof order);
    anneal_options *options = test_options(1, 0);
    for (int round = 0; round < 3; round++) {
        anneal_result *start;
        REQUIRE(anneal_tsp_evaluate(p->tsp, order, &start, NULL) == ANNEAL_OK);
        const bool is_right = isfinite(length_of(p, order));
        REQUIRE(p->open ? anneal_result_feasible(start) == is_right
                        : anneal_result_feasible(start) >= is_right);
        anneal_options_set_start(options, start);
        check_solving(p, options, optimum, round == 0);
        anneal_result_free(start);
        anneal_shuffle(random, order, p->size);
    }
    anneal_options_free(options);
}

START_TEST(every_combination_matches_brute_force) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_random random = anneal_random_stream(1, 0, 0);
    anneal_options *options = test_options(1, -1);
    anneal_options *plain = test_options(1, 200);
    ASSERT_OK(anneal_options_set_moves(plain, "swap,2-opt,insertion", &error));
    int feasible = 0;
    for (int round = 0; round < MOST_CITIES * COMBINATIONS; round++) {
        const puzzle p = draw_puzzle(round % COMBINATIONS, 1 + round / COMBINATIONS, &random);
        int32_t order[MOST_CITIES];
        int32_t best[MOST_CITIES] = {0, 1, 2, 3, 4, 5, 6};
        const double optimum = shortest(&p, order, 0, best, INFINITY);
        check_solving(&p, options, optimum, true);
        check_solving(&p, plain, optimum, false);
        check_starts(&p, best, optimum, &random);
        feasible += isfinite(optimum);
        anneal_tsp_free(p.tsp);
    }
    ck_assert_int_gt(feasible, MOST_CITIES * COMBINATIONS / 2);
    anneal_options_free(options);
    anneal_options_free(plain);
}
END_TEST

START_TEST(conflicts_and_bad_arguments_are_named) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_tsp *tsp;
    anneal_result *result;
    const double points[] = {0, 0, 1, 0, 2, 0, 3, 0, 4, 0};
    ASSERT_OK(anneal_tsp_create(5, points, ANNEAL_DISTANCE_EUCLIDEAN, &tsp, &error));
    ck_assert(anneal_tsp_set_ids(tsp, (const char *[]){"a", "b", "c", "a", "e"}, &error));
    ASSERT_OK(anneal_tsp_set_ids(tsp, (const char *[]){"a", "b", "c", "d", "e"}, &error));
    ck_assert_int_eq(anneal_tsp_find(tsp, "d"), 3);
    ck_assert(anneal_tsp_set_ends(tsp, 5, -1, &error) == ANNEAL_ERROR_ARGUMENT);
    ck_assert(anneal_tsp_set_ends(tsp, 2, 2, &error) == ANNEAL_ERROR_ARGUMENT);
    ck_assert(anneal_tsp_set_precedences(tsp, 1, (int32_t[]){1, 1}, &error) ==
              ANNEAL_ERROR_ARGUMENT);
    ck_assert(anneal_tsp_evaluate(tsp, (int32_t[]){0, 1, 2, 1, 4}, &result, &error));
    ck_assert_str_eq(error.message, "the order visits b twice");

    ASSERT_OK(anneal_tsp_set_fixed_edges(tsp, 3, (int32_t[]){1, 0, 1, 2, 3, 1}, &error));
    ck_assert(anneal_tsp_solve(tsp, NULL, &result, &error) == ANNEAL_ERROR_NO_ANSWER);
    ck_assert_ptr_nonnull(strstr(error.message, "give b too many neighbours"));
    ASSERT_OK(anneal_tsp_set_fixed_edges(tsp, 0, NULL, &error));
    ASSERT_OK(anneal_tsp_set_precedences(tsp, 3, (int32_t[]){1, 2, 2, 3, 3, 1}, &error));
    ck_assert(anneal_tsp_solve(tsp, NULL, &result, &error) == ANNEAL_ERROR_NO_ANSWER);
    ck_assert_ptr_nonnull(strstr(error.message, "must come before"));
    anneal_tsp_free(tsp);
}
END_TEST

TEST_SUITE("tsp constraints", every_combination_matches_brute_force,
           conflicts_and_bad_arguments_are_named)
