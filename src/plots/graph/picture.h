/* A graph and its answer, ready to be drawn. */
#ifndef ANNEAL_PLOTS_GRAPH_PICTURE_H
#define ANNEAL_PLOTS_GRAPH_PICTURE_H

#include "plots/svg/canvas.h"
#include "spaces/graph/answer.h"
#include "spaces/graph/graph.h"

/* The height of an arch in a row, for a span of 1. */
#define ROW_ARCH 0.5

typedef struct graph_picture {
    anneal_svg svg;
    const anneal_graph *graph;
    graph_answer answer;
    const int32_t *values; /* the result's indices */
    int32_t *position;     /* of each vertex, if they are an order */
    bool *leads_on;        /* whether an edge leads from each vertex to the next of a cycle */
    anneal_svg_point *at;  /* each vertex, in pixels */
    double radius;
} graph_picture;

void anneal_draw_edges(graph_picture *picture);
void anneal_draw_vertices(graph_picture *picture);

#endif
