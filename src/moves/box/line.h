/* Values along one coordinate, and where they suggest looking next. */
#ifndef ANNEAL_MOVES_BOX_LINE_H
#define ANNEAL_MOVES_BOX_LINE_H

#include "spaces/box/sample.h"

enum {
    ANNEAL_LINE_CAPACITY = 192
};

typedef struct anneal_line {
    double *x; /* ascending */
    double *rank;
    int32_t count;
    int32_t best;
} anneal_line;

/* A model's lowest point. Both are NaN if it has none. */
typedef struct anneal_line_guess {
    double x;
    double rank;
} anneal_line_guess;

void anneal_line_add(anneal_line *line, double x, double rank);

/* Two models of the valley around a point that is no higher than its neighbours. */
anneal_line_guess anneal_line_parabola(const anneal_line *line, int32_t middle);
anneal_line_guess anneal_line_kink(const anneal_line *line, int32_t middle);

/* The bottom of the parabola that fits all the points best; NaN if it has none. */
double anneal_line_trend(const anneal_line *line, const anneal_box_axis *axis);

/* The bottom of another valley that promises to beat the best; else NaN. */
double anneal_line_rival(const anneal_line *line);

/* A point `share` of the way across the gap where the least curvature would reach below the best:
 * the STEP rule of Langerman, Seront and Bersini (1994). */
double anneal_line_easiest(const anneal_line *line, const anneal_box_axis *axis, double share);

#endif
