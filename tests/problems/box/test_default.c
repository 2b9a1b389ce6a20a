/* The default scheme on functions of many kinds, each with a known minimum. */
#include "core/compiler.h"
#include "core/random.h"
#include "support/support.h"

#include <math.h>

enum {
    SIZE = 6
};

typedef struct landscape {
    const char *name;
    double (*value)(const double *z);
    bool rotated;
    int64_t steps; /* several times what it usually takes */
} landscape;

static double rastrigin(const double *z) {
    double sum = 0;
    for (int i = 0; i < SIZE; i++)
        sum += z[i] * z[i] + 10 - 10 * cos(2 * M_PI * z[i]);
    return sum;
}

static double ellipsoid(const double *z) {
    double sum = 0;
    for (int i = 0; i < SIZE; i++)
        sum += pow(30, i) * z[i] * z[i];
    return sum;
}

static double rosenbrock(const double *z) {
    double sum = 0;
    for (int i = 0; i + 1 < SIZE; i++)
        sum += 100 * pow(z[i + 1] - z[i] * (z[i] + 2), 2) + z[i] * z[i];
    return sum;
}

static double kinks(const double *z) {
    double sum = 0;
    for (int i = 0; i < SIZE; i++)
        sum += (i + 1) * fabs(z[i]);
    return sum;
}

static double terraces(const double *z) {
    return floor(100 * kinks(z));
}

static double half_undefined(const double *z) {
    return z[0] < -0.1 ? (double)NAN : z[1] > 0.1 ? (double)INFINITY : ellipsoid(z);
}

static const landscape landscapes[] = {
    {"rastrigin", rastrigin, false, 3000},          {"ellipsoid", ellipsoid, true, 1500},
    {"rosenbrock", rosenbrock, false, 8000},        {"kinks", kinks, false, 1500},
    {"rotated kinks", kinks, true, 30000},          {"terraces", terraces, true, 30000},
    {"half undefined", half_undefined, true, 10000}};

typedef struct trial {
    const landscape *kind;
    double scale;
} trial;

/* A reflection mixes all the coordinates. */
static double moved(const double *x, void *data) {
    const trial *self = data;
    double z[SIZE];
    double along = 0;
    for (int i = 0; i < SIZE; i++) {
        z[i] = x[i] - 0.37 * (i - 2);
        along += z[i] * sqrt((i + 1) / 21.0);
    }
    for (int i = 0; self->kind->rotated && i < SIZE; i++)
        z[i] -= 2 * along * sqrt((i + 1) / 21.0);
    return self->scale * self->kind->value(z);
}

/* Frees the box. */
static anneal_result *solve(anneal_box *box, uint64_t seed, int64_t steps, double target) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_result *result = NULL;
    anneal_options *options = test_options(seed, steps);
    anneal_options_set_target(options, target);
    ASSERT_OK(anneal_box_solve(box, options, &result, &error));
    anneal_options_free(options);
    anneal_box_free(box);
    return result;
}

static anneal_box *cube(int32_t size, double low, double high, anneal_function *function,
                        void *data) {
    static double lower[200], upper[200];
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_box *box = NULL;
    for (int i = 0; i < size; i++) {
        lower[i] = low;
        upper[i] = high;
    }
    ASSERT_OK(anneal_box_create(size, lower, upper, function, data, &box, &error));
    return box;
}

START_TEST(it_solves_each_kind_at_any_scale) {
    const double scales[] = {1, 1e-100, 1e100};
    for (size_t i = 0; i < 3 * ANNEAL_COUNT_OF(landscapes); i++) {
        trial self = {&landscapes[i / 3], scales[i % 3]};
        anneal_result *result =
            solve(cube(SIZE, -5, 5, moved, &self), i, self.kind->steps, 1e-7 * self.scale);
        ck_assert_msg(anneal_result_stop(result) == ANNEAL_STOP_TARGET, "%s at %g: %g",
                      self.kind->name, self.scale, anneal_result_objective(result));
        ck_assert_double_eq(anneal_result_objective(result),
                            moved(anneal_result_values(result), &self));
        anneal_result_free(result);
    }
}
END_TEST

static double lab(const double *x, void *data) {
    (void)data;
    return sin(x[0]) * sin(x[1]) - exp(-pow(x[0] + M_PI_2, 2) - pow(x[1] - M_PI_2, 2));
}

START_TEST(it_finds_the_labs_well_from_every_seed) {
    for (uint64_t seed = 0; seed < 100; seed++) {
        anneal_result *result = solve(cube(2, -10, 10, lab, NULL), seed, -1, -2 + 1e-12);
        ck_assert_int_eq(anneal_result_stop(result), ANNEAL_STOP_TARGET);
        anneal_result_free(result);
    }
}
END_TEST

static double chain(const double *x, void *data) {
    double sum = x[0];
    for (int i = 1; i < *(const int *)data; i++)
        sum += pow(x[i] - x[i - 1] / 2 - 1, 2);
    return sum;
}

START_TEST(it_lands_on_the_edge_in_many_dimensions) {
    int size = 150;
    anneal_result *result = solve(cube(size, 1, 9, chain, &size), 1, 15000, 1 + 1e-10);
    ck_assert_int_eq(anneal_result_stop(result), ANNEAL_STOP_TARGET);
    ck_assert_double_eq(anneal_result_values(result)[0], 1);
    anneal_result_free(result);
}
END_TEST

/* Problem 71 of Hock and Schittkowski. */
static double hs71(const double *x, void *data) {
    (void)data;
    return x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2];
}

static double product_short(const double *x, void *data) {
    (void)data;
    return 25 - x[0] * x[1] * x[2] * x[3];
}

static double outside_sphere(const double *x, void *data) {
    return x[0] * x[0] + x[1] * x[1] + x[2] * x[2] + x[3] * x[3] - *(const double *)data;
}

static double ramp(const double *x, void *data) {
    (void)data;
    return x[0] + 2 * x[1] + 2 * x[2] + 4 * x[3];
}

START_TEST(constrained_optima_are_exact_and_feasible) {
    anneal_error error = ANNEAL_ERROR_INIT;
    for (uint64_t seed = 1; seed <= 5; seed++) {
        double square = 40;
        anneal_box *box = cube(4, 1, 5, hs71, NULL);
        ASSERT_OK(anneal_box_add_constraint(box, NULL, product_short, NULL, &error));
        ASSERT_OK(anneal_box_add_equality(box, NULL, 1e-12, outside_sphere, &square, &error));
        anneal_result *result = solve(box, seed, 5000, 0);
        ck_assert(product_short(anneal_result_values(result), NULL) <= 0);
        ck_assert(fabs(outside_sphere(anneal_result_values(result), &square)) <= 1e-12);
        ck_assert_double_eq_tol(anneal_result_objective(result), 17.0140173, 1e-7);
        anneal_result_free(result);

        /* The ball is a ten-billionth of the box. */
        square = 1e-2;
        box = cube(4, -20, 30, ramp, NULL);
        anneal_box_set_flags(box, ANNEAL_BOX_MAXIMIZE);
        ASSERT_OK(anneal_box_add_constraint(box, NULL, outside_sphere, &square, &error));
        result = solve(box, seed, 2000, 1);
        ck_assert(anneal_result_feasible(result) &&
                  outside_sphere(anneal_result_values(result), &square) <= 0);
        ck_assert_double_eq_tol(anneal_result_objective(result), 0.5, 1e-14);
        anneal_result_free(result);
    }
}
END_TEST

static void circle_and_parabola(const double *x, double *values, void *data) {
    values[0] = *(const double *)data * (x[0] * x[0] + x[1] * x[1] - 1);
    values[1] = *(const double *)data * (x[1] - x[0] * x[0]);
}

START_TEST(roots_are_found_or_said_to_be_missing) {
    anneal_error error = ANNEAL_ERROR_INIT;
    double scales[] = {1, 1e15, 1};
    for (int i = 0; i < 3; i++) {
        const bool has_root = i < 2;
        anneal_box *box = NULL;
        ASSERT_OK(anneal_box_create_roots(2, (double[]){0, has_root ? -3 : 1}, (double[]){3, 3}, 2,
                                          1e-9, circle_and_parabola, &scales[i], &box, &error));
        anneal_result *result = solve(box, 1, 2000, -1);
        ck_assert_int_eq(anneal_result_feasible(result), has_root);
        ck_assert_double_eq_tol(anneal_result_values(result)[1], has_root ? (sqrt(5) - 1) / 2 : 1,
                                1e-15);
        anneal_result_free(result);
    }
}
END_TEST

static double noisy_bowl(const double *x, void *data) {
    return 5 + pow(x[0] - 1, 2) + pow(x[1] + x[0], 2) + anneal_random_normal(data);
}

/* The lowest of these values is near 1, at a point that only luck chose. */
START_TEST(undeclared_noise_is_noticed_and_averaged) {
    anneal_random random = anneal_random_stream(5, 0, 0);
    anneal_result *result = solve(cube(2, -9, 9, noisy_bowl, &random), 1, 20000, -INFINITY);
    const double *x = anneal_result_values(result);
    ck_assert_double_lt(pow(x[0] - 1, 2) + pow(x[1] + x[0], 2), 0.05);
    ck_assert_double_eq_tol(anneal_result_objective(result), 5, 0.3);
    anneal_result_free(result);
}
END_TEST

TEST_SUITE("default", it_solves_each_kind_at_any_scale, it_finds_the_labs_well_from_every_seed,
           it_lands_on_the_edge_in_many_dimensions, constrained_optima_are_exact_and_feasible,
           roots_are_found_or_said_to_be_missing, undeclared_noise_is_noticed_and_averaged)
