#include "plots/svg/view.h"

#include <math.h>

void anneal_svg_bounds_add(anneal_svg_bounds *bounds, double x, double y) {
    if (!isfinite(x) || !isfinite(y))
        return;
    if (!bounds->filled)
        *bounds = (anneal_svg_bounds){{x, y}, {x, y}, true};
    bounds->low = (anneal_svg_point){fmin(bounds->low.x, x), fmin(bounds->low.y, y)};
    bounds->high = (anneal_svg_point){fmax(bounds->high.x, x), fmax(bounds->high.y, y)};
}

/* Halves, because a whole extent can overflow. */
static anneal_svg_point half_extent(const anneal_svg_bounds *bounds) {
    return (anneal_svg_point){bounds->high.x / 2 - bounds->low.x / 2,
                              bounds->high.y / 2 - bounds->low.y / 2};
}

double anneal_svg_bounds_height(const anneal_svg_bounds *bounds, double width) {
    const anneal_svg_point half = half_extent(bounds);
    const double ratio = half.y > 0 ? half.y / half.x : 0;
    return round(width * fmin(fmax(ratio, 0.3), 1.3));
}

anneal_svg_view anneal_svg_view_fit(const anneal_svg_bounds *bounds, anneal_svg_frame frame) {
    const anneal_svg_point half = half_extent(bounds);
    const double scale = 0.5 / fmax(half.x / frame.width, half.y / frame.height);
    return (anneal_svg_view){
        .center = {bounds->low.x + half.x, bounds->low.y + half.y},
        .middle = {frame.left + frame.width / 2, frame.top + frame.height / 2},
        .scale = isfinite(scale) ? scale : 1,
    };
}
