/* The stops, the depots and their names. */
#include "plots/map/drawing.h"

enum {
    MOST_WITH_LABELS = 120,
    MOST_WITH_TIPS = 2000,
    MOST_WITH_DOTS = 20000
};

static const double LABEL_SIZE = 11;
static const double DEPOT_SIZE = 11;

static anneal_svg_point pixel_of(const map_drawing *drawing, int32_t place) {
    return map_pixel(drawing, drawing->places.positions + 2 * (size_t)place);
}

static const char *label_of(const map_drawing *drawing, int32_t place,
                            char buffer[ANNEAL_TEXT_SIZE]) {
    const anneal_places *places = &drawing->places;
    if (places->names && places->names[place][0])
        return places->names[place];
    return anneal_places_id(places, place, buffer);
}

static void draw_dots(map_drawing *drawing, const anneal_trip *trip, anneal_svg_color color) {
    char buffer[ANNEAL_TEXT_SIZE];
    if (drawing->places.count <= MOST_WITH_TIPS) {
        for (int32_t i = 0; i < trip->count; i++)
            anneal_svg_circle(&drawing->svg, pixel_of(drawing, trip->stops[i]), drawing->dot / 2,
                              (anneal_svg_style){.fill = color},
                              label_of(drawing, trip->stops[i], buffer));
    } else if (drawing->places.count <= MOST_WITH_DOTS) {
        anneal_svg_path_begin(&drawing->svg,
                              (anneal_svg_style){.stroke = color, .width = drawing->dot});
        for (int32_t i = 0; i < trip->count; i++)
            anneal_svg_path_dot(&drawing->svg, pixel_of(drawing, trip->stops[i]));
        anneal_svg_path_end(&drawing->svg);
    }
}

/* These show only where no trip covers them. */
static void draw_unvisited(map_drawing *drawing) {
    const anneal_itinerary *itinerary = &drawing->map->itinerary;
    if (itinerary->trip_count == 1 && itinerary->trips[0].count == drawing->places.count)
        return;
    anneal_svg_path_begin(
        &drawing->svg, (anneal_svg_style){.stroke = ANNEAL_SVG_GREY, .width = 0.9 * drawing->dot});
    for (int32_t place = 0; place < drawing->places.count; place++)
        anneal_svg_path_dot(&drawing->svg, pixel_of(drawing, place));
    anneal_svg_path_end(&drawing->svg);
}

void anneal_map_draw_stops(map_drawing *drawing) {
    const anneal_itinerary *itinerary = &drawing->map->itinerary;
    draw_unvisited(drawing);
    for (int32_t i = 0; i < itinerary->trip_count; i++)
        draw_dots(drawing, &itinerary->trips[i],
                  itinerary->trip_count == 1 ? ANNEAL_SVG_INK : map_trip_color(drawing, i));
    for (int32_t i = 0; i < itinerary->depot_count; i++) {
        char buffer[ANNEAL_TEXT_SIZE];
        const anneal_svg_point at = pixel_of(drawing, itinerary->depots[i]);
        const anneal_svg_frame square = {at.x - DEPOT_SIZE / 2, at.y - DEPOT_SIZE / 2, DEPOT_SIZE,
                                         DEPOT_SIZE};
        anneal_svg_rectangle(
            &drawing->svg, square,
            (anneal_svg_style){.stroke = ANNEAL_SVG_WHITE, .fill = ANNEAL_SVG_RED, .width = 1.5},
            label_of(drawing, itinerary->depots[i], buffer));
    }
}

static bool overlap(anneal_svg_frame a, anneal_svg_frame b) {
    return a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height &&
           b.top < a.top + a.height;
}

static bool is_free(const map_drawing *drawing, anneal_svg_frame box, const anneal_svg_frame *taken,
                    int32_t count) {
    if (box.left < 2 || box.left + box.width > drawing->svg.width - 2)
        return false;
    for (int32_t i = 0; i < count; i++)
        if (overlap(box, taken[i]))
            return false;
    return true;
}

/* Each goes in the first free corner beside its stop, or is left to the tip under the pointer. */
void anneal_map_draw_labels(map_drawing *drawing) {
    const int32_t size = drawing->places.count;
    if (size > MOST_WITH_LABELS)
        return;
    anneal_svg_frame taken[2 * MOST_WITH_LABELS];
    int32_t count = 0;
    const double dot = drawing->dot;
    for (int32_t place = 0; place < size; place++) {
        const anneal_svg_point at = pixel_of(drawing, place);
        taken[count++] = (anneal_svg_frame){at.x - dot / 2, at.y - dot / 2, dot, dot};
    }
    for (int32_t place = 0; place < size; place++) {
        char buffer[ANNEAL_TEXT_SIZE];
        const char *label = label_of(drawing, place, buffer);
        const anneal_svg_point at = pixel_of(drawing, place);
        const double width = anneal_svg_text_width(label, LABEL_SIZE);
        for (int corner = 0; corner < 4; corner++) {
            const bool left = corner % 2 == 1;
            const anneal_svg_frame box = {left ? at.x - dot - width : at.x + dot,
                                          corner < 2 ? at.y - 2 - LABEL_SIZE : at.y + 2, width,
                                          LABEL_SIZE};
            if (!is_free(drawing, box, taken, count))
                continue;
            taken[count++] = box;
            anneal_svg_text(
                &drawing->svg,
                (anneal_svg_point){box.left + (left ? width : 0), box.top + LABEL_SIZE - 2}, label,
                (anneal_svg_font){.size = LABEL_SIZE,
                                  .color = ANNEAL_SVG_MUTED,
                                  .anchor = left ? ANNEAL_SVG_END : ANNEAL_SVG_START,
                                  .halo = true});
            break;
        }
    }
}
