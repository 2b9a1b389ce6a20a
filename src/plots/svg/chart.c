#include "plots/svg/chart.h"

#include "core/error.h"
#include "plots/svg/scale.h"

#include <math.h>

/* In pixels. */
static const double TICK_FONT = 11;
static const double LEGEND_FONT = 12;
static const double ROW_HEIGHT = 18;
static const double SWATCH_WIDTH = 20;
static const double LEAST_TICK_ROOM = 42; /* keeps stacked panels in line */
static const double LINE_WIDTH = 1.8;
static const double OVERHANG = 4; /* of a line at the very end of an axis */

/* The part of a chart that is within its axes. */
typedef struct field {
    anneal_svg_frame frame;
    anneal_scale x;
    anneal_scale y;
} field;

static anneal_svg_point place(const field *area, double x, double y) {
    const anneal_svg_frame *frame = &area->frame;
    return (anneal_svg_point){frame->left + frame->width * anneal_scale_share(&area->x, x),
                              frame->top + frame->height * (1 - anneal_scale_share(&area->y, y))};
}

static anneal_svg_bounds data_bounds(const anneal_chart *chart) {
    anneal_svg_bounds bounds = {.low = {1, 1}};
    for (size_t s = 0; s < chart->series_count; s++) {
        const anneal_chart_series *series = &chart->series[s];
        for (size_t i = 0; i < series->count; i++)
            if (anneal_scale_admits(chart->x.logarithmic, series->x[i]) &&
                anneal_scale_admits(chart->y.logarithmic, series->y[i]))
                anneal_svg_bounds_add(&bounds, series->x[i], series->y[i]);
    }
    return bounds;
}

static anneal_scale fit_axis(const anneal_chart_axis *axis, double low, double high, double padding,
                             double ticks) {
    if (axis->low < axis->high)
        return anneal_scale_fit(axis->low, axis->high, axis->logarithmic, 0, (int)ticks);
    return anneal_scale_fit(low, high, axis->logarithmic, padding, (int)ticks);
}

static anneal_svg_style line_style(const anneal_chart *chart, size_t index) {
    const anneal_chart_series *series = &chart->series[index];
    return (anneal_svg_style){
        .stroke = series->color ? series->color : anneal_svg_palette((int32_t)index),
        .width = series->width > 0 ? series->width : LINE_WIDTH,
        .dash = series->dashed ? 5 : 0,
    };
}

/* The title and then the legend, flowing in rows. Returns the height that they take. */
static double draw_key(anneal_svg *svg, anneal_svg_frame frame, const anneal_chart *chart) {
    anneal_svg_point at = {frame.left, frame.top + 13};
    anneal_svg_text(svg, at, chart->title, (anneal_svg_font){.size = 13, .bold = true});
    if (chart->title)
        at.x += anneal_svg_text_width(chart->title, 14) + 20;
    for (size_t s = 0; s < chart->series_count; s++) {
        const anneal_chart_series *series = &chart->series[s];
        if (!series->name)
            continue;
        const double width = SWATCH_WIDTH + 6 + anneal_svg_text_width(series->name, LEGEND_FONT);
        if (at.x > frame.left && at.x + width > frame.left + frame.width)
            at = (anneal_svg_point){frame.left, at.y + ROW_HEIGHT};
        const anneal_svg_style style = line_style(chart, s);
        if (!series->no_line)
            anneal_svg_line(svg, (anneal_svg_point){at.x, at.y - 4},
                            (anneal_svg_point){at.x + SWATCH_WIDTH, at.y - 4}, style);
        if (series->marked || series->no_line)
            anneal_svg_circle(svg, (anneal_svg_point){at.x + SWATCH_WIDTH / 2, at.y - 4}, 3,
                              (anneal_svg_style){.fill = style.stroke}, NULL);
        anneal_svg_text(svg, (anneal_svg_point){at.x + SWATCH_WIDTH + 6, at.y}, series->name,
                        (anneal_svg_font){.size = LEGEND_FONT});
        at.x += width + 14;
    }
    return at.x > frame.left ? at.y - frame.top + 12 : 8;
}

static field lay_out(anneal_svg_frame frame, const anneal_chart *chart) {
    const anneal_svg_bounds bounds = data_bounds(chart);
    field area = {.frame = frame};
    area.frame.height = fmax(frame.height - 22 - (chart->x.label ? ROW_HEIGHT : 0), 1);
    area.y = fit_axis(&chart->y, bounds.low.y, bounds.high.y, 0.04, area.frame.height / 45);
    double room = LEAST_TICK_ROOM;
    for (int i = 0; i < area.y.tick_count; i++)
        room = fmax(room, anneal_svg_text_width(area.y.labels[i], TICK_FONT));
    room += 8 + (chart->y.label ? ROW_HEIGHT : 0);
    area.frame.left += room;
    area.frame.width = fmax(frame.width - room - 12, 1);
    area.x = fit_axis(&chart->x, bounds.low.x, bounds.high.x, 0, area.frame.width / 62);
    return area;
}

static void draw_axes(anneal_svg *svg, const field *area, const anneal_chart *chart, double edge) {
    const anneal_svg_frame frame = area->frame;
    const double right = frame.left + frame.width;
    const double bottom = frame.top + frame.height;
    const anneal_svg_style grid = {.stroke = ANNEAL_SVG_FAINT};
    anneal_svg_font font = {.size = TICK_FONT, .color = ANNEAL_SVG_MUTED, .anchor = ANNEAL_SVG_END};
    for (int i = 0; i < area->y.tick_count; i++) {
        const double y = place(area, NAN, area->y.ticks[i]).y;
        anneal_svg_line(svg, (anneal_svg_point){frame.left, y}, (anneal_svg_point){right, y}, grid);
        anneal_svg_text(svg, (anneal_svg_point){frame.left - 7, y + 4}, area->y.labels[i], font);
    }
    font.anchor = ANNEAL_SVG_MIDDLE;
    for (int i = 0; i < area->x.tick_count; i++) {
        const double x = place(area, area->x.ticks[i], NAN).x;
        anneal_svg_line(svg, (anneal_svg_point){x, frame.top}, (anneal_svg_point){x, bottom}, grid);
        anneal_svg_text(svg, (anneal_svg_point){x, bottom + 16}, area->x.labels[i], font);
    }
    anneal_svg_rectangle(svg, frame, (anneal_svg_style){.stroke = ANNEAL_SVG_GREY}, NULL);

    font.size = LEGEND_FONT;
    anneal_svg_text(svg, (anneal_svg_point){frame.left + frame.width / 2, bottom + 35},
                    chart->x.label, font);
    font.upward = true;
    anneal_svg_text(svg, (anneal_svg_point){edge + 11, frame.top + frame.height / 2},
                    chart->y.label, font);
}

static void draw_series(anneal_svg *svg, const field *area, const anneal_chart_series *series,
                        anneal_svg_style style) {
    anneal_svg_path_begin(svg, style);
    for (size_t i = 0; i < series->count && !series->no_line; i++) {
        if (series->stepped && i > 0)
            anneal_svg_path_line(svg, place(area, series->x[i], series->y[i - 1]));
        anneal_svg_path_line(svg, place(area, series->x[i], series->y[i]));
    }
    anneal_svg_path_end(svg);
    if (!series->marked && !series->no_line && series->count != 1)
        return;
    anneal_svg_path_begin(svg,
                          (anneal_svg_style){.stroke = style.stroke, .width = style.width + 4});
    for (size_t i = 0; i < series->count; i++)
        anneal_svg_path_dot(svg, place(area, series->x[i], series->y[i]));
    anneal_svg_path_end(svg);
}

void anneal_chart_draw(anneal_svg *svg, anneal_svg_frame frame, const anneal_chart *chart) {
    const double key_height = draw_key(svg, frame, chart);
    frame.top += key_height;
    frame.height -= key_height;
    const field area = lay_out(frame, chart);
    draw_axes(svg, &area, chart, frame.left);

    /* A nested viewport clips, and needs no unique id. */
    const anneal_svg_frame clip = {area.frame.left - OVERHANG, area.frame.top - OVERHANG,
                                   area.frame.width + 2 * OVERHANG,
                                   area.frame.height + 2 * OVERHANG};
    anneal_output_format(svg->output,
                         "<svg x=\"%g\" y=\"%g\" width=\"%g\" height=\"%g\" "
                         "viewBox=\"%g %g %g %g\">\n",
                         clip.left, clip.top, clip.width, clip.height, clip.left, clip.top,
                         clip.width, clip.height);
    for (size_t s = 0; s < chart->series_count; s++)
        draw_series(svg, &area, &chart->series[s], line_style(chart, s));
    anneal_output_text(svg->output, "</svg>\n");
}

anneal_status anneal_chart_write(const char *path, const char *title, const char *subtitle,
                                 const anneal_chart *charts, size_t count, size_t columns,
                                 anneal_error *error) {
    columns = columns > 0 ? columns : 1;
    const size_t rows = (count + columns - 1) / columns;
    const double gap = 16;
    const double width = columns == 1 ? 780 : 450;
    const double height = count == 1 ? 440 : 300;
    anneal_svg svg;
    ANNEAL_TRY(
        anneal_svg_open(&svg, path, 2 * ANNEAL_SVG_MARGIN + (double)columns * (width + gap) - gap,
                        ANNEAL_SVG_HEADING_HEIGHT + (double)rows * (height + gap), title, error));
    anneal_svg_heading(&svg, title, subtitle);
    for (size_t i = 0; i < count; i++) {
        const size_t row = i / columns;
        const anneal_svg_frame frame = {ANNEAL_SVG_MARGIN + (double)(i % columns) * (width + gap),
                                        ANNEAL_SVG_HEADING_HEIGHT + (double)row * (height + gap),
                                        width, height};
        anneal_chart_draw(&svg, frame, &charts[i]);
    }
    return anneal_svg_close(&svg, ANNEAL_OK, error);
}
