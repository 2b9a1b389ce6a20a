/* An axis's range and its round-numbered ticks. */
#ifndef ANNEAL_PLOTS_SVG_SCALE_H
#define ANNEAL_PLOTS_SVG_SCALE_H

#include <stdbool.h>

enum {
    ANNEAL_SCALE_MOST_TICKS = 16,
    ANNEAL_SCALE_LABEL_SIZE = 32
};

typedef struct anneal_scale {
    bool logarithmic;
    double low; /* common logarithms on a logarithmic scale */
    double high;
    int tick_count;
    double ticks[ANNEAL_SCALE_MOST_TICKS];
    char labels[ANNEAL_SCALE_MOST_TICKS][ANNEAL_SCALE_LABEL_SIZE];
} anneal_scale;

/* Covers low ... high, widened at each end by `padding` of the whole, with about `wanted` ticks.
 * One value or none (low > high) is fine. */
anneal_scale anneal_scale_fit(double low, double high, bool logarithmic, double padding,
                              int wanted);

/* Whether the value has a place on such a scale. */
bool anneal_scale_admits(bool logarithmic, double value);

/* 0 at the low end and 1 at the high; NaN for a value that has no place. */
double anneal_scale_share(const anneal_scale *scale, double value);

#endif
