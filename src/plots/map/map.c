/* The frame of a map, and its legend. */
#include "core/error.h"
#include "core/memory.h"
#include "plots/map/drawing.h"
#include "plots/map/layout.h"

enum {
    MOST_IN_LEGEND = 24
};

static const double WIDTH = 900;
static const double LEGEND_ROW = 18;
static const double LEGEND_KEY = 26;

/* The plain equirectangular projection, true at the places' mean latitude. Its meridian is
 * Greenwich's unless the places lie closer together around the opposite one. */
static void choose_projection(map_drawing *drawing) {
    anneal_svg_bounds spans = {0};
    double latitude = 0;
    for (size_t i = 0; i < (size_t)drawing->places.count; i++) {
        const double *position = drawing->places.positions + 2 * i;
        anneal_svg_bounds_add(&spans, remainder(position[1], 360),
                              remainder(position[1] - 180, 360));
        latitude += position[0] / drawing->places.count;
    }
    drawing->meridian = spans.high.y - spans.low.y < (spans.high.x - spans.low.x) * 0.7 ? 180 : 0;
    drawing->squeeze = fmax(0.1, cos(latitude * M_PI / 180));
}

static void widen_bounds(const double *points, int32_t count, void *data) {
    map_drawing *drawing = data;
    for (size_t i = 0; i < (size_t)count; i++) {
        const anneal_svg_point point = map_project(drawing, points + 2 * i);
        anneal_svg_bounds_add(&drawing->bounds, point.x, point.y);
    }
}

static anneal_status fit_view(map_drawing *drawing, anneal_error *error) {
    const anneal_itinerary *itinerary = &drawing->map->itinerary;
    if (drawing->places.geographic)
        choose_projection(drawing);
    widen_bounds(drawing->places.positions, drawing->places.count, drawing);
    for (int32_t i = 0; drawing->places.network && i < itinerary->trip_count; i++)
        ANNEAL_TRY(anneal_trip_follow(&itinerary->trips[i], &drawing->places, widen_bounds, drawing,
                                      error));
    const double margin = 1.5 * ANNEAL_SVG_MARGIN;
    const double width = WIDTH - 2 * margin;
    drawing->frame = (anneal_svg_frame){margin, ANNEAL_SVG_HEADING_HEIGHT + ANNEAL_SVG_MARGIN / 2,
                                        width, anneal_svg_bounds_height(&drawing->bounds, width)};
    drawing->view = anneal_svg_view_fit(&drawing->bounds, drawing->frame);
    drawing->dot = fmax(1.2, fmin(6, 110 / sqrt(drawing->places.count)));
    return ANNEAL_OK;
}

/* 0 if there is to be no legend. */
static int32_t legend_columns(const anneal_itinerary *itinerary) {
    if (itinerary->trip_count < 2 || itinerary->trip_count > MOST_IN_LEGEND)
        return 0;
    double widest = 0;
    for (int32_t i = 0; i < itinerary->trip_count; i++) {
        if (!itinerary->trips[i].label)
            return 0;
        widest = fmax(widest, anneal_svg_text_width(itinerary->trips[i].label, 12));
    }
    return (int32_t)fmax(1, (WIDTH - 2 * ANNEAL_SVG_MARGIN) / (widest + 2 * LEGEND_KEY));
}

static void draw_legend(map_drawing *drawing, int32_t columns, double top) {
    const anneal_itinerary *itinerary = &drawing->map->itinerary;
    for (int32_t i = 0; columns > 0 && i < itinerary->trip_count; i++) {
        const int32_t row = i / columns;
        const double x =
            ANNEAL_SVG_MARGIN + (WIDTH - 2 * ANNEAL_SVG_MARGIN) * (i % columns) / columns;
        const double y = top + LEGEND_ROW * (row + 0.5);
        anneal_svg_line(&drawing->svg, (anneal_svg_point){x, y},
                        (anneal_svg_point){x + LEGEND_KEY - 8, y},
                        (anneal_svg_style){.stroke = map_trip_color(drawing, i), .width = 3});
        anneal_svg_text(&drawing->svg, (anneal_svg_point){x + LEGEND_KEY, y + 4},
                        itinerary->trips[i].label, (anneal_svg_font){0});
    }
}

static anneal_status draw(map_drawing *drawing, const char *path, anneal_error *error) {
    const anneal_map *map = drawing->map;
    ANNEAL_TRY(fit_view(drawing, error));
    const int32_t columns = legend_columns(&map->itinerary);
    const int32_t rows = columns > 0 ? (map->itinerary.trip_count + columns - 1) / columns : 0;
    const double bottom = drawing->frame.top + drawing->frame.height + ANNEAL_SVG_MARGIN;
    const double height = bottom + LEGEND_ROW * (rows + 1);
    ANNEAL_TRY(anneal_svg_open(&drawing->svg, path, WIDTH, height, map->title ? map->title : "map",
                               error));
    anneal_svg_heading(&drawing->svg, map->title, map->subtitle);
    anneal_map_draw_roads(drawing);
    ANNEAL_TRY(anneal_map_draw_trips(drawing, error));
    anneal_map_draw_stops(drawing);
    anneal_map_draw_labels(drawing);
    draw_legend(drawing, columns, bottom);
    if (!map->itinerary.places->positions)
        anneal_svg_text(&drawing->svg, (anneal_svg_point){ANNEAL_SVG_MARGIN, height - 8},
                        "The input has no coordinates: positions are estimated from its costs.",
                        (anneal_svg_font){.size = 11, .color = ANNEAL_SVG_MUTED});
    return ANNEAL_OK;
}

anneal_status anneal_map_plot(const anneal_map *map, const char *path, anneal_error *error) {
    map_drawing drawing = {.map = map, .places = *map->itinerary.places};
    double *layout = NULL;
    if (!drawing.places.positions) {
        drawing.places.positions = layout = anneal_map_layout(map->metric);
        if (!layout)
            return anneal_fail_memory(error);
    }
    const anneal_status status = draw(&drawing, path, error);
    free(layout);
    return anneal_svg_close(&drawing.svg, status, error);
}
