/* A comparison of schemes: a log-log panel for each problem, under one legend. */
#include "problems/study/comparison.h"

#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"
#include "plots/svg/chart.h"

#include <math.h>
#include <string.h>

static const double DEEPEST = 1e-18; /* of the highest residual at the last mark, or 1 */
static const double TALLEST = 1e12;  /* times the residuals at the last mark, or 1 */
static const double KEY_ENTRY_WIDTH = 290, KEY_ROW_HEIGHT = 18, GAP = 16;

typedef struct curves {
    anneal_chart_series *series;
    double (*means)[ANNEAL_MOST_MARKS];
    double marks[ANNEAL_MOST_MARKS];
} curves;

/* Neighbours that differ only in their loop share a colour. */
static void choose_styles(const anneal_comparison *comparison, curves *lines) {
    int32_t color = -1;
    for (int32_t scheme = 0; scheme < comparison->scheme_count; scheme++) {
        const char *label = anneal_comparison_scheme(comparison, scheme);
        const char *before = scheme ? anneal_comparison_scheme(comparison, scheme - 1) : "";
        const size_t stem = strcspn(label, "/");
        const bool twin = scheme && !lines->series[scheme - 1].dashed &&
                          stem == strcspn(before, "/") && strncmp(label, before, stem) == 0;
        color += !twin;
        lines->series[scheme] = (anneal_chart_series){.x = lines->marks,
                                                      .y = lines->means[scheme],
                                                      .count = (size_t)comparison->mark_count,
                                                      .color = anneal_svg_palette(color),
                                                      .dashed = twin};
    }
}

/* Fills in the means, and returns an axis that leaves out the absurdly high and low. */
static anneal_chart_axis trace_means(const anneal_comparison *comparison, int32_t problem,
                                     curves *lines) {
    double high = 0;
    double low = INFINITY;
    double last = 0;
    for (int32_t scheme = 0; scheme < comparison->scheme_count; scheme++)
        for (int32_t mark = 0; mark < comparison->mark_count; mark++) {
            anneal_residuals residuals = {.size = sizeof residuals};
            anneal_comparison_residuals(comparison, problem, scheme, mark, 0, &residuals);
            lines->marks[mark] = (double)comparison->marks[mark];
            lines->means[scheme][mark] = residuals.mean;
            if (!isfinite(residuals.mean))
                continue;
            high = fmax(high, residuals.mean);
            low = fmin(low, residuals.mean);
            last = mark == comparison->mark_count - 1 ? fmax(last, residuals.mean) : last;
        }
    high = high > 0 ? fmin(high, TALLEST * fmax(last, 1)) : 1;
    low = fmin(high, fmax(low, DEEPEST * fmin(last > 0 ? last : high, 1)));
    for (int32_t scheme = 0; scheme < comparison->scheme_count; scheme++)
        for (int32_t mark = 0; mark < comparison->mark_count; mark++)
            if (lines->means[scheme][mark] < low)
                lines->means[scheme][mark] = low;
    return (anneal_chart_axis){"mean residual", true, low / 1.5, high * 1.5};
}

static anneal_status draw(const anneal_comparison *comparison, curves *lines, const char *path,
                          anneal_error *error) {
    const int32_t columns = comparison->problem_count == 1 ? 1 : 2;
    const int32_t rows = (comparison->problem_count + columns - 1) / columns;
    const int32_t key_rows = (comparison->scheme_count + 1) / 2;
    const double width = columns == 1 ? 780 : 450;
    const double height = columns == 1 ? 440 : 290;
    const double top = ANNEAL_SVG_HEADING_HEIGHT + key_rows * KEY_ROW_HEIGHT + GAP;
    const char *title = "Mean residual against evaluations";
    anneal_svg svg;
    ANNEAL_TRY(anneal_svg_open(&svg, path, 2 * ANNEAL_SVG_MARGIN + columns * (width + GAP) - GAP,
                               top + rows * (height + GAP), title, error));
    char subtitle[128];
    anneal_format(subtitle, sizeof subtitle,
                  "%d runs of each scheme. A line along the bottom is at that value or below it.",
                  comparison->runs);
    anneal_svg_heading(&svg, title, subtitle);
    choose_styles(comparison, lines);
    for (int32_t scheme = 0; scheme < comparison->scheme_count; scheme++) {
        const int32_t row = scheme / 2;
        const anneal_svg_point at = {ANNEAL_SVG_MARGIN + scheme % 2 * KEY_ENTRY_WIDTH,
                                     ANNEAL_SVG_HEADING_HEIGHT + (row + 0.5) * KEY_ROW_HEIGHT};
        const anneal_chart_series *series = &lines->series[scheme];
        anneal_svg_line(&svg, at, (anneal_svg_point){at.x + 26, at.y},
                        (anneal_svg_style){
                            .stroke = series->color, .width = 2, .dash = series->dashed ? 5 : 0});
        anneal_svg_text(&svg, (anneal_svg_point){at.x + 32, at.y + 4},
                        anneal_comparison_scheme(comparison, scheme), (anneal_svg_font){0});
    }
    for (int32_t problem = 0; problem < comparison->problem_count; problem++) {
        const int32_t row = problem / columns;
        const anneal_chart chart = {anneal_comparison_problem(comparison, problem),
                                    {.label = "evaluations", .logarithmic = true},
                                    trace_means(comparison, problem, lines),
                                    lines->series,
                                    (size_t)comparison->scheme_count};
        anneal_chart_draw(&svg,
                          (anneal_svg_frame){ANNEAL_SVG_MARGIN + problem % columns * (width + GAP),
                                             top + row * (height + GAP), width, height},
                          &chart);
    }
    return anneal_svg_close(&svg, ANNEAL_OK, error);
}

anneal_status anneal_comparison_plot(const anneal_comparison *comparison, const char *path,
                                     anneal_error *error) {
    if (!comparison)
        return anneal_fail_argument(error, "no comparison was given");
    curves lines = {.series = ANNEAL_NEW(anneal_chart_series, comparison->scheme_count),
                    .means =
                        anneal_allocate((size_t)comparison->scheme_count, sizeof *lines.means)};
    const anneal_status status = lines.series && lines.means
                                     ? draw(comparison, &lines, path, error)
                                     : (anneal_status)anneal_fail_memory(error);
    free(lines.series);
    free(lines.means);
    return status;
}
