/* Fitting a problem's coordinates into a picture. */
#ifndef ANNEAL_PLOTS_SVG_VIEW_H
#define ANNEAL_PLOTS_SVG_VIEW_H

#include <stdbool.h>

typedef struct anneal_svg_point {
    double x;
    double y;
} anneal_svg_point;

typedef struct anneal_svg_frame {
    double left;
    double top;
    double width;
    double height;
} anneal_svg_frame;

/* Zeroed, it is empty. */
typedef struct anneal_svg_bounds {
    anneal_svg_point low;
    anneal_svg_point high;
    bool filled;
} anneal_svg_bounds;

typedef struct anneal_svg_view {
    anneal_svg_point center; /* in the problem's coordinates */
    anneal_svg_point middle; /* in pixels */
    double scale;            /* pixels to a unit */
} anneal_svg_view;

/* Ignores a point that is not finite. */
void anneal_svg_bounds_add(anneal_svg_bounds *bounds, double x, double y);

/* The height at which the bounds fill `width`, kept between 0.3 and 1.3 times that. */
double anneal_svg_bounds_height(const anneal_svg_bounds *bounds, double width);

/* Centres the bounds in the frame, undistorted and with y upward. One point or none is fine. */
anneal_svg_view anneal_svg_view_fit(const anneal_svg_bounds *bounds, anneal_svg_frame frame);

static inline anneal_svg_point anneal_svg_view_place(const anneal_svg_view *view, double x,
                                                     double y) {
    return (anneal_svg_point){view->middle.x + (x - view->center.x) * view->scale,
                              view->middle.y - (y - view->center.y) * view->scale};
}

#endif
