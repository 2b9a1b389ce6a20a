#include "problems/study/comparison.h"

#include <math.h>
#include <stdlib.h>

void anneal_comparison_free(anneal_comparison *comparison) {
    if (!comparison)
        return;
    for (int32_t i = 0;
         comparison->names && i < comparison->problem_count + comparison->scheme_count; i++)
        free(comparison->names[i]);
    free(comparison->names);
    free(comparison->residuals);
    free(comparison);
}

static bool is_index(int32_t index, int32_t count) {
    return index >= 0 && index < count;
}

const char *anneal_comparison_problem(const anneal_comparison *comparison, int32_t index) {
    return is_index(index, comparison->problem_count) ? comparison->names[index] : NULL;
}

const char *anneal_comparison_scheme(const anneal_comparison *comparison, int32_t index) {
    return is_index(index, comparison->scheme_count)
               ? comparison->names[comparison->problem_count + index]
               : NULL;
}

int64_t anneal_comparison_mark(const anneal_comparison *comparison, int32_t index) {
    return is_index(index, comparison->mark_count) ? comparison->marks[index] : 0;
}

void anneal_comparison_residuals(const anneal_comparison *comparison, int32_t problem,
                                 int32_t scheme, int32_t mark, double tolerance,
                                 anneal_residuals *residuals) {
    if (residuals->size < sizeof *residuals)
        return;
    *residuals =
        (anneal_residuals){.size = residuals->size, .mean = NAN, .median = NAN, .worst = NAN};
    if (!is_index(problem, comparison->problem_count) ||
        !is_index(scheme, comparison->scheme_count) || !is_index(mark, comparison->mark_count))
        return;
    const int64_t cell = (int64_t)problem * comparison->scheme_count + scheme;
    const double *runs =
        comparison->residuals + (cell * comparison->mark_count + mark) * comparison->runs;
    int32_t count = 0;
    double sum = 0;
    for (; count < comparison->runs && !isnan(runs[count]); count++) {
        sum += runs[count];
        residuals->reached += runs[count] <= tolerance;
    }
    residuals->runs = count;
    if (count == 0)
        return;
    residuals->mean = sum / count;
    residuals->median = runs[(count - 1) / 2] / 2 + runs[count / 2] / 2;
    residuals->worst = runs[count - 1];
}
