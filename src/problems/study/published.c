#include "problems/study/published.h"

#include <math.h>
#include <string.h>

enum {
    FAMILY_COUNT = 6
};

static const char *const families[FAMILY_COUNT] = {
    "polynomial", "abs-sum", "corana", "noisy-quartic", "narrow-wells", "polynomial-root"};

/* Each has a row for the classical loop and one for variant A, and a column for each family. The
 * study gives no n for the roots; they take the polynomials'. */
static const struct {
    const char *name;
    double t0[2][FAMILY_COUNT];
    bool has_n;
    double n[2][FAMILY_COUNT];
} schemes[] = {
    {"boltzmann", .t0 = {{80, 1e-5, 6000, 1, 20, 1e-2}, {80, 1e-5, 5000, 1, 10, 1e-2}}},
    {"cauchy", .t0 = {{60, 1e-4, 30, 0.03, 30000, 25}, {60, 1e-4, 30, 0.05, 30000, 25}}},
    {"very-fast",
     .t0 = {{239, 1e-100, 1e-8, 0.001, 1e-13, 1e-15}, {239, 1e-100, 1e-8, 1e-4, 1, 1e-15}},
     .has_n = true, .n = {{5, 5, 3, -160, 16, 5}, {5, 5, 3, -160, 8, 5}}},
    {"boltzmann-quench-cauchy", .t0 = {{10, 0.01, 2e5, 450, 5e5, 8}, {5, 0.01, 2e6, 1000, 4e5, 7}}},
    {"boltzmann-quench-geometric",
     .t0 = {{50, 0.01, 2000, 500, 1e6, 4000}, {500, 5, 1e8, 40000, 1e7, 300}}},
    {"cauchy-quench-geometric",
     .t0 = {{1000, 0.1, 50, 10, 1e5, 260}, {60, 5, 10000, 800, 10000, 239}}},
    {"very-fast-quench",
     .t0 = {{1e7, 1e-130, 1e-6, 0.5, 1e-7, 1e-15}, {600, 1e-120, 1e-4, 1e-4, 1e-10, 1e-13}},
     .has_n = true, .n = {{5, 5, 0, -80, 64, 5}, {5, 5, 0, -80, 32, 5}}},
};

const char *anneal_published_scheme_at(size_t index) {
    return index < ANNEAL_COUNT_OF(schemes) ? schemes[index].name : NULL;
}

static int column_of(const anneal_test_problem *problem) {
    for (int column = 0; column < FAMILY_COUNT; column++)
        if (strcmp(families[column], problem->family ? problem->family : problem->name) == 0)
            return column;
    return -1;
}

bool anneal_published_has(const anneal_test_problem *problem) {
    return column_of(problem) >= 0;
}

void anneal_published_supply(const anneal_test_problem *problem, const char *scheme,
                             anneal_options *options) {
    const int column = column_of(problem);
    const int row = options->loop & ANNEAL_LOOP_CLASSICAL ? 0 : 1;
    for (size_t i = 0; column >= 0 && i < ANNEAL_COUNT_OF(schemes); i++) {
        if (strcmp(schemes[i].name, scheme) != 0)
            continue;
        if (isnan(options->log_t0))
            options->log_t0 = log(schemes[i].t0[row][column]);
        if (schemes[i].has_n && isnan(options->constants[ANNEAL_CONSTANT_DECAY]))
            options->constants[ANNEAL_CONSTANT_DECAY] =
                exp(-schemes[i].n[row][column] / problem->dimension);
    }
}
