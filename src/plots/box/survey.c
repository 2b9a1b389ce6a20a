#include "plots/box/survey.h"

#include "core/memory.h"
#include "core/random.h"
#include "spaces/box/sample.h"

#include <math.h>

static void note(anneal_survey *survey, const anneal_box *box, const anneal_sample *sample,
                 int32_t at) {
    survey->costs[at] = isfinite(sample->cost) ? sample->cost : (double)NAN;
    survey->slack[at] = INFINITY;
    survey->equality_count = 0;
    for (int32_t j = 0; j < box->constraint_count; j++) {
        const double value = anneal_sample_constraints(box, sample)[j];
        if (!box->constraints[j].equality)
            survey->slack[at] = fmin(survey->slack[at], isnan(value) ? -(double)INFINITY : -value);
        else if (survey->equality_count < ANNEAL_MOST_EQUALITIES_SHOWN)
            survey->equalities[survey->equality_count++][at] = value;
    }
}

static int rising(const void *left, const void *right) {
    return (*(const double *)left > *(const double *)right) -
           (*(const double *)left < *(const double *)right);
}

/* Bands by share of the area, not of the height, show any function; the low ones are narrow. */
static void choose_levels(anneal_survey *survey, int32_t points) {
    size_t count = 0;
    for (int32_t at = 0; at < points; at++)
        if (!isnan(survey->costs[at]))
            survey->sorted[count++] = survey->costs[at];
    qsort(survey->sorted, count, sizeof(double), rising);
    for (int band = 0; count && band <= ANNEAL_BAND_COUNT; band++)
        survey->levels[band] =
            survey
                ->sorted[(size_t)(pow((double)band / ANNEAL_BAND_COUNT, 2) * (double)(count - 1))];
}

anneal_survey *anneal_survey_take(const anneal_box *box, const double *answer) {
    anneal_sample *sample = anneal_sample_allocate(box);
    double *variables = ANNEAL_NEW(double, box->dimension);
    anneal_survey *survey = sample && variables ? ANNEAL_NEW(anneal_survey, 1) : NULL;
    if (survey) {
        const bool flat = box->axis_count == 1;
        const int32_t side = flat ? ANNEAL_CURVE_POINTS : ANNEAL_GRID_SIDE;
        const int32_t points = flat ? side : side * side;
        anneal_random random = anneal_random_stream(1, 0, 0);
        anneal_sample_place(box, sample, answer);
        for (int32_t at = 0; at < points; at++) {
            const int32_t row = at / side;
            sample->x[0] = anneal_box_along(&box->axes[0], at % side / (side - 1.0));
            if (!flat)
                sample->x[1] = anneal_box_along(&box->axes[1], row / (side - 1.0));
            anneal_sample_evaluate(box, sample, variables, &random);
            note(survey, box, sample, at);
        }
        choose_levels(survey, points);
    }
    free(variables);
    free(sample);
    return survey;
}
