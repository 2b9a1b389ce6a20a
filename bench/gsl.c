/* 2-opt annealing with GSL's gsl_siman_solve, for gsl.py:
 *
 *     gsl recount|cached SEED CANDIDATES HOT COLD < lines of x y
 *
 * It prints the candidates tried, the seconds and the tour. `recount` costs the whole tour each
 * time, as GSL's own example does; `cached` keeps the length in the state. */
#include <gsl/gsl_siman.h>

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

enum {
    CITIES = 1000,
    TEMPERATURES = 100
};

typedef struct tour {
    int length;
    int order[CITIES];
} tour;

/* GSL's callbacks take no data. */
static int distances[CITIES][CITIES];
static long candidates;

static double recounted_length(void *state) {
    const int *order = ((const tour *)state)->order;
    int length = distances[order[CITIES - 1]][order[0]];
    for (int i = 1; i < CITIES; i++)
        length += distances[order[i - 1]][order[i]];
    return length;
}

static double cached_length(void *state) {
    return ((const tour *)state)->length;
}

static void two_opt(const gsl_rng *random, void *state, double step_size) {
    (void)step_size;
    tour *self = state;
    int *order = self->order;
    const int one = 1 + (int)gsl_rng_uniform_int(random, CITIES - 1);
    const int other = 1 + (int)gsl_rng_uniform_int(random, CITIES - 1);
    int first = one < other ? one : other;
    int last = one < other ? other : one;
    const int *before = distances[order[first - 1]];
    const int *after = distances[order[(last + 1) % CITIES]];
    self->length +=
        before[order[last]] + after[order[first]] - before[order[first]] - after[order[last]];
    for (; first < last; first++, last--) {
        const int city = order[first];
        order[first] = order[last];
        order[last] = city;
    }
    candidates++;
}

static bool read_cities(void) {
    static double x[CITIES];
    static double y[CITIES];
    char line[80];
    for (int i = 0; i < CITIES; i++) {
        char *rest = NULL;
        if (!fgets(line, sizeof line, stdin))
            return false;
        x[i] = strtod(line, &rest);
        y[i] = strtod(rest, NULL);
        for (int j = 0; j < i; j++)
            distances[i][j] = distances[j][i] = (int)lround(hypot(x[i] - x[j], y[i] - y[j]));
    }
    return true;
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

int main(int argc, char **argv) {
    if (argc != 6 || !read_cities()) {
        (void)fputs("usage: gsl recount|cached SEED CANDIDATES HOT COLD < 1000 lines of x y\n",
                    stderr);
        return 2;
    }
    const double hot = strtod(argv[4], NULL);
    const double cold = strtod(argv[5], NULL);
    const gsl_siman_params_t cooling = {.iters_fixed_T =
                                            (int)(strtod(argv[3], NULL) / TEMPERATURES),
                                        .k = 1,
                                        .t_initial = hot,
                                        .mu_t = pow(hot / cold, 1 / (TEMPERATURES - 0.5)),
                                        .t_min = cold};
    gsl_rng *random = gsl_rng_alloc(gsl_rng_taus2);
    gsl_rng_set(random, strtoul(argv[2], NULL, 10));
    tour state;
    for (int i = 0; i < CITIES; i++)
        state.order[i] = i;
    state.length = (int)recounted_length(&state);

    const double began = now();
    gsl_siman_solve(random, &state,
                    strcmp(argv[1], "cached") == 0 ? cached_length : recounted_length, two_opt,
                    NULL, NULL, NULL, NULL, NULL, sizeof state, cooling);
    printf("%ld %.6f\n", candidates, now() - began);
    for (int i = 0; i < CITIES; i++)
        printf("%d\n", state.order[i] + 1);
    gsl_rng_free(random);
    return 0;
}
