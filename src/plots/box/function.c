/* A function and its answer: a curve in one dimension, a contour map in more. */
#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"
#include "core/result.h"
#include "plots/box/survey.h"
#include "plots/svg/chart.h"
#include "plots/svg/scale.h"

#include <math.h>

enum {
    MOST_COLUMNS = 3
};

/* In pixels. */
static const double LEFT_ROOM = 62, TOP_ROOM = 22, BOTTOM_ROOM = 46, KEY_WIDTH = 100;
static const double LONE_SIDE = 560, SHARED_SIDE = 320;

typedef struct picture {
    const anneal_box *box;
    const anneal_result *result;
    const anneal_survey *survey;
    anneal_svg svg;
    anneal_svg_frame terrain; /* where it was first drawn; zeroed until then */
} picture;

static const char *axis_name(const picture *self, int32_t axis, char buffer[ANNEAL_BOX_NAME_SIZE]) {
    return anneal_box_variable_name(self->box, self->box->axes[axis].variable, buffer);
}

static anneal_svg_point place(const picture *self, anneal_svg_frame frame, const double *point) {
    const anneal_box_axis *axes = self->box->axes;
    return (anneal_svg_point){
        frame.left + frame.width * ((point[axes[0].variable] - axes[0].low) / axes[0].range),
        frame.top + frame.height * ((axes[1].high - point[axes[1].variable]) / axes[1].range)};
}

static anneal_svg_color band_color(int band) {
    return anneal_svg_blend(anneal_svg_ramp(1 - band / (ANNEAL_BAND_COUNT - 1.0)), ANNEAL_SVG_WHITE,
                            0.15);
}

/* Contours take most of the file, so later panels refer to the first's. */
static void draw_terrain(picture *self, anneal_svg_frame frame) {
    if (self->terrain.width > 0) {
        anneal_output_format(self->svg.output, "<use href=\"#terrain\" x=\"%g\" y=\"%g\"/>\n",
                             frame.left - self->terrain.left, frame.top - self->terrain.top);
        return;
    }
    self->terrain = frame;
    anneal_output_text(self->svg.output, "<g id=\"terrain\">\n");
    const anneal_survey *survey = self->survey;
    for (int band = ANNEAL_BAND_COUNT - 1; band >= 0; band--) {
        const double level =
            band == ANNEAL_BAND_COUNT - 1 ? (double)INFINITY : survey->levels[band + 1];
        anneal_contour_draw(&self->svg, frame, survey->costs, level,
                            (anneal_svg_style){.fill = band_color(band)});
    }
    anneal_contour_draw(
        &self->svg, frame, survey->slack, 0,
        (anneal_svg_style){.fill = ANNEAL_SVG_WHITE, .stroke = ANNEAL_SVG_INK, .opacity = 0.65});
    for (int32_t j = 0; j < survey->equality_count; j++)
        anneal_contour_draw(&self->svg, frame, survey->equalities[j], 0,
                            (anneal_svg_style){.stroke = ANNEAL_SVG_INK});
    anneal_output_text(self->svg.output, "</g>\n");
}

static void draw_axes(picture *self, anneal_svg_frame frame) {
    const anneal_svg_style rule = {.stroke = ANNEAL_SVG_MUTED};
    const double bottom = frame.top + frame.height;
    for (int32_t upright = 0; upright < 2; upright++) {
        const anneal_box_axis *axis = &self->box->axes[upright];
        const anneal_scale scale =
            anneal_scale_fit(axis->low, axis->high, false, 0, (int)(frame.width / 60));
        anneal_svg_font font = {.size = 11,
                                .color = ANNEAL_SVG_MUTED,
                                .anchor = upright ? ANNEAL_SVG_END : ANNEAL_SVG_MIDDLE};
        for (int i = 0; i < scale.tick_count; i++) {
            const double along = frame.width * anneal_scale_share(&scale, scale.ticks[i]);
            const anneal_svg_point at = {frame.left + (upright ? 0 : along),
                                         bottom - (upright ? along : 0)};
            anneal_svg_line(&self->svg, at,
                            (anneal_svg_point){at.x - 4 * upright, at.y + 4 * !upright}, rule);
            anneal_svg_text(&self->svg,
                            (anneal_svg_point){at.x - 7 * upright, at.y + (upright ? 4 : 17)},
                            scale.labels[i], font);
        }
        char buffer[ANNEAL_BOX_NAME_SIZE];
        const anneal_svg_point across = {frame.left + frame.width / 2, bottom + 35};
        const anneal_svg_point up = {frame.left - LEFT_ROOM + 20, frame.top + frame.height / 2};
        anneal_svg_text(&self->svg, upright ? up : across, axis_name(self, upright, buffer),
                        (anneal_svg_font){.anchor = ANNEAL_SVG_MIDDLE, .upward = upright});
    }
    anneal_svg_rectangle(&self->svg, frame, rule, NULL);
}

static void draw_key(picture *self, double left, anneal_svg_frame beside) {
    const double height = beside.height / ANNEAL_BAND_COUNT;
    for (int band = 0; band <= ANNEAL_BAND_COUNT; band++) {
        const double y = beside.top + beside.height - band * height;
        char label[ANNEAL_REAL_TEXT_SIZE];
        anneal_format(label, sizeof label, "%.3g",
                      anneal_box_sign(self->box) * self->survey->levels[band]);
        anneal_svg_text(&self->svg, (anneal_svg_point){left + 22, y + 4}, label,
                        (anneal_svg_font){.size = 11, .color = ANNEAL_SVG_MUTED});
        if (band < ANNEAL_BAND_COUNT)
            anneal_svg_rectangle(&self->svg, (anneal_svg_frame){left, y - height, 16, height},
                                 (anneal_svg_style){.fill = band_color(band)}, NULL);
    }
}

static void draw_map(picture *self, anneal_svg_frame frame, const anneal_box_panel *panel) {
    anneal_svg_text(&self->svg, (anneal_svg_point){frame.left, frame.top - 8}, panel->title,
                    (anneal_svg_font){.bold = true});
    draw_terrain(self, frame);
    draw_axes(self, frame);
    const anneal_svg_style dots[] = {{.stroke = ANNEAL_SVG_WHITE, .width = 6},
                                     {.stroke = ANNEAL_SVG_ORANGE, .width = 4.2}};
    for (size_t layer = 0; layer < ANNEAL_COUNT_OF(dots); layer++) {
        anneal_svg_path_begin(&self->svg, dots[layer]);
        for (int32_t i = 0; i < panel->count; i++)
            anneal_svg_path_dot(
                &self->svg,
                place(self, frame, panel->points + (size_t)i * (size_t)self->box->dimension));
        anneal_svg_path_end(&self->svg);
    }
    const anneal_svg_point answer = place(self, frame, self->result->values);
    anneal_svg_circle(&self->svg, answer, 8,
                      (anneal_svg_style){.stroke = ANNEAL_SVG_WHITE, .width = 4.5}, NULL);
    anneal_svg_circle(&self->svg, answer, 8,
                      (anneal_svg_style){.stroke = ANNEAL_SVG_RED, .width = 2.5}, "the answer");
}

static void draw_curve(picture *self, anneal_svg_frame frame, const anneal_box_panel *panel) {
    const anneal_box_axis *axis = &self->box->axes[0];
    double x[ANNEAL_CURVE_POINTS];
    double y[2][ANNEAL_CURVE_POINTS]; /* all of it, and where it is feasible */
    double walkers[2][ANNEAL_CURVE_POINTS];
    for (int32_t i = 0; i < ANNEAL_CURVE_POINTS; i++) {
        x[i] = anneal_box_along(axis, i / (ANNEAL_CURVE_POINTS - 1.0));
        y[0][i] = anneal_box_sign(self->box) * self->survey->costs[i];
        y[1][i] = self->survey->slack[i] >= 0 ? y[0][i] : (double)NAN;
    }
    size_t count = 0;
    for (; count < (size_t)panel->count && count < ANNEAL_CURVE_POINTS; count++) {
        const double at =
            panel->points[count * (size_t)self->box->dimension + (size_t)axis->variable];
        const double share = (anneal_box_clamp(axis, at) - axis->low) / axis->range;
        walkers[0][count] = at;
        walkers[1][count] = y[0][lround(share * (ANNEAL_CURVE_POINTS - 1))];
    }
    const anneal_chart_series series[] = {
        {.x = x,
         .y = y[0],
         .count = self->box->constraint_count ? ANNEAL_CURVE_POINTS : 0,
         .color = ANNEAL_SVG_GREY},
        {.x = x, .y = y[1], .count = ANNEAL_CURVE_POINTS, .color = ANNEAL_SVG_BLUE},
        {.x = walkers[0],
         .y = walkers[1],
         .count = count,
         .color = ANNEAL_SVG_ORANGE,
         .width = 0.5,
         .no_line = true},
        {"answer", &self->result->values[axis->variable], &self->result->objective, 1,
         ANNEAL_SVG_RED, .width = 6, .no_line = true}};
    char buffer[ANNEAL_BOX_NAME_SIZE];
    const anneal_chart chart = {panel->title,
                                {.label = axis_name(self, 0, buffer)},
                                {.label = self->box->equations ? "residual" : "value"},
                                series,
                                ANNEAL_COUNT_OF(series)};
    anneal_chart_draw(&self->svg,
                      (anneal_svg_frame){frame.left - LEFT_ROOM + 12, frame.top - TOP_ROOM,
                                         frame.width + LEFT_ROOM,
                                         frame.height + TOP_ROOM + BOTTOM_ROOM - 8},
                      &chart);
}

static void draw_heading(picture *self) {
    const anneal_box *box = self->box;
    char text[512];
    size_t length = (size_t)anneal_format(text, sizeof text, "%s %.10g at",
                                          box->equations             ? "Residual"
                                          : anneal_box_sign(box) < 0 ? "Highest value"
                                                                     : "Lowest value",
                                          self->result->objective);
    for (int32_t i = 0; i < box->axis_count && i < 2; i++) {
        char buffer[ANNEAL_BOX_NAME_SIZE];
        length += (size_t)anneal_format(text + length, sizeof text - length, "%s %.100s = %.7g",
                                        i ? "," : "", axis_name(self, i, buffer),
                                        self->result->values[box->axes[i].variable]);
    }
    anneal_format(text + length, sizeof text - length, "%s%s",
                  box->axis_count > 2 ? "; the other variables are held at the answer" : "",
                  anneal_result_feasible(self->result) ? "" : " (not feasible)");
    anneal_svg_heading(&self->svg, anneal_box_function_name(box), text);
}

static anneal_status draw(picture *self, const anneal_box_panel *panels, int32_t count,
                          const char *path, anneal_error *error) {
    const bool is_map = self->box->axis_count > 1;
    const int32_t columns = count < MOST_COLUMNS ? count : MOST_COLUMNS;
    const int32_t rows = (count + columns - 1) / columns;
    const double width = count == 1 ? LONE_SIDE : SHARED_SIDE;
    const double height = is_map ? width : 0.65 * width;
    const double right = ANNEAL_SVG_MARGIN / 2 + columns * (LEFT_ROOM + width);
    ANNEAL_TRY(anneal_svg_open(&self->svg, path, right + (is_map ? KEY_WIDTH : ANNEAL_SVG_MARGIN),
                               ANNEAL_SVG_HEADING_HEIGHT + rows * (TOP_ROOM + height + BOTTOM_ROOM),
                               anneal_box_function_name(self->box), error));
    draw_heading(self);
    for (int32_t i = 0; i < count; i++) {
        const int32_t row = i / columns;
        const anneal_svg_frame frame = {
            ANNEAL_SVG_MARGIN / 2 + LEFT_ROOM + i % columns * (LEFT_ROOM + width),
            ANNEAL_SVG_HEADING_HEIGHT + TOP_ROOM + row * (TOP_ROOM + height + BOTTOM_ROOM), width,
            height};
        (is_map ? draw_map : draw_curve)(self, frame, &panels[i]);
        if (is_map && i == 0)
            draw_key(self, right + 18, frame);
    }
    return anneal_svg_close(&self->svg, ANNEAL_OK, error);
}

anneal_status anneal_box_plot(const anneal_box *box, const anneal_result *result,
                              const anneal_box_panel *panels, int32_t panel_count, const char *path,
                              anneal_error *error) {
    if (!box || box->axis_count == 0)
        return anneal_fail_argument(error, "a picture needs a box with a free variable");
    ANNEAL_TRY(anneal_result_expect(result, "box", box->dimension, error));
    const anneal_box_panel bare = {.size = sizeof bare};
    if (!panels || panel_count < 1) {
        panels = &bare;
        panel_count = 1;
    }
    for (int32_t i = 0; i < panel_count; i++)
        if (panels[i].size != sizeof bare || panels[i].count < 0 ||
            (panels[i].count && !panels[i].points))
            return anneal_fail_argument(error, "panel %d lacks its size or its points", i + 1);
    anneal_survey *survey = anneal_survey_take(box, result->values);
    picture self = {.box = box, .result = result, .survey = survey};
    const anneal_status status = survey ? draw(&self, panels, panel_count, path, error)
                                        : (anneal_status)anneal_fail_memory(error);
    free(survey);
    return status;
}
