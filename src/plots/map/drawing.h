/* A map while it is being drawn. */
#ifndef ANNEAL_PLOTS_MAP_DRAWING_H
#define ANNEAL_PLOTS_MAP_DRAWING_H

#include "plots/map/map.h"
#include "plots/svg/canvas.h"

typedef struct map_drawing {
    const anneal_map *map;
    anneal_places places; /* a view of the itinerary's, which always has positions */
    double meridian;      /* longitudes are drawn within 180 degrees of it */
    double squeeze;       /* how much shorter a degree of longitude is than one of latitude */
    anneal_svg_bounds bounds;
    anneal_svg_frame frame;
    anneal_svg_view view;
    anneal_svg svg;
    double dot; /* the diameter of a stop */
} map_drawing;

static inline anneal_svg_point map_project(const map_drawing *drawing, const double *position) {
    if (!drawing->places.geographic)
        return (anneal_svg_point){position[0], position[1]};
    return (anneal_svg_point){remainder(position[1] - drawing->meridian, 360) * drawing->squeeze,
                              position[0]};
}

static inline anneal_svg_point map_pixel(const map_drawing *drawing, const double *position) {
    const anneal_svg_point point = map_project(drawing, position);
    return anneal_svg_view_place(&drawing->view, point.x, point.y);
}

static inline anneal_svg_color map_trip_color(const map_drawing *drawing, int32_t trip) {
    return drawing->map->itinerary.trip_count == 1 ? ANNEAL_SVG_BLUE : anneal_svg_palette(trip);
}

/* The layers, from the bottom up. */
void anneal_map_draw_roads(map_drawing *drawing);
anneal_status anneal_map_draw_trips(map_drawing *drawing, anneal_error *error);
void anneal_map_draw_stops(map_drawing *drawing);
void anneal_map_draw_labels(map_drawing *drawing);

#endif
