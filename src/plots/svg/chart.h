/* Line charts. */
#ifndef ANNEAL_PLOTS_SVG_CHART_H
#define ANNEAL_PLOTS_SVG_CHART_H

#include "plots/svg/canvas.h"

/* A point that is not finite, or not positive on a logarithmic axis, breaks the line. */
typedef struct anneal_chart_series {
    const char *name; /* NULL keeps it out of the legend */
    const double *x;
    const double *y;
    size_t count;
    anneal_svg_color color; /* 0 takes the palette's, by the series' place in the chart */
    double width;           /* 0 is the usual */
    bool dashed;
    bool marked;  /* a dot at each point */
    bool no_line; /* only the dots */
    bool stepped; /* each value holds until the next */
} anneal_chart_series;

typedef struct anneal_chart_axis {
    const char *label;
    bool logarithmic;
    double low; /* unless low < high, the axis fits the data */
    double high;
} anneal_chart_axis;

typedef struct anneal_chart {
    const char *title; /* may be NULL, as may labels */
    anneal_chart_axis x;
    anneal_chart_axis y;
    const anneal_chart_series *series;
    size_t series_count;
} anneal_chart;

/* Title, legend, axes and all stay within the frame. Lines are cut off at the axes' ends. */
void anneal_chart_draw(anneal_svg *svg, anneal_svg_frame frame, const anneal_chart *chart);

/* A whole file: a heading, and the charts as panels in rows of `columns`. */
anneal_status anneal_chart_write(const char *path, const char *title, const char *subtitle,
                                 const anneal_chart *charts, size_t count, size_t columns,
                                 anneal_error *error);

#endif
