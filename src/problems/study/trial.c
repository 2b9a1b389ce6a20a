#include "problems/study/trial.h"

#include "core/clock.h"
#include "core/result.h"
#include "problems/study/published.h"

#include <pthread.h>
#include <stdatomic.h>
#include <string.h>

enum {
    REPORTS_BETWEEN_LOOKS = 256
};

typedef struct batch {
    const anneal_trials *trials;
    const anneal_run *host;
    atomic_bool stopped;
} batch;

typedef struct trial {
    batch *batch;
    double *residuals;
    int32_t next_mark;
    int64_t reports;
    double sign;
    double minimum;
} trial;

static bool must_stop(const batch *all) {
    return all->stopped || anneal_run_must_stop(all->host);
}

static double residual_of(const trial *one, double objective) {
    return one->sign * (objective - (isnan(one->minimum) ? 0 : one->minimum));
}

static bool observe(const anneal_progress *progress, void *data) {
    trial *one = data;
    const anneal_trials *trials = one->batch->trials;
    for (; one->next_mark < trials->mark_count && trials->marks[one->next_mark] <= progress->step;
         one->next_mark++)
        if (one->reports > 0 || trials->marks[one->next_mark] == progress->step)
            one->residuals[one->next_mark] = residual_of(one, progress->best);
    const bool looks = ++one->reports % REPORTS_BETWEEN_LOOKS == 0 || trials->interval != 1;
    return !looks || !must_stop(one->batch);
}

/* Only the scheme is the entrant's own. */
static anneal_options options_for(trial *one, const anneal_entrant *entrant, uint64_t seed) {
    const anneal_trials *trials = one->batch->trials;
    anneal_options options = *entrant->options;
    options.seconds = options.target = NAN;
    options.seconds_spent = 0;
    options.steps = trials->study->steps;
    options.seed = seed;
    options.threads = 1;
    options.cluster = NULL;
    options.random_source = NULL;
    options.checkpoint_path = options.resume_path = NULL;
    options.cancel = anneal_run_options(one->batch->host)->cancel;
    anneal_options_set_observer(&options, observe, one, trials->interval);
    return options;
}

static anneal_status solve_box(const anneal_box *original, const anneal_entrant *entrant,
                               const anneal_options *options, anneal_result **result,
                               anneal_error *error) {
    anneal_box box = *original;
    for (int parameter = 0; parameter < ANNEAL_BOX_PARAMETER_COUNT; parameter++)
        if (!isnan(entrant->parameters.of[parameter]))
            box.shared.of[parameter] = entrant->parameters.of[parameter];
    ANNEAL_TRY(anneal_box_set_scheme(&box, entrant->scheme, error));
    return anneal_box_solve(&box, options, result, error);
}

static anneal_status solve(trial *one, const anneal_subject *subject, const anneal_entrant *entrant,
                           uint64_t seed, anneal_result **result, anneal_error *error) {
    anneal_options options = options_for(one, entrant, seed);
    if (subject->box) {
        one->sign = anneal_box_sign(subject->box);
        return solve_box(subject->box, entrant, &options, result, error);
    }
    if (subject->solver) {
        const anneal_schedule *law = anneal_schedule_find(entrant->scheme);
        if (!law && strcmp(entrant->scheme, "auto") != 0)
            return anneal_fail_argument(error, "a scheme for %s is a cooling law or auto, not '%s'",
                                        subject->name, entrant->scheme);
        options.schedule = law ? law : options.schedule;
        return subject->solver(&options, result, subject->data, error);
    }
    if (one->batch->trials->study->published)
        anneal_published_supply(subject->built_in, entrant->scheme, &options);
    anneal_random random = anneal_random_stream(~seed, 0, 0);
    anneal_specimen specimen;
    anneal_box *box = NULL;
    anneal_status status =
        anneal_test_problem_create(subject->built_in, &random, &specimen, &box, error);
    one->minimum = specimen.minimum;
    if (status == ANNEAL_OK)
        status = solve_box(box, entrant, &options, result, error);
    anneal_box_free(box);
    return status;
}

/* Jobs go by run first, so that a study that is cut short has covered its cells evenly. */
static anneal_status run_job(batch *all, int64_t job, anneal_error *error) {
    const anneal_trials *trials = all->trials;
    const int64_t cells = (int64_t)trials->study->subject_count * trials->entrant_count;
    const int64_t cell = job % cells;
    const int64_t run = job / cells;
    const anneal_subject *subject = &trials->study->subjects[cell / trials->entrant_count];
    trial one = {.batch = all,
                 .sign = 1,
                 .minimum = subject->minimum,
                 .residuals = trials->residuals + (cell * trials->runs + run) * trials->mark_count};
    anneal_result *result = NULL;
    const uint64_t seed = anneal_random_stream(trials->seed, 0, (uint64_t)run).state;
    const anneal_status status =
        solve(&one, subject, &trials->entrants[cell % trials->entrant_count], seed, &result, error);

    double last = NAN;
    if (status == ANNEAL_ERROR_NO_ANSWER)
        last = INFINITY;
    else if (status == ANNEAL_OK && result->stop != ANNEAL_STOP_INTERRUPTED)
        last = residual_of(&one, anneal_result_feasible(result) ? result->objective
                                                                : anneal_result_best_seen(result));
    for (int32_t mark = 0; mark < trials->mark_count; mark++)
        if (isnan(last) || mark >= one.next_mark || mark == trials->mark_count - 1)
            one.residuals[mark] = last;
    anneal_result_free(result);
    return status == ANNEAL_ERROR_NO_ANSWER || status == ANNEAL_ERROR_INTERRUPTED ? ANNEAL_OK
                                                                                  : status;
}

static void report(batch *all, int64_t finished, int64_t jobs, double began) {
    const anneal_options *options = anneal_run_options(all->host);
    const anneal_progress progress = {.size = sizeof progress,
                                      .step = finished,
                                      .seconds = anneal_clock() - began,
                                      .budget_used = (double)finished / (double)jobs};
    if (options->observer && !options->observer(&progress, options->observer_data))
        all->stopped = true;
}

anneal_status anneal_trials_run(const anneal_trials *trials, const anneal_run *host, bool reports,
                                anneal_error *error) {
    const int64_t jobs =
        (int64_t)trials->study->subject_count * trials->entrant_count * trials->runs;
    for (int64_t i = 0; i < jobs * trials->mark_count; i++)
        trials->residuals[i] = NAN;
    batch all = {.trials = trials, .host = host};
    const pthread_t caller = pthread_self();
    const double began = anneal_clock();
    atomic_llong finished = 0;
    anneal_error failure = ANNEAL_ERROR_INIT;
    anneal_status status = ANNEAL_OK;
#pragma omp parallel for schedule(dynamic) num_threads(anneal_run_threads(host))
    for (int64_t job = 0; job < jobs; job++) {
        if (must_stop(&all))
            continue;
        anneal_error cause = ANNEAL_ERROR_INIT;
        const anneal_status outcome = run_job(&all, job, &cause);
        if (outcome != ANNEAL_OK && !atomic_exchange(&all.stopped, true)) {
            status = outcome;
            failure = cause;
        }
        const int64_t count = ++finished;
        if (reports && pthread_equal(caller, pthread_self()))
            report(&all, count, jobs, began);
    }
    return status == ANNEAL_OK ? ANNEAL_OK : anneal_fail(error, status, "%s", failure.message);
}
