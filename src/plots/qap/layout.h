/* Points in the plane whose distances resemble a matrix. */
#ifndef ANNEAL_PLOTS_QAP_LAYOUT_H
#define ANNEAL_PLOTS_QAP_LAYOUT_H

#include "plots/svg/view.h"

#include <stddef.h>

/* Returns the share of the matrix that the points fail to show, from 0 to 1. */
double anneal_lay_out_matrix(const double *matrix, size_t size, anneal_svg_point *points);

/* Nudges points until they are `gap` apart, as far as the frame and a moment's work allow. */
void anneal_part_points(anneal_svg_point *points, size_t size, double gap, anneal_svg_frame frame);

#endif
