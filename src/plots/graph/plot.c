/* Framing the picture of a graph. An arrangement is drawn as a row, with its edges as arches. */
#include "plots/graph/picture.h"

#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"
#include "core/result.h"

#include <anneal/graph_file.h>

#include <math.h>

static const double WIDTH = 900;
static const double INSET = 56;         /* leaves room for names */
static const double TANGLED_LENGTH = 2; /* a tidy cycle measures under 1 in these units */
static const double TURN = 6.283185307179586;

/* Both return the picture's height. */
static double place_in_row(graph_picture *picture) {
    const anneal_graph *graph = picture->graph;
    const double spacing = (WIDTH - 2 * INSET) / fmax(1, graph->vertex_count - 1);
    int32_t longest = 0;
    for (size_t edge = 0; edge < graph->edges.count; edge++) {
        const int32_t *ends = &graph->edges.ends[2 * edge];
        const int32_t length = abs(picture->position[ends[0]] - picture->position[ends[1]]);
        longest = length > longest ? length : longest;
    }
    const double baseline = ANNEAL_SVG_HEADING_HEIGHT + 20 + ROW_ARCH * longest * spacing;
    for (int32_t vertex = 0; vertex < graph->vertex_count; vertex++)
        picture->at[vertex] =
            (anneal_svg_point){INSET + spacing * picture->position[vertex], baseline};
    picture->radius = fmin(6, fmax(0.5, spacing / 3));
    return baseline + 2 * INSET;
}

static double place_in_plane(graph_picture *picture, const double *places) {
    const int32_t count = picture->graph->vertex_count;
    anneal_svg_point *at = picture->at;
    anneal_svg_bounds bounds = {0};
    for (int32_t vertex = 0; vertex < count; vertex++) {
        const double angle =
            TURN * (picture->position ? picture->position[vertex] : vertex) / count;
        at[vertex] = places ? (anneal_svg_point){places[2 * vertex], places[2 * vertex + 1]}
                            : (anneal_svg_point){sin(angle), cos(angle)};
        anneal_svg_bounds_add(&bounds, at[vertex].x, at[vertex].y);
    }
    const double width = WIDTH - 2 * INSET;
    const anneal_svg_frame frame = {INSET, ANNEAL_SVG_HEADING_HEIGHT + 28, width,
                                    fmin(width, anneal_svg_bounds_height(&bounds, width))};
    const anneal_svg_view view = anneal_svg_view_fit(&bounds, frame);
    for (int32_t vertex = 0; vertex < count; vertex++)
        at[vertex] = anneal_svg_view_place(&view, at[vertex].x, at[vertex].y);
    picture->radius = fmin(10, fmax(0.6, 110 / sqrt(count + 1.0)));
    if (picture->answer == GRAPH_ANSWER_CYCLE)
        picture->radius *= 0.6;
    return frame.top + frame.height + 36;
}

/* Places that make a tangle of a cycle hide it; round a circle it is plain to see. */
static bool tangles_cycle(const graph_picture *picture) {
    const int32_t count = picture->graph->vertex_count;
    double length = 0;
    for (int32_t i = 1; picture->answer == GRAPH_ANSWER_CYCLE && i < count; i++) {
        const anneal_svg_point from = picture->at[picture->values[i - 1]];
        const anneal_svg_point to = picture->at[picture->values[i]];
        length += hypot(to.x - from.x, to.y - from.y);
    }
    return length > TANGLED_LENGTH * WIDTH * sqrt(count);
}

static anneal_status draw(graph_picture *picture, const anneal_result *result, const double *places,
                          const char *path, anneal_error *error) {
    const anneal_graph *graph = picture->graph;
    const char *title = anneal_graph_name(graph)[0] ? anneal_graph_name(graph) : "graph";
    char subtitle[200];
    anneal_format(subtitle, sizeof subtitle, "%s: %.10g%s; %d vertices, %zu edges", result->kind,
                  result->objective, anneal_result_feasible(result) ? "" : " (infeasible)",
                  graph->vertex_count, graph->edges.count);
    double height = picture->answer == GRAPH_ANSWER_ROW ? place_in_row(picture)
                                                        : place_in_plane(picture, places);
    if (tangles_cycle(picture))
        height = place_in_plane(picture, NULL);
    ANNEAL_TRY(anneal_svg_open(&picture->svg, path, WIDTH, height, title, error));
    anneal_svg_heading(&picture->svg, title, subtitle);
    anneal_draw_edges(picture);
    anneal_draw_vertices(picture);
    return ANNEAL_OK;
}

anneal_status anneal_graph_plot(const anneal_graph *graph, const anneal_result *result,
                                const double *places, const char *path, anneal_error *error) {
    graph_picture picture = {.graph = graph};
    ANNEAL_TRY(anneal_graph_answer(graph, result, &picture.answer, error));
    const bool is_order = picture.answer >= GRAPH_ANSWER_CYCLE;
    picture.values = result->indices;
    picture.position = is_order ? anneal_graph_positions(graph, result->indices) : NULL;
    picture.leads_on = ANNEAL_NEW(bool, graph->vertex_count);
    picture.at = ANNEAL_NEW(anneal_svg_point, graph->vertex_count);
    anneal_status status = ANNEAL_OK;
    if (!picture.at || !picture.leads_on || (is_order && !picture.position))
        status = anneal_fail_memory(error);
    else
        status = draw(&picture, result, places, path, error);
    free(picture.position);
    free(picture.leads_on);
    free(picture.at);
    return anneal_svg_close(&picture.svg, status, error);
}
