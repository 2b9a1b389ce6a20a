/* Each step against its distribution function, by Kolmogorov and Smirnov's test. */
#include "moves/box/step.h"
#include "support/support.h"

#include <math.h>
#include <stdlib.h>

enum {
    DRAWS = 8000
};
static const double CRITICAL = 1.95; /* of sqrt(n) D, at the 0.001 level */
static const double T = 0.3, RANGE = 4, WIDTH = 1.5, SEPARATION = 5;

static int rising(const void *left, const void *right) {
    return (*(const double *)left > *(const double *)right) -
           (*(const double *)left < *(const double *)right);
}

/* The shares are the draws passed through their supposed distribution function. */
static double statistic(double *shares) {
    qsort(shares, DRAWS, sizeof *shares, rising);
    double gap = 0;
    for (int i = 0; i < DRAWS; i++) {
        REQUIRE(!isnan(shares[i]));
        gap = fmax(gap, fmax(shares[i] - (double)i / DRAWS, (i + 1.0) / DRAWS - shares[i]));
    }
    return gap * sqrt(DRAWS);
}

static double uniform(double x) {
    return fmin(1, fmax(0, (x + WIDTH) / (2 * WIDTH)));
}

static double normal(double x) {
    return erfc(-x / sqrt(2 * T)) / 2;
}

static double cauchy(double x) {
    return 0.5 + atan(x / T) / M_PI;
}

static double ingber(double x, double temperature) {
    return 0.5 +
           copysign(log1p(fmin(1, fabs(x) / RANGE) / temperature) / log1p(1 / temperature), x) / 2;
}

static double very_fast(double x) {
    return ingber(x, T);
}

static double xin_yao(double x) {
    return ingber(x, 1 / log(1 / T));
}

static double binormal(double x) {
    return (normal(x - SEPARATION * T) + normal(x + SEPARATION * T)) / 2;
}

/* In the order of anneal_box_step_at. The isotropic Cauchy step has Cauchy margins. */
static double (*const distributions[])(double) = {uniform,   normal,  cauchy,  cauchy,
                                                  very_fast, xin_yao, binormal};

static double zero(const double *x, void *data) {
    (void)x, (void)data;
    return 0;
}

/* Steps from the origin of a square. */
static void draw_steps(const anneal_box_step *step, double log_temperature, double low, double high,
                       unsigned flags, double (*points)[2]) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_box *box = NULL;
    ASSERT_OK(anneal_box_create(2, (double[]){low, low}, (double[]){high, high}, zero, NULL, &box,
                                &error));
    anneal_box_set_flags(box, flags);
    const anneal_stride stride = {log_temperature, RANGE, WIDTH, SEPARATION};
    anneal_random random = anneal_random_stream(7, 0, 0);
    for (int i = 0; i < DRAWS; i++)
        anneal_box_step_all(step, box, (anneal_stride[]){stride, stride}, (double[]){0, 0},
                            points[i], &random);
    anneal_box_free(box);
}

static double points[DRAWS][2];
static double shares[DRAWS];

START_TEST(each_step_has_its_distribution) {
    ck_assert_ptr_null(anneal_box_step_at(ANNEAL_COUNT_OF(distributions)));
    for (size_t kind = 0; kind < ANNEAL_COUNT_OF(distributions); kind++) {
        draw_steps(anneal_box_step_at(kind), log(T), -1e12, 1e12, 0, points);
        for (int i = 0; i < DRAWS; i++)
            shares[i] = distributions[kind](points[i][i % 2]);
        ck_assert_msg(statistic(shares) < CRITICAL, "%s", anneal_box_step_at(kind)->name);
    }
}
END_TEST

START_TEST(only_the_isotropic_step_has_the_isotropic_radius) {
    for (int product = 0; product < 2; product++) {
        draw_steps(product ? &anneal_step_cauchy_product : &anneal_step_cauchy, log(T), -1e12, 1e12,
                   0, points);
        for (int i = 0; i < DRAWS; i++)
            shares[i] = 1 - T / hypot(T, hypot(points[i][0], points[i][1]));
        ck_assert_int_eq(statistic(shares) > CRITICAL, product);
    }
}
END_TEST

START_TEST(redrawing_truncates_and_clamping_piles_up) {
    const double low = -0.2, high = 1;
    for (size_t kind = 0; kind < ANNEAL_COUNT_OF(distributions); kind++) {
        double (*below)(double) = distributions[kind];
        const anneal_box_step *step = anneal_box_step_at(kind);
        draw_steps(step, log(T), low, high, 0, points);
        for (int i = 0; i < DRAWS; i++) {
            REQUIRE(points[i][0] > low && points[i][0] < high);
            shares[i] = (below(points[i][0]) - below(low)) / (below(high) - below(low));
        }
        ck_assert_msg(step->common_factor || statistic(shares) < CRITICAL, "%s", step->name);

        draw_steps(step, log(T), low, high, ANNEAL_BOX_CLAMP, points);
        double at_edge = 0;
        for (int i = 0; i < DRAWS; i++)
            at_edge += points[i][0] == low;
        ck_assert_double_eq_tol(at_edge / DRAWS, below(low), 0.02);
    }
}
END_TEST

/* At T = 1e-4000 the step's logarithm is uniform over 4000 decades, of which doubles hold 300. */
START_TEST(extreme_temperatures_stay_exact) {
    const double log_temperature = -4000 * M_LN10;
    draw_steps(&anneal_step_very_fast, log_temperature, -RANGE, RANGE, 0, points);
    double large = 0;
    for (int i = 0; i < DRAWS; i++)
        large += (fabs(points[i][0]) > 1e-200 * RANGE) + (fabs(points[i][1]) > 1e-200 * RANGE);
    ck_assert_double_eq_tol(large / (2 * DRAWS), 200.0 / 4000, 0.006);

    draw_steps(&anneal_step_very_fast, -100, -RANGE, RANGE, 0, points);
    for (int i = 0; i < DRAWS; i++)
        shares[i] = ingber(points[i][0], exp(-100));
    ck_assert_double_lt(statistic(shares), CRITICAL);

    const double extremes[] = {-INFINITY, log_temperature, 5000};
    for (size_t trial = 0; trial < 3 * ANNEAL_COUNT_OF(distributions); trial++) {
        draw_steps(anneal_box_step_at(trial / 3), extremes[trial % 3], -1, 1,
                   trial % 3 == 2 ? ANNEAL_BOX_CLAMP : 0, points);
        for (int i = 0; i < DRAWS; i++)
            REQUIRE(fabs(points[i][0]) <= 1);
    }
}
END_TEST

TEST_SUITE("steps", each_step_has_its_distribution,
           only_the_isotropic_step_has_the_isotropic_radius,
           redrawing_truncates_and_clamping_piles_up, extreme_temperatures_stay_exact)
