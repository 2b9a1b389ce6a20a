/* The outline of where a grid of values lies below a level. */
#ifndef ANNEAL_PLOTS_BOX_CONTOUR_H
#define ANNEAL_PLOTS_BOX_CONTOUR_H

#include "plots/svg/canvas.h"

enum {
    ANNEAL_GRID_SIDE = 121,
    ANNEAL_GRID_SIZE = ANNEAL_GRID_SIDE * ANNEAL_GRID_SIDE
};

/* The grid's rows run from the bottom of the frame to its top. NaN is never below. */
void anneal_contour_draw(anneal_svg *svg, anneal_svg_frame frame, const double *grid, double level,
                         anneal_svg_style style);

#endif
