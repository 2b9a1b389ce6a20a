/* The roads, and the trips along them. */
#include "core/error.h"
#include "plots/map/drawing.h"

enum {
    MOST_STOPS_WITH_ARROWS = 300
};

static const double SHORTEST_WITH_ARROW = 22; /* pixels */
static const double ARROW_SIZE = 6;

static bool is_in_frame(const map_drawing *drawing, anneal_svg_point at) {
    const anneal_svg_frame frame = drawing->frame;
    return at.x >= 0 && at.x <= drawing->svg.width && at.y >= frame.top - ANNEAL_SVG_MARGIN / 2 &&
           at.y <= frame.top + frame.height + ANNEAL_SVG_MARGIN / 2;
}

/* The last point in the frame on the way from one inside it to one outside. */
static anneal_svg_point frame_crossing(const map_drawing *drawing, anneal_svg_point inside,
                                       anneal_svg_point outside) {
    for (int halving = 0; halving < 16; halving++) {
        const anneal_svg_point middle = {(inside.x + outside.x) / 2, (inside.y + outside.y) / 2};
        *(is_in_frame(drawing, middle) ? &inside : &outside) = middle;
    }
    return inside;
}

static void draw_road(const double *points, int32_t count, void *data) {
    map_drawing *drawing = data;
    anneal_svg_point from = {0, 0};
    bool was_inside = false;
    for (int32_t i = 0; i < count; i++) {
        const anneal_svg_point to = map_pixel(drawing, points + 2 * (size_t)i);
        const bool inside = is_in_frame(drawing, to);
        if (inside && !was_inside)
            anneal_svg_path_move(&drawing->svg, i > 0 ? frame_crossing(drawing, to, from) : to);
        if (i > 0 && (inside || was_inside))
            anneal_svg_path_line(&drawing->svg, inside ? to : frame_crossing(drawing, from, to));
        from = to;
        was_inside = inside;
    }
}

void anneal_map_draw_roads(map_drawing *drawing) {
    const anneal_network *network = drawing->places.network;
    if (!network || !network->outline)
        return;
    anneal_svg_path_begin(
        &drawing->svg,
        (anneal_svg_style){.stroke = anneal_svg_blend(ANNEAL_SVG_FAINT, ANNEAL_SVG_GREY, 0.4)});
    network->outline(draw_road, drawing, network->data);
    anneal_svg_path_end(&drawing->svg);
}

/* How far east to shift a line's end so that it goes the short way round the globe, in pixels. */
static double wrap_of(const map_drawing *drawing, const double *line) {
    if (!drawing->places.geographic)
        return 0;
    const double turn = 360 * drawing->squeeze * drawing->view.scale;
    return -turn * round((map_pixel(drawing, line + 2).x - map_pixel(drawing, line).x) / turn);
}

static void draw_leg(const double *points, int32_t count, void *data) {
    map_drawing *drawing = data;
    const double wrap = count == 2 ? wrap_of(drawing, points) : 0;
    if (wrap != 0) { /* it leaves at one side, and comes back at the other */
        const anneal_svg_point from = map_pixel(drawing, points);
        const anneal_svg_point to = map_pixel(drawing, points + 2);
        anneal_svg_path_line(&drawing->svg, from);
        anneal_svg_path_line(&drawing->svg, (anneal_svg_point){to.x + wrap, to.y});
        anneal_svg_path_move(&drawing->svg, (anneal_svg_point){from.x - wrap, from.y});
    }
    for (int32_t i = drawing->svg.pen.placed; i < count; i++)
        anneal_svg_path_line(&drawing->svg, map_pixel(drawing, points + 2 * (size_t)i));
}

static double pixels_between(const map_drawing *drawing, const double *points, int32_t i) {
    const anneal_svg_point from = map_pixel(drawing, points + 2 * (size_t)i);
    const anneal_svg_point to = map_pixel(drawing, points + 2 * (size_t)i + 2);
    return hypot(to.x - from.x, to.y - from.y);
}

/* On the leg's longest straight stretch. */
static void draw_arrow(const double *points, int32_t count, void *data) {
    map_drawing *drawing = data;
    int32_t longest = 0;
    for (int32_t i = 1; i + 1 < count; i++)
        if (pixels_between(drawing, points, i) > pixels_between(drawing, points, longest))
            longest = i;
    if (count < 2 || pixels_between(drawing, points, longest) < SHORTEST_WITH_ARROW ||
        wrap_of(drawing, points) != 0)
        return;
    const anneal_svg_point from = map_pixel(drawing, points + 2 * (size_t)longest);
    const anneal_svg_point to = map_pixel(drawing, points + 2 * (size_t)longest + 2);
    const anneal_svg_point tip = {0.42 * from.x + 0.58 * to.x, 0.42 * from.y + 0.58 * to.y};
    anneal_svg_path_arrow(&drawing->svg, from, tip, ARROW_SIZE);
}

static anneal_status trace(map_drawing *drawing, const anneal_trip *trip, anneal_svg_style style,
                           anneal_line_function *line, anneal_error *error) {
    anneal_svg_path_begin(&drawing->svg, style);
    const anneal_status status = anneal_trip_follow(trip, &drawing->places, line, drawing, error);
    anneal_svg_path_end(&drawing->svg);
    return status;
}

/* Among many trips, the long legs to and from the depot would hide the rest. */
static anneal_status draw_trip(map_drawing *drawing, const anneal_trip *trip,
                               anneal_svg_style style, anneal_error *error) {
    const anneal_itinerary *itinerary = &drawing->map->itinerary;
    if (itinerary->trip_count <= 4 || trip->count < 3 || drawing->places.network)
        return trace(drawing, trip, style, draw_leg, error);
    const int32_t ends[] = {trip->stops[1], trip->stops[0], trip->stops[trip->count - 1]};
    const anneal_trip spokes = {.stops = ends, .count = trip->closed ? 3 : 2};
    const anneal_trip rest = {.stops = trip->stops + 1, .count = trip->count - 1};
    const anneal_svg_style faint = {
        .stroke = style.stroke, .width = style.width / 2, .opacity = 0.4};
    ANNEAL_TRY(trace(drawing, &spokes, faint, draw_leg, error));
    return trace(drawing, &rest, style, draw_leg, error);
}

/* Over a leg that cannot be travelled, so that it is not taken for a road. */
static void mark_forbidden(map_drawing *drawing, const anneal_trip *trip) {
    for (int32_t leg = 0; leg < trip->count - !trip->closed; leg++) {
        const int32_t from = trip->stops[leg];
        const int32_t to = trip->stops[(leg + 1) % trip->count];
        if (!anneal_metric_forbids(drawing->map->metric, from, to))
            continue;
        const anneal_svg_point start =
            map_pixel(drawing, drawing->places.positions + 2 * (size_t)from);
        const anneal_svg_point end = map_pixel(drawing, drawing->places.positions + 2 * (size_t)to);
        anneal_svg_line(&drawing->svg, start, end,
                        (anneal_svg_style){.stroke = ANNEAL_SVG_WHITE, .width = 3});
        anneal_svg_line(&drawing->svg, start, end,
                        (anneal_svg_style){.stroke = ANNEAL_SVG_RED, .width = 1.5, .dash = 5});
    }
}

anneal_status anneal_map_draw_trips(map_drawing *drawing, anneal_error *error) {
    const anneal_itinerary *itinerary = &drawing->map->itinerary;
    const anneal_metric *metric = drawing->map->metric;
    for (int32_t i = 0; i < itinerary->trip_count; i++) {
        const anneal_trip *trip = &itinerary->trips[i];
        const anneal_svg_style style = {.stroke = map_trip_color(drawing, i),
                                        .width = fmax(0.35, fmin(2, drawing->dot / 3))};
        const bool has_direction = !trip->closed || (metric && !metric->symmetric) ||
                                   (itinerary->depot_count > 0 && itinerary->trip_count <= 4);
        ANNEAL_TRY(draw_trip(drawing, trip, style, error));
        if (has_direction && drawing->places.count <= MOST_STOPS_WITH_ARROWS)
            ANNEAL_TRY(trace(drawing, trip, style, draw_arrow, error));
        if (metric && metric->has_forbidden)
            mark_forbidden(drawing, trip);
    }
    return ANNEAL_OK;
}
