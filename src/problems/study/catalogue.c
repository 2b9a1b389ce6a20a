/* From A. S. Lopatin, The annealing method in optimisation problems (2004), except for `lab`, which
 * is from a lab report by A. Rolka (2020), and `ripple`. */
#include "problems/study/catalogue.h"

#include <anneal/study.h>

#include <math.h>

enum {
    MOST_DIMENSIONS = 30
};

static void draw_roots(anneal_specimen *specimen, int32_t count, anneal_random *random) {
    specimen->pairs = anneal_draw_index(random, (count - 1) / 2 + 1);
    for (int32_t i = 0; i < count; i++)
        specimen->roots[i] = 2 * anneal_draw_uniform(random) - 1;
}

/* Expanded coefficients cancel heavily, hence the wider type. */
static double polynomial(const double *x, void *data) {
    const anneal_specimen *specimen = data;
    long double value = 0;
    for (int32_t i = 0; i <= specimen->order; i++)
        value = value * x[0] + specimen->coefficients[i];
    return (double)value;
}

/* The roots are the derivative's. */
static void draw_polynomial(anneal_specimen *specimen, anneal_random *random) {
    const int32_t count = specimen->order - 1;
    long double *terms = specimen->coefficients;
    draw_roots(specimen, count, random);
    terms[0] = 1;
    for (int32_t degree = 0; degree < count;) {
        const bool is_pair = degree < 2 * specimen->pairs;
        const long double real = specimen->roots[degree];
        const long double imaginary = is_pair ? specimen->roots[degree + 1] : 0;
        const long double linear = is_pair ? -2 * real : -real;
        const long double constant = is_pair ? real * real + imaginary * imaginary : 0;
        degree += is_pair ? 2 : 1;
        for (int32_t i = degree; i > 0; i--)
            terms[i] += linear * terms[i - 1] + (i > 1 ? constant * terms[i - 2] : 0);
    }
    for (int32_t i = 0; i <= count; i++)
        terms[i] /= specimen->order - i;
    terms[specimen->order] = 2 * anneal_draw_uniform(random) - 1;
    specimen->minimum = INFINITY;
    for (int32_t i = 2 * specimen->pairs; i < count; i++)
        specimen->minimum = fmin(specimen->minimum, polynomial(&specimen->roots[i], specimen));
}

static double polynomial_size(const double *x, void *data) {
    const anneal_specimen *specimen = data;
    const double *roots = specimen->roots;
    double product = 1;
    for (int32_t i = 0; i < 2 * specimen->pairs; i += 2)
        product *= (x[0] - roots[i]) * (x[0] - roots[i]) + roots[i + 1] * roots[i + 1];
    for (int32_t i = 2 * specimen->pairs; i < specimen->order; i++)
        product *= x[0] - roots[i];
    return fabs(product);
}

static void draw_factors(anneal_specimen *specimen, anneal_random *random) {
    draw_roots(specimen, specimen->order, random);
}

static double absolute_sum(const double *x, void *data) {
    double sum = 0;
    for (int32_t i = 0; i < ((const anneal_specimen *)data)->order; i++)
        sum += fabs(x[i]);
    return sum;
}

static double corana(const double *x, void *data) {
    (void)data;
    static const double weights[] = {1, 1000, 10, 100};
    double sum = 0;
    for (size_t i = 0; i < ANNEAL_COUNT_OF(weights); i++) {
        const double z = floor(fabs(x[i] / 0.2) + 0.49999) * 0.2;
        const double rim = z > 0 ? z + 0.05 : 0;
        sum += weights[i] * (fabs(fabs(x[i]) - z) < 0.05 ? 0.15 * rim * rim : x[i] * x[i]);
    }
    return sum;
}

static double noisy_quartic(const double *x, anneal_random *random, void *data) {
    double sum = anneal_draw_uniform(random);
    for (int32_t i = 0; i < ((const anneal_specimen *)data)->order; i++)
        sum += x[i] * x[i] * (x[i] * x[i]);
    return sum;
}

static double narrow_wells(const double *x, void *data) {
    (void)data;
    const double w = fabs(x[0]) + 0.001;
    return sin(1 / w) / w;
}

static double lab(const double *x, void *data) {
    (void)data;
    const double across = x[0] + M_PI_2;
    const double up = x[1] - M_PI_2;
    return sin(x[0]) * sin(x[1]) - exp(-across * across - up * up);
}

static double ripple(const double *x, void *data) {
    (void)data;
    return x[0] * x[0] + sin(5 * x[0]);
}

static void conics(const double *point, double *values, void *data) {
    /* Of x^2, xy, y^2, x, y and 1. */
    static const signed char pairs[][2][6] = {
        {{1, 0, 1, 0, 0, -1}, {1, 0, 1, 2, 0, 0}},
        {{0, 1, 0, 0, 0, -1}, {1, 0, 0, 0, 1, 0}},
        {{2, 0, 1, 0, 0, -3}, {1, 0, 2, 0, 0, -3}},
        {{0, 1, 0, 0, 0, -1}, {0, 0, 1, 1, 0, 0}},
        {{1, 0, -1, 0, 0, -1}, {1, -2, 1, -1, -1, 0}},
        {{1, 0, 0, 0, -1, 0}, {1, 0, 1, 0, 0, -1}},
        {{3, -8, 0, 6, 10, 10}, {3, -1, -8, -1, 10, 4}},
        {{1, 10, 3, 2, -7, 10}, {5, 1, 9, 3, -3, -10}},
        {{1, -4, 1, 0, 9, 0}, {-9, -4, 1, -8, -3, -4}},
    };
    const double x = point[0];
    const double y = point[1];
    for (int conic = 0; conic < 2; conic++) {
        const signed char *c = pairs[((const anneal_specimen *)data)->order - 1][conic];
        values[conic] = c[0] * x * x + c[1] * x * y + c[2] * y * y + c[3] * x + c[4] * y + c[5];
    }
}

#define POLYNOMIAL(degree)                                                                         \
    {                                                                                              \
        "polynomial-" #degree, "polynomial", 1, degree, 5, .function = polynomial,                 \
                                                           .draw = draw_polynomial                 \
    }
#define ROOT(degree)                                                                               \
    {                                                                                              \
        "polynomial-root-" #degree, "polynomial-root", 1, degree, 5, .function = polynomial_size,  \
                                                                     .draw = draw_factors          \
    }
#define CONICS(pair)                                                                               \
    { "conics-" #pair, "conics", 2, pair, 10, .two_equations = conics }

static const anneal_test_problem problems[] = {
    POLYNOMIAL(2),
    POLYNOMIAL(10),
    POLYNOMIAL(100),
    {"abs-sum", NULL, 10, 10, 5, .function = absolute_sum},
    {"corana", NULL, 4, 0, 1000, .function = corana},
    {"noisy-quartic", NULL, 30, 30, 1000, .noisy_function = noisy_quartic},
    {"narrow-wells", NULL, 1, 0, 1000, -997.4561687897088, .function = narrow_wells},
    ROOT(2),
    ROOT(10),
    ROOT(100),
    CONICS(1),
    CONICS(2),
    CONICS(3),
    CONICS(4),
    CONICS(5),
    CONICS(6),
    CONICS(7),
    CONICS(8),
    CONICS(9),
    {"lab", NULL, 2, 0, 10, -2, .function = lab},
    {"ripple", NULL, 1, 0, 10, -0.9086224398715493, .function = ripple},
};

const anneal_test_problem *anneal_test_problem_at(size_t index) {
    return index < ANNEAL_COUNT_OF(problems) ? &problems[index] : NULL;
}

const char *anneal_study_problem_at(size_t index) {
    return index < ANNEAL_COUNT_OF(problems) ? problems[index].name : NULL;
}

anneal_status anneal_test_problem_create(const anneal_test_problem *problem, anneal_random *random,
                                         anneal_specimen *specimen, anneal_box **box,
                                         anneal_error *error) {
    *specimen = (anneal_specimen){.minimum = problem->minimum, .order = problem->order};
    if (problem->draw)
        problem->draw(specimen, random);
    double lower[MOST_DIMENSIONS];
    double upper[MOST_DIMENSIONS];
    for (int32_t i = 0; i < MOST_DIMENSIONS; i++) {
        lower[i] = -problem->reach;
        upper[i] = problem->reach;
    }
    const int32_t size = problem->dimension;
    if (problem->noisy_function)
        return anneal_box_create_noisy(size, lower, upper, problem->noisy_function, specimen, box,
                                       error);
    if (problem->two_equations)
        return anneal_box_create_roots(size, lower, upper, 2, INFINITY, problem->two_equations,
                                       specimen, box, error);
    return anneal_box_create(size, lower, upper, problem->function, specimen, box, error);
}
