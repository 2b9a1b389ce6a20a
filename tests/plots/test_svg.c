#include "support/support.h"

#include "plots/svg/chart.h"
#include "plots/svg/scale.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static anneal_svg open_canvas(void) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_svg svg;
    ASSERT_OK(anneal_svg_open(&svg, test_scratch_path("a.svg"), 300, 200, "title", &error));
    return svg;
}

static char *close_canvas(anneal_svg *svg) {
    anneal_error error = ANNEAL_ERROR_INIT;
    ASSERT_OK(anneal_svg_close(svg, ANNEAL_OK, &error));
    return test_read_file(test_scratch_path("a.svg"));
}

static void assert_holds(const char *text, const char *part) {
    ck_assert_msg(strstr(text, part), "no %s in %.2000s", part, text);
}

START_TEST(any_text_stays_text) {
    anneal_svg svg = open_canvas();
    anneal_svg_text(&svg, (anneal_svg_point){1, 2}, "</text>&\"é\x01\xff\xed\xa0\x80",
                    (anneal_svg_font){0});
    anneal_svg_circle(&svg, (anneal_svg_point){1, 2}, 3, (anneal_svg_style){0}, "<b>");
    anneal_svg_heading(&svg, "ééééééééééééééééééééééééééééééééééééééééé", NULL);
    char *text = close_canvas(&svg);
    assert_holds(text, ">&lt;/text&gt;&amp;&quot;é\ufffd\ufffd\ufffd\ufffd\ufffd</text>");
    assert_holds(text, "<title>&lt;b&gt;</title>");
    assert_holds(text, "éé…</text>");
    free(text);
}
END_TEST

START_TEST(a_path_breaks_where_a_point_is_not_finite) {
    static const anneal_svg_point points[] = {{10, 20}, {10.5, 19}, {12, 19},
                                              {NAN, 0}, {0, 0},     {1, 1}};
    anneal_svg svg = open_canvas();
    anneal_svg_path_begin(&svg, (anneal_svg_style){.stroke = ANNEAL_SVG_INK});
    for (int i = 0; i < 6; i++)
        anneal_svg_path_line(&svg, points[i]);
    anneal_svg_path_end(&svg);
    char *text = close_canvas(&svg);
    assert_holds(text, " d=\"M10 20l.5-1 1.5 0m-12-19l1 1\"/>");
    free(text);
}
END_TEST

START_TEST(a_long_path_is_split_and_does_not_drift) {
    anneal_svg svg = open_canvas();
    anneal_svg_path_begin(&svg, (anneal_svg_style){.stroke = ANNEAL_SVG_INK});
    for (int i = 0; i < 9000; i++)
        anneal_svg_path_line(&svg, (anneal_svg_point){i / 3.0, i % 2});
    anneal_svg_path_end(&svg);
    char *text = close_canvas(&svg);
    assert_holds(text, " d=\"M1333 1l");
    assert_holds(text, " d=\"M2666 0l");
    free(text);
}
END_TEST

START_TEST(a_view_keeps_the_shape_with_y_upward) {
    anneal_svg_bounds bounds = {0};
    anneal_svg_bounds_add(&bounds, -4, 1);
    anneal_svg_bounds_add(&bounds, INFINITY, 0);
    anneal_svg_bounds_add(&bounds, 4, 3);
    const anneal_svg_view view = anneal_svg_view_fit(&bounds, (anneal_svg_frame){10, 0, 80, 80});
    const anneal_svg_point corner = anneal_svg_view_place(&view, 4, 3);
    ck_assert(corner.x == 90 && corner.y == 30);
}
END_TEST

START_TEST(any_range_gets_distinct_ticks_within_it) {
    static const double ranges[][2] = {{0, 1},          {5, 5}, {-3e6, 8e6},
                                       {1e-200, 1e200}, {1, 0}, {7542, 7542.001},
                                       {2, 30},         {0, 0}, {NAN, 1}};
    for (size_t i = 0; i < 2 * sizeof ranges / sizeof *ranges; i++) {
        const anneal_scale scale =
            anneal_scale_fit(ranges[i / 2][0], ranges[i / 2][1], i % 2, 0.04, 6);
        ck_assert_int_ge(scale.tick_count, 2);
        for (int tick = 0; tick < scale.tick_count; tick++) {
            ck_assert_double_eq_tol(anneal_scale_share(&scale, scale.ticks[tick]), 0.5, 0.500001);
            ck_assert(tick == 0 || strcmp(scale.labels[tick], scale.labels[tick - 1]) != 0);
        }
    }
    ck_assert_str_eq(anneal_scale_fit(0, 3e6, false, 0, 3).labels[2], "2M");
}
END_TEST

START_TEST(a_chart_leaves_out_what_its_axes_cannot_show) {
    static const double x[] = {1, 2, 3, 4, 5};
    static const double y[] = {10, 0, INFINITY, 1000, NAN};
    const anneal_chart_series series = {.name = "a<b", .x = x, .y = y, .count = 5, .marked = true};
    const anneal_chart chart = {.y = {.logarithmic = true}, .series = &series, .series_count = 1};
    anneal_svg svg = open_canvas();
    anneal_chart_draw(&svg, (anneal_svg_frame){0, 0, 300, 200}, &chart);
    char *text = close_canvas(&svg);
    int dots = 0;
    for (const char *dot = strstr(text, "h0"); dot; dot = strstr(dot + 1, "h0"))
        dots++;
    ck_assert_int_eq(dots, 2);
    assert_holds(text, ">a&lt;b</text>");
    assert_holds(text, ">100</text>");
    ck_assert(!strstr(text, "nan") && !strstr(text, "inf"));
    free(text);
}
END_TEST

TEST_SUITE("SVG", any_text_stays_text, a_path_breaks_where_a_point_is_not_finite,
           a_long_path_is_split_and_does_not_drift, a_view_keeps_the_shape_with_y_upward,
           any_range_gets_distinct_ticks_within_it, a_chart_leaves_out_what_its_axes_cannot_show)
