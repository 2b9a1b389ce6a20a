/* A trace as four charts over the steps. */
#include "core/error.h"
#include "core/number.h"
#include "plots/svg/chart.h"
#include "plots/trace/trace.h"

#include <math.h>

/* The rows from `first` on. */
static anneal_chart_series series_of(const anneal_trace *trace, int column, size_t first,
                                     anneal_svg_color color) {
    return (anneal_chart_series){.x = trace->columns[ANNEAL_TRACE_STEP] + first,
                                 .y = trace->columns[column] + first,
                                 .count = trace->rows - first,
                                 .color = color,
                                 .width = column == ANNEAL_TRACE_BEST ? 2 : 1.2};
}

static void fill_objective(const anneal_trace *trace, size_t first, anneal_chart_series *pair) {
    pair[0] = series_of(trace, ANNEAL_TRACE_CURRENT, first, ANNEAL_SVG_GREY);
    pair[0].name = "current";
    pair[1] = series_of(trace, ANNEAL_TRACE_BEST, first, ANNEAL_SVG_BLUE);
    pair[1].name = "best";
    pair[1].stepped = true;
}

static void summarise(const anneal_trace *trace, char *text, size_t capacity) {
    if (trace->rows == 0) {
        anneal_format(text, capacity, "no steps were taken");
        return;
    }
    const size_t last = trace->rows - 1;
    const double best = trace->columns[ANNEAL_TRACE_BEST][last];
    char outcome[64] = "nothing feasible";
    if (isfinite(best))
        anneal_format(outcome, sizeof outcome, "best %.10g", best);
    anneal_format(text, capacity, "%s after %.0f steps in %.3g s", outcome,
                  trace->columns[ANNEAL_TRACE_STEP][last],
                  trace->columns[ANNEAL_TRACE_SECONDS][last]);
}

anneal_status anneal_trace_plot(const anneal_trace *trace, const char *title, const char *path,
                                anneal_error *error) {
    if (!trace)
        return anneal_fail_argument(error, "there is no trace to plot");
    /* The early fall dwarfs what follows, so the second half gets a chart of its own. */
    anneal_chart_series whole[2];
    anneal_chart_series late[2];
    fill_objective(trace, 0, whole);
    fill_objective(trace, trace->rows / 2, late);
    const anneal_chart_series temperature =
        series_of(trace, ANNEAL_TRACE_TEMPERATURE, 0, ANNEAL_SVG_RED);
    const anneal_chart_series acceptance =
        series_of(trace, ANNEAL_TRACE_ACCEPTANCE, 0, ANNEAL_SVG_GREEN);

    const anneal_chart_axis steps = {.label = "steps"};
    const anneal_chart charts[] = {
        {.title = "Objective", .x = steps, .series = whole, .series_count = 2},
        {.title = "Objective, second half", .x = steps, .series = late, .series_count = 2},
        {.title = "Temperature",
         .x = steps,
         .y = {.logarithmic = true},
         .series = &temperature,
         .series_count = 1},
        {.title = "Acceptance rate", .x = steps, .series = &acceptance, .series_count = 1},
    };
    char summary[160];
    summarise(trace, summary, sizeof summary);
    return anneal_chart_write(path, title ? title : "Course of the run", summary, charts,
                              ANNEAL_COUNT_OF(charts), 2, error);
}
