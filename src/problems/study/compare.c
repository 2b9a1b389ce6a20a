#include "core/memory.h"
#include "problems/study/comparison.h"
#include "problems/study/trial.h"

enum {
    MOST_REPORTS = 100000 /* from one run */
};

/* Returns the interval of which every mark but the last is a multiple. */
static int64_t choose_marks(anneal_comparison *comparison, int64_t steps) {
    static const int64_t tenths[] = {10, 13, 16, 20, 25, 32, 40, 50, 63, 80};
    int64_t interval = 1;
    while (steps / interval > MOST_REPORTS)
        interval *= 10;
    for (int64_t decade = 1; decade <= steps / interval; decade *= 10)
        for (size_t i = 0; i < ANNEAL_COUNT_OF(tenths); i++) {
            const int64_t reports = decade * tenths[i] / 10;
            if (reports * 10 == decade * tenths[i] && reports <= (steps - 1) / interval)
                comparison->marks[comparison->mark_count++] = reports * interval;
        }
    comparison->marks[comparison->mark_count++] = steps;
    return interval;
}

static anneal_status copy_names(const anneal_study *study, anneal_comparison *comparison,
                                anneal_error *error) {
    comparison->problem_count = study->subject_count;
    comparison->scheme_count = study->entrant_count;
    comparison->names = ANNEAL_NEW(char *, study->subject_count + study->entrant_count);
    if (!comparison->names)
        return anneal_fail_memory(error);
    for (int32_t i = 0; i < study->subject_count + study->entrant_count; i++) {
        comparison->names[i] = anneal_duplicate_text(
            i < study->subject_count ? study->subjects[i].name
                                     : study->entrants[i - study->subject_count].label);
        if (!comparison->names[i])
            return anneal_fail_memory(error);
    }
    return ANNEAL_OK;
}

/* Only rounding takes a run below a true minimum, so residuals stop at 0. */
static void measure_from_minimum(const anneal_subject *subject, double *costs, int64_t count) {
    double lowest = isnan(subject->minimum) ? (double)INFINITY : 0;
    for (int64_t i = 0; isnan(subject->minimum) && i < count; i++)
        lowest = fmin(lowest, costs[i]);
    for (int64_t i = 0; i < count; i++)
        if (isfinite(costs[i]))
            costs[i] = fmax(0, costs[i] - lowest);
}

static int rising(const void *left, const void *right) {
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    return isnan(a) || isnan(b) ? !!isnan(a) - !!isnan(b) : (a > b) - (a < b);
}

static void arrange(const anneal_trials *trials, anneal_comparison *comparison) {
    const int64_t marks = trials->mark_count;
    const int64_t runs = trials->runs;
    const int64_t of_problem = trials->entrant_count * runs * marks;
    for (int32_t problem = 0; problem < comparison->problem_count; problem++)
        measure_from_minimum(&trials->study->subjects[problem],
                             trials->residuals + problem * of_problem, of_problem);
    for (int64_t cell = 0; cell < (int64_t)comparison->problem_count * comparison->scheme_count;
         cell++)
        for (int64_t mark = 0; mark < marks; mark++) {
            double *sorted = comparison->residuals + (cell * marks + mark) * runs;
            for (int64_t run = 0; run < runs; run++)
                sorted[run] = trials->residuals[(cell * runs + run) * marks + mark];
            qsort(sorted, (size_t)runs, sizeof *sorted, rising);
        }
}

static anneal_status compare(const anneal_study *study, const anneal_run *host,
                             anneal_comparison *comparison, anneal_error *error) {
    ANNEAL_TRY(copy_names(study, comparison, error));
    const int64_t interval = choose_marks(comparison, study->steps);
    const int64_t count =
        (int64_t)study->subject_count * study->entrant_count * study->runs * comparison->mark_count;
    const anneal_trials trials = {.study = study,
                                  .entrants = study->entrants,
                                  .entrant_count = study->entrant_count,
                                  .runs = study->runs,
                                  .seed = anneal_run_options(host)->seed,
                                  .marks = comparison->marks,
                                  .mark_count = comparison->mark_count,
                                  .interval = interval,
                                  .residuals = ANNEAL_NEW(double, count)};
    comparison->runs = study->runs;
    comparison->residuals = ANNEAL_NEW(double, count);
    const anneal_status status = trials.residuals && comparison->residuals
                                     ? anneal_trials_run(&trials, host, true, error)
                                     : (anneal_status)anneal_fail_memory(error);
    if (status == ANNEAL_OK)
        arrange(&trials, comparison);
    free(trials.residuals);
    return status;
}

anneal_status anneal_study_compare(const anneal_study *study, const anneal_options *options,
                                   anneal_comparison **comparison, anneal_error *error) {
    if (!comparison)
        return anneal_fail_argument(error, "no place for the comparison");
    *comparison = NULL;
    anneal_run *host = NULL;
    ANNEAL_TRY(anneal_study_check(study, error));
    ANNEAL_TRY(anneal_run_open(options, &host, error));
    anneal_comparison *made = ANNEAL_NEW(anneal_comparison, 1);
    anneal_result *none = NULL;
    const anneal_status status = anneal_run_close(
        host, made ? compare(study, host, made, error) : (anneal_status)anneal_fail_memory(error),
        &none, error);
    if (status == ANNEAL_OK)
        *comparison = made;
    else
        anneal_comparison_free(made);
    return status;
}
