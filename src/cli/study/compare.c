/* sa-study compare. */
#include "cli/study/setup.h"
#include "core/error.h"
#include "core/number.h"

#include <math.h>
#include <string.h>

#define USUAL_TOLERANCE 1e-6

typedef struct table {
    const anneal_comparison *comparison;
    cli_report *report;
    double tolerance;
    int32_t last_mark;
} table;

static bool show_progress(const anneal_progress *progress, void *data) {
    cli_progress(data, progress->budget_used, "%lld runs", (long long)progress->step);
    return true;
}

static anneal_residuals residuals_at(const table *self, int32_t problem, int32_t scheme,
                                     int32_t mark) {
    anneal_residuals residuals = {.size = sizeof residuals};
    anneal_comparison_residuals(self->comparison, problem, scheme, mark, self->tolerance,
                                &residuals);
    return residuals;
}

/* The first mark at which every run was within the tolerance; 0 if there is none. */
static int64_t all_reached_by(const table *self, int32_t problem, int32_t scheme) {
    for (int32_t mark = 0; mark <= self->last_mark; mark++) {
        const anneal_residuals residuals = residuals_at(self, problem, scheme, mark);
        if (residuals.runs > 0 &&
            residuals.reached == residuals_at(self, problem, scheme, self->last_mark).runs)
            return anneal_comparison_mark(self->comparison, mark);
    }
    return 0;
}

/* The last mark, and the powers of ten in the four decades below it. */
static bool is_column(const table *self, int32_t mark) {
    const int64_t steps = anneal_comparison_mark(self->comparison, mark);
    int64_t leading = steps;
    while (leading % 10 == 0)
        leading /= 10;
    return mark == self->last_mark ||
           (leading == 1 && steps >= 10 &&
            steps >= anneal_comparison_mark(self->comparison, self->last_mark) / 10000);
}

static void print_residual(const table *self, double residual) {
    if (isnan(residual))
        cli_print(self->report, " %10s", "-");
    else
        cli_print(self->report, " %10.3g", residual);
}

static void print_table(const table *self, int32_t problem) {
    const anneal_comparison *comparison = self->comparison;
    int width = (int)strlen("scheme");
    for (int32_t scheme = 0; anneal_comparison_scheme(comparison, scheme); scheme++)
        width = (int)fmax(width, (double)strlen(anneal_comparison_scheme(comparison, scheme)));
    cli_print(
        self->report,
        "%s%s: mean residual by evaluations; then the last median, and the runs within %g\n%-*s",
        problem ? "\n" : "", anneal_comparison_problem(comparison, problem), self->tolerance, width,
        "scheme");
    for (int32_t mark = 0; mark <= self->last_mark; mark++)
        if (is_column(self, mark))
            cli_print(self->report, " %10lld", (long long)anneal_comparison_mark(comparison, mark));
    cli_print(self->report, " %10s  within\n", "median");
    for (int32_t scheme = 0; anneal_comparison_scheme(comparison, scheme); scheme++) {
        cli_print(self->report, "%-*s", width, anneal_comparison_scheme(comparison, scheme));
        for (int32_t mark = 0; mark <= self->last_mark; mark++)
            if (is_column(self, mark))
                print_residual(self, residuals_at(self, problem, scheme, mark).mean);
        const anneal_residuals last = residuals_at(self, problem, scheme, self->last_mark);
        print_residual(self, last.median);
        cli_print(self->report, "  %d/%d", last.reached, last.runs);
        const int64_t by = all_reached_by(self, problem, scheme);
        if (by)
            cli_print(self->report, " by %lld", (long long)by);
        cli_print(self->report, "\n");
    }
}

static void write_curve(const table *self, int32_t problem, int32_t scheme) {
    static const char *const keys[] = {"mean", "median", "worst"};
    cli_report *report = self->report;
    const anneal_residuals last = residuals_at(self, problem, scheme, self->last_mark);
    cli_json_open_object(report, NULL);
    cli_json_text(report, "problem", anneal_comparison_problem(self->comparison, problem));
    cli_json_text(report, "scheme", anneal_comparison_scheme(self->comparison, scheme));
    cli_json_integer(report, "runs", last.runs);
    cli_json_integer(report, "reached", last.reached);
    for (size_t key = 0; key < ANNEAL_COUNT_OF(keys); key++) {
        cli_json_open_list(report, keys[key]);
        for (int32_t mark = 0; mark <= self->last_mark; mark++) {
            const anneal_residuals residuals = residuals_at(self, problem, scheme, mark);
            const double values[] = {residuals.mean, residuals.median, residuals.worst};
            cli_json_real(report, NULL, values[key]);
        }
        cli_json_close(report);
    }
    cli_json_close(report);
}

static void write_json(const table *self) {
    cli_json_open_object(self->report, NULL);
    cli_json_real(self->report, "tolerance", self->tolerance);
    cli_json_open_list(self->report, "evaluations");
    for (int32_t mark = 0; mark <= self->last_mark; mark++)
        cli_json_integer(self->report, NULL, anneal_comparison_mark(self->comparison, mark));
    cli_json_close(self->report);
    cli_json_open_list(self->report, "results");
    for (int32_t problem = 0; anneal_comparison_problem(self->comparison, problem); problem++)
        for (int32_t scheme = 0; anneal_comparison_scheme(self->comparison, scheme); scheme++)
            write_curve(self, problem, scheme);
    cli_json_close(self->report);
    cli_json_close(self->report);
}

/* A file that fails costs neither the other nor the table. */
static anneal_status compare(cli *front, const anneal_study *study, bool is_tour,
                             anneal_error *error) {
    (void)is_tour;
    anneal_comparison *comparison = NULL;
    anneal_options_set_observer(cli_options(front), show_progress, front, 0);
    ANNEAL_TRY(anneal_study_compare(study, cli_options(front), &comparison, error));
    table self = {comparison, cli_begin_report(front),
                  cli_real(front, "tolerance", USUAL_TOLERANCE), 0};
    while (anneal_comparison_mark(comparison, self.last_mark + 1))
        self.last_mark++;

    const char *csv = cli_text(front, "output");
    const char *plot = cli_text(front, "plot");
    const anneal_status written =
        csv ? anneal_comparison_write_csv(comparison, csv, error) : ANNEAL_OK;
    const anneal_status drawn =
        plot ? anneal_comparison_plot(comparison, plot, written ? NULL : error) : ANNEAL_OK;
    if (cli_given(front, "json"))
        write_json(&self);
    for (int32_t problem = 0;
         !cli_given(front, "json") && anneal_comparison_problem(comparison, problem); problem++)
        print_table(&self, problem);
    anneal_comparison_free(comparison);
    return written ? written : drawn;
}

anneal_status study_compare(cli *front, anneal_error *error) {
    static const char *const schemes[] = {
        "auto,boltzmann,cauchy,cauchy-isotropic,very-fast,boltzmann-quench-cauchy,boltzmann-quench-"
        "geometric,"
        "cauchy-quench-geometric,very-fast-quench,xin-yao,adaptive,binormal",
        "geometric,linear,boltzmann,cauchy,very-fast,xin-yao"};
    return study_run(front, "schemes", schemes, compare, error);
}
