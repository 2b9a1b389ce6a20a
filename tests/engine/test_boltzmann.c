/* Each strategy against the exact Boltzmann distribution of six spins. */
#include "engine/support/spins.h"

#include <math.h>

enum {
    SPINS = 6,
    STATES = 1 << SPINS,
    LEVELS = 301,
    LOWEST = -150,
    RUNGS = 5
};

static const double HOT = 60, COLD = 8;
static spin_glass glass;

typedef struct histogram {
    double temperature;
    double counts[LEVELS]; /* by energy */
    double total;
} histogram;

static void add(histogram *seen, double energy) {
    seen->counts[(int)energy - LOWEST]++;
    seen->total++;
}

/* The largest difference between the two cumulative distributions. */
static double distance(const histogram *seen, double temperature) {
    double exact[LEVELS] = {0};
    double partition = 0;
    for (uint64_t bits = 0; bits < STATES; bits++) {
        const double energy = spin_glass_energy(&glass, bits);
        exact[(int)energy - LOWEST] += exp(-energy / temperature);
        partition += exp(-energy / temperature);
    }
    double difference = 0;
    double largest = 0;
    for (int level = 0; level < LEVELS; level++) {
        difference += seen->counts[level] / seen->total - exact[level] / partition;
        largest = fmax(largest, fabs(difference));
    }
    return largest;
}

static void assert_boltzmann(const histogram *seen) {
    ck_assert_double_gt(seen->total, 5000);
    ck_assert_double_lt(distance(seen, seen->temperature), 0.02);
    /* The test can tell a wrong temperature. */
    ck_assert_double_gt(distance(seen, seen->temperature * 2), 0.04);
}

static bool sample(const anneal_progress *progress, void *data) {
    histogram *seen = data;
    for (int end = 0; end < 2; end++)
        if (fabs(progress->temperature - seen[end].temperature) < 1e-6)
            add(&seen[end], progress->current);
    return true;
}

static anneal_options *options_between(double hot, double cold, int64_t steps) {
    spin_glass_make(&glass, SPINS, 1);
    anneal_options *options = test_options(1, steps);
    anneal_options_set_t0(options, hot);
    anneal_options_set_t_end(options, cold);
    return options;
}

START_TEST(one_walker_samples_it_under_either_rule) {
    for (size_t rule = 0; rule < 2; rule++) {
        histogram seen[2] = {{.temperature = COLD}};
        anneal_options *options = options_between(COLD, COLD, 600000);
        anneal_options_set_acceptance(options, anneal_acceptance_at(rule));
        anneal_options_set_observer(options, sample, seen, 10);
        anneal_result_free(spin_glass_answer(&glass, options));
        assert_boltzmann(&seen[0]);
    }
}
END_TEST

static double step_share;
static double (*propose_flip)(void *state, anneal_random *random, double limit, void *data);

/* Flips that are mostly withheld, so that a walker cannot reach equilibrium by itself, and only a
 * correct exchange or resampling gets it there. */
static double propose_rarely(void *state, anneal_random *random, double limit, void *data) {
    return anneal_random_uniform(random) < step_share ? propose_flip(state, random, limit, data)
                                                      : INFINITY;
}

static void slow_down(double share) {
    step_share = share;
    propose_flip = glass.move.propose;
    glass.move.propose = propose_rarely;
}

START_TEST(tempering_samples_it_at_both_ends_of_the_ladder) {
    histogram seen[2] = {{.temperature = COLD}, {.temperature = HOT}};
    for (uint64_t seed = 0; seed < 40; seed++) {
        anneal_options *options = options_between(HOT, COLD, 2000 * 16 * RUNGS);
        slow_down(0.1);
        anneal_options_set_seed(options, seed);
        anneal_options_set_strategy(options, ANNEAL_STRATEGY_TEMPERING);
        anneal_options_set_walkers(options, RUNGS);
        anneal_options_set_observer(options, sample, seen, 8);
        anneal_result_free(spin_glass_answer(&glass, options));
    }
    assert_boltzmann(&seen[0]);
    assert_boltzmann(&seen[1]);
}
END_TEST

static histogram survivors;

static void copy(void *to, const void *from, void *data) {
    (void)data;
    *(spin_state *)to = (spin_state){((const spin_state *)from)->bits, .chosen = -1};
}

/* Counts the walkers' last states, but not the copies of their best. */
static void release(void *state, void *data) {
    if (((spin_state *)state)->chosen >= 0)
        add(&survivors, spin_glass_energy(data, ((spin_state *)state)->bits));
}

static void cool_a_crowd(anneal_strategy strategy) {
    const int walkers = 12000;
    anneal_options *options = options_between(1e4, COLD, 16 * 10 * walkers);
    slow_down(0.01);
    glass.problem.copy = copy;
    glass.problem.release = release;
    survivors = (histogram){.temperature = COLD};
    anneal_options_set_strategy(options, strategy);
    anneal_options_set_walkers(options, walkers);
    anneal_options_set_steps_per_temperature(options, 16);
    anneal_result_free(spin_glass_answer(&glass, options));
}

START_TEST(a_population_stays_in_equilibrium_where_lone_walkers_lag) {
    cool_a_crowd(ANNEAL_STRATEGY_POPULATION);
    assert_boltzmann(&survivors);
    cool_a_crowd(ANNEAL_STRATEGY_INDEPENDENT);
    ck_assert_double_gt(distance(&survivors, COLD), 0.2);
}
END_TEST

TEST_SUITE("boltzmann", one_walker_samples_it_under_either_rule,
           tempering_samples_it_at_both_ends_of_the_ladder,
           a_population_stays_in_equilibrium_where_lone_walkers_lag)
