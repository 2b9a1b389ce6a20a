/* A comparison of schemes as CSV. */
#include "problems/study/comparison.h"

#include "core/error.h"
#include "formats/text/escape.h"

static void write_curve(const anneal_comparison *comparison, int32_t problem, int32_t scheme,
                        anneal_csv *csv) {
    for (int32_t mark = 0; mark < comparison->mark_count; mark++) {
        anneal_residuals residuals = {.size = sizeof residuals};
        anneal_comparison_residuals(comparison, problem, scheme, mark, 0, &residuals);
        if (residuals.runs == 0)
            continue;
        anneal_csv_text(csv, anneal_comparison_problem(comparison, problem));
        anneal_csv_text(csv, anneal_comparison_scheme(comparison, scheme));
        anneal_csv_integer(csv, comparison->marks[mark]);
        anneal_csv_integer(csv, residuals.runs);
        anneal_csv_real(csv, residuals.mean);
        anneal_csv_real(csv, residuals.median);
        anneal_csv_real(csv, residuals.worst);
        anneal_csv_end_row(csv);
    }
}

anneal_status anneal_comparison_write_csv(const anneal_comparison *comparison, const char *path,
                                          anneal_error *error) {
    if (!comparison)
        return anneal_fail_argument(error, "no comparison was given");
    anneal_csv csv = {0};
    ANNEAL_TRY(anneal_output_open(path, &csv.output, error));
    anneal_output_text(csv.output, "problem,scheme,evaluations,runs,mean,median,worst\n");
    for (int32_t problem = 0; problem < comparison->problem_count; problem++)
        for (int32_t scheme = 0; scheme < comparison->scheme_count; scheme++)
            write_curve(comparison, problem, scheme, &csv);
    return anneal_output_commit(csv.output, error);
}
