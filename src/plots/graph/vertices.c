/* Vertices in their labels' colours: named if they are few, and mere dots if they are many. */
#include "plots/graph/picture.h"

#include "core/number.h"

static const int32_t MOST_NAMED = 80;
static const int32_t MOST_WITH_TIPS = 3000;

static anneal_svg_color color_of(const graph_picture *picture, int32_t vertex) {
    if (picture->position)
        return picture->position[vertex] == 0 ? ANNEAL_SVG_RED : ANNEAL_SVG_INK;
    const int32_t label = picture->values[vertex];
    if (picture->answer == GRAPH_ANSWER_SET)
        return label == 1 ? ANNEAL_SVG_BLUE : ANNEAL_SVG_GREY;
    return label < 0 ? ANNEAL_SVG_GREY : anneal_svg_palette(label);
}

static void draw_dots(graph_picture *picture) {
    anneal_svg_color current = 0;
    for (int32_t vertex = 0; vertex < picture->graph->vertex_count; vertex++) {
        const anneal_svg_color color = color_of(picture, vertex);
        if (color != current) {
            if (current)
                anneal_svg_path_end(&picture->svg);
            anneal_svg_path_begin(
                &picture->svg, (anneal_svg_style){.stroke = color, .width = 2 * picture->radius});
            current = color;
        }
        anneal_svg_path_dot(&picture->svg, picture->at[vertex]);
    }
    anneal_svg_path_end(&picture->svg);
}

static void draw_name(graph_picture *picture, int32_t vertex, const char *name) {
    const anneal_svg_point at = picture->at[vertex];
    anneal_svg_font font = {.size = 11, .anchor = ANNEAL_SVG_MIDDLE, .halo = true};
    anneal_svg_point place = {at.x, at.y - picture->radius - 4};
    if (picture->answer == GRAPH_ANSWER_ROW) {
        font = (anneal_svg_font){.size = 11, .anchor = ANNEAL_SVG_END, .upward = true};
        place = (anneal_svg_point){at.x + 4, at.y + picture->radius + 5};
    }
    anneal_svg_text(&picture->svg, place, name, font);
}

void anneal_draw_vertices(graph_picture *picture) {
    const int32_t count = picture->graph->vertex_count;
    char number[ANNEAL_TEXT_SIZE];
    char tip[256];
    if (count > MOST_WITH_TIPS) {
        draw_dots(picture);
        return;
    }
    for (int32_t vertex = 0; vertex < count; vertex++) {
        const anneal_svg_style style = {.fill = color_of(picture, vertex),
                                        .stroke = picture->radius >= 3 ? ANNEAL_SVG_WHITE : 0};
        anneal_format(tip, sizeof tip, "%.200s: %d",
                      anneal_graph_id(picture->graph, vertex, number),
                      picture->position ? picture->position[vertex] : picture->values[vertex]);
        anneal_svg_circle(&picture->svg, picture->at[vertex], picture->radius, style, tip);
    }
    for (int32_t vertex = 0; count <= MOST_NAMED && vertex < count; vertex++)
        draw_name(picture, vertex, anneal_graph_id(picture->graph, vertex, number));
}
