/* Edges: grey for the plain ones, and over them those that the answer is about. */
#include "plots/graph/picture.h"

#include <math.h>

/* Past this, an even sample of each layer is drawn. */
static const size_t MOST_EDGES_DRAWN = 200000;

static bool is_marked(const graph_picture *picture, int32_t from, int32_t to) {
    const int32_t *values = picture->values;
    switch (picture->answer) {
    case GRAPH_ANSWER_CUT:
        return values[from] != values[to];
    case GRAPH_ANSWER_COLORS:
        return values[from] == values[to];
    case GRAPH_ANSWER_SET:
        return values[from] == 1 && values[to] == 1;
    default:
        return false;
    }
}

/* Ink fades as the lines pile up. */
static anneal_svg_style fading(anneal_svg_color color, size_t lines, double width) {
    const double crowding = fmax(1, sqrt((double)lines / 400));
    return (anneal_svg_style){.stroke = color,
                              .width = fmax(0.5, width / sqrt(crowding)),
                              .opacity = fmax(0.6, 1 / sqrt(crowding))};
}

static void trace(graph_picture *picture, anneal_svg_point from, anneal_svg_point to, bool arrow) {
    anneal_svg *svg = &picture->svg;
    const double length = hypot(to.x - from.x, to.y - from.y);
    anneal_svg_path_move(svg, from);
    if (picture->answer == GRAPH_ANSWER_ROW) {
        anneal_svg_path_curve(
            svg, (anneal_svg_point){(from.x + to.x) / 2, from.y - 2 * ROW_ARCH * length}, to);
        return;
    }
    anneal_svg_path_line(svg, to);
    if (arrow && picture->radius >= 4 && length > 3 * picture->radius) {
        const double share = 1 - (picture->radius + 1) / length;
        const anneal_svg_point tip = {from.x + share * (to.x - from.x),
                                      from.y + share * (to.y - from.y)};
        anneal_svg_path_arrow(svg, from, tip, fmin(9, picture->radius + 2));
    }
}

static size_t draw_layer(graph_picture *picture, bool marked, size_t stride) {
    const edge_list *edges = &picture->graph->edges;
    size_t count = 0;
    for (size_t edge = 0; edge < edges->count; edge++) {
        const int32_t from = edges->ends[2 * edge];
        const int32_t to = edges->ends[2 * edge + 1];
        if (from == to || is_marked(picture, from, to) != marked)
            continue;
        if (stride > 0 && count % stride == 0)
            trace(picture, picture->at[from], picture->at[to], picture->graph->directed);
        count++;
    }
    return count;
}

static void draw_steps(graph_picture *picture, bool along_edges, anneal_svg_style style) {
    const anneal_graph *graph = picture->graph;
    const int32_t count = graph->vertex_count;
    anneal_svg_path_begin(&picture->svg, style);
    for (int32_t i = 0; count > 1 && i < count; i++) {
        const int32_t from = picture->values[i];
        if (picture->leads_on[from] == along_edges)
            trace(picture, picture->at[from], picture->at[picture->values[(i + 1) % count]],
                  graph->directed);
    }
    anneal_svg_path_end(&picture->svg);
}

static void draw_cycle(graph_picture *picture) {
    const anneal_graph *graph = picture->graph;
    for (size_t half = 0; half < 2 * graph->edges.count; half += graph->directed ? 2 : 1) {
        const int32_t from = graph->edges.ends[half];
        const int32_t next = (picture->position[from] + 1) % graph->vertex_count;
        picture->leads_on[from] |= picture->values[next] == graph->edges.ends[half ^ 1];
    }
    draw_steps(picture, true, fading(ANNEAL_SVG_BLUE, (size_t)graph->vertex_count, 2.6));
    draw_steps(picture, false, (anneal_svg_style){.stroke = ANNEAL_SVG_RED, .width = 2, .dash = 5});
}

void anneal_draw_edges(graph_picture *picture) {
    const anneal_svg_color marks[] = {[GRAPH_ANSWER_CUT] = ANNEAL_SVG_INK,
                                      [GRAPH_ANSWER_COLORS] = ANNEAL_SVG_RED,
                                      [GRAPH_ANSWER_SET] = ANNEAL_SVG_BLUE,
                                      [GRAPH_ANSWER_ROW] = ANNEAL_SVG_BLUE};
    for (int marked = 0; marked < 2; marked++) {
        const size_t count = draw_layer(picture, marked, 0);
        const bool coloured = marked || picture->answer == GRAPH_ANSWER_ROW;
        if (count == 0)
            continue;
        anneal_svg_path_begin(
            &picture->svg,
            fading(coloured ? marks[picture->answer] : ANNEAL_SVG_GREY, count, marked ? 1.4 : 1.1));
        draw_layer(picture, marked, count / MOST_EDGES_DRAWN + 1);
        anneal_svg_path_end(&picture->svg);
    }
    if (picture->answer == GRAPH_ANSWER_CYCLE)
        draw_cycle(picture);
}
