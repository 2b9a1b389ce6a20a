#include "engine/calibration.h"

#include "core/clock.h"
#include "engine/engine.h"
#include "schedules/law.h"

#include <stdlib.h>

enum {
    MOST_SAMPLES = 1000,
    FEWEST_SAMPLES = 8
};

static const double BUDGET_SHARE = 0.02;
/* At first a large rise is taken one time in e; at the end even a small one hardly ever. */
static const double HOT_QUANTILE = 0.8;
static const double COLD_QUANTILE = 0.02, COLD_DIVISOR = 12;
/* A warm start begins this far from cold to hot, in ln T, so as not to melt. */
static const double WARM_SHARE = 1.0 / 3;
/* Where no sample changes the cost, only the cost itself hints at a scale. */
static const double FLAT_HOT = 1e-2, FLAT_COLD = 1e-6;

bool anneal_needs_calibration(const anneal_run *run) {
    const anneal_options *options = &run->options;
    if (run->model->hot > 0)
        return false;
    if (isnan(options->log_t0))
        return true;
    const anneal_law *law = anneal_law_of(options->schedule);
    const bool lacks_rate =
        law && (law->needs_end || (law->fit && isnan(options->constants[law->rate])));
    return isnan(options->log_t_end) && (!run->climate.is_counted || lacks_rate ||
                                         options->strategy == ANNEAL_STRATEGY_TEMPERING);
}

static int compare(const void *left, const void *right) {
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    return (a > b) - (a < b);
}

static int sample_changes(anneal_run *run, anneal_walker *walker, double sizes[MOST_SAMPLES]) {
    const anneal_kernel *kernel = run->model->kernel;
    const double steps = (double)run->budget.steps;
    const double wanted = fmax(steps * BUDGET_SHARE, fmin(steps / 4, FEWEST_SAMPLES));
    const double began = anneal_clock();
    const double until = run->budget.is_timed
                             ? began + BUDGET_SHARE * (run->budget.deadline - began)
                             : (double)INFINITY;
    int count = 0;
    for (int tried = 1; tried <= wanted && tried <= MOST_SAMPLES; tried++) {
        if (anneal_run_must_stop(run) || anneal_clock() > until)
            break;
        const double change = kernel->propose(walker->state, &walker->chain.random, INFINITY);
        if (kernel->undo)
            kernel->undo(walker->state);
        run->steps++;
        if (isfinite(change) && change != 0)
            sizes[count++] = fabs(change);
    }
    return count;
}

void anneal_calibrate(anneal_run *run, anneal_walker *walker) {
    double sizes[MOST_SAMPLES];
    int count = sample_changes(run, walker, sizes);
    qsort(sizes, (size_t)count, sizeof *sizes, compare);

    /* Rounding errors are no changes. */
    const double *real = sizes;
    while (count > 1 && real[0] < 1e-12 * real[count - 1] &&
           real[0] < 1e-12 * fabs(walker->chain.cost))
        real++, count--;

    const double cost = fabs(walker->chain.cost);
    const double scale = isnormal(cost) ? cost : 1;
    double log_hot = log(scale * FLAT_HOT);
    double log_cold = log(scale * FLAT_COLD);
    if (count > 0) {
        log_hot = log(real[(int)(count * HOT_QUANTILE)]);
        log_cold = log(real[(int)(count * COLD_QUANTILE)]) - log(COLD_DIVISOR);
    }
    if (run->options.start || run->model->starts_warm)
        log_hot = log_cold + WARM_SHARE * (log_hot - log_cold);
    anneal_cooling_set_range(run, log_hot, log_cold);
}
