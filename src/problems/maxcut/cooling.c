/* Temperatures from the flips that lead out of a local minimum, so they scale with the weights. */
#include "core/memory.h"
#include "problems/maxcut/problem.h"

/* The share of those flips that is accepted at each end. Tuned on Gset, and on dense, real-weighted
 * and penalty QUBOs. */
static const double HOT_ACCEPTANCE = 0.2;
static const double WARM_ACCEPTANCE = 0.08; /* from a user's start, which more heat would melt */
static const double COLD_ACCEPTANCE = 0.002;
static const double LEAST_HEAT = 0.35; /* over the mean rise */
static const double FEW_VARIABLES = 32;
static const double LEAST_QUENCH_SHARE = 0.01;
static const double MOST_QUENCH_SHARE = 0.25;
static const double QUENCH_LOG_DROP = 30;

enum {
    DESCENT_SWEEPS = 8,
    MOST_SAMPLES = 512,
    BISECTIONS = 20
};

typedef struct sample {
    double rises[MOST_SAMPLES];
    int32_t count;
} sample;

static void descend(spins *state, const anneal_run *run) {
    for (int sweep = 0; sweep < DESCENT_SWEEPS && !anneal_run_must_stop(run); sweep++)
        for (int32_t vertex = 0; vertex < state->labels.count; vertex++)
            if (anneal_spins_change(state, vertex) < 0)
                anneal_spins_flip(state, vertex);
}

/* Evenly spaced among the vertices with this label, or among all for -1. A change that is only
 * the rounding error of a tie does not count. */
static void take_sample(const spins *state, int32_t label, sample *taken) {
    const int32_t count = state->labels.count;
    double total = 0;
    int32_t eligible = 0;
    for (int32_t vertex = 0; vertex < count; vertex++)
        total += fabs(state->rise[vertex]) / count;
    taken->count = 0;
    for (int pass = 0; pass < 2; pass++) {
        const int32_t stride = eligible / MOST_SAMPLES + 1;
        eligible = 0;
        for (int32_t vertex = 0; vertex < count; vertex++) {
            const double rise = fabs(state->rise[vertex]);
            if (rise <= 1e-13 * total || (label >= 0 && state->labels.label[vertex] != label))
                continue;
            if (eligible++ % stride == 0 && pass == 1)
                taken->rises[taken->count++] = rise;
        }
    }
}

/* NaN for an empty sample. */
static double temperature_accepting(const sample *taken, double share) {
    double low = NAN;
    double high = NAN;
    for (int32_t index = 0; index < taken->count; index++) {
        low = fmin(low, taken->rises[index] / -log(share));
        high = fmax(high, taken->rises[index] / -log(share));
    }
    for (int round = 0; round < BISECTIONS; round++) {
        const double middle = sqrt(low) * sqrt(high);
        double accepted = 0;
        for (int32_t index = 0; index < taken->count; index++)
            accepted += exp(-taken->rises[index] / middle);
        *(accepted < share * taken->count ? &low : &high) = middle;
    }
    return high;
}

/* Weakly bound variables can make up the accepted share while all others stay frozen, so the mean
 * rise sets a floor. A few variables melt over a wider range than many. */
static double melting_point(const sample *taken) {
    double mean = 0;
    for (int32_t index = 0; index < taken->count; index++)
        mean += taken->rises[index] / taken->count;
    const double floor = LEAST_HEAT * mean * (1 + FEW_VARIABLES / taken->count);
    return fmax(temperature_accepting(taken, HOT_ACCEPTANCE), floor);
}

bool anneal_cut_temperatures(const cut_problem *problem, anneal_run *run, anneal_model *model) {
    spins state;
    anneal_random random = anneal_run_random(run, 0);
    const bool ready = anneal_spins_init(&state, &problem->energy, NULL, &random);
    if (ready) {
        descend(&state, run);
        sample taken;
        take_sample(&state, -1, &taken);
        const double hot =
            problem->start ? temperature_accepting(&taken, WARM_ACCEPTANCE) : melting_point(&taken);
        /* Where few variables are 1, theirs are the flips that matter. */
        double cold = NAN;
        for (int32_t label = 0; label < 2; label++) {
            take_sample(&state, label, &taken);
            cold = fmin(cold, temperature_accepting(&taken, COLD_ACCEPTANCE));
        }
        model->hot = hot > 0 && cold > 0 ? hot : 0;
        model->cold = hot > 0 && cold > 0 ? fmin(cold, hot) : 0;
    }
    anneal_spins_release(&state);
    return ready;
}

void anneal_cut_restart(const cut_problem *problem, anneal_walker *walker) {
    if (problem->legs == 1 || (walker->leg_length < 1 && walker->leg_position < 1))
        return;
    const double left = 1 - walker->progress;
    anneal_walker_reheat(walker, problem->hot, problem->cold,
                         left / fmax(rint(left * problem->legs), 1));
}

double anneal_cut_expected_sweeps(const cut_problem *problem, const anneal_walker *walker) {
    const double steps = walker->progress > 0 ? (double)walker->steps / walker->progress : 0;
    return steps * walker->leg_length / problem->energy.count;
}

bool anneal_cut_quench(const cut_problem *problem, anneal_walker *walker, double sweeps) {
    const double share = sweeps / anneal_cut_expected_sweeps(problem, walker);
    const bool is_ending =
        1 - walker->leg_position < fmin(fmax(share, LEAST_QUENCH_SHARE), MOST_QUENCH_SHARE);
    if (is_ending && problem->quenches)
        walker->log_temperature -= QUENCH_LOG_DROP;
    return is_ending;
}
