/* An assignment as a plan: places, who is at each, and the heaviest flows between them. */
#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"
#include "core/result.h"
#include "plots/qap/layout.h"
#include "plots/svg/canvas.h"
#include "problems/qap/qap.h"
#include "spaces/permutation/order.h"

#include <math.h>

static const double WIDTH = 860;
static const double LARGEST_RADIUS = 17;
static const double LEAST_LABELLED_RADIUS = 7;
enum {
    FLOWS_TO_A_PLACE = 2,
    MOST_FLOWS = 600
};

typedef struct flow_line {
    double weight;
    size_t ends[2]; /* places */
} flow_line;

/* Many files put the distances first. Then the places are what we call facilities. */
typedef struct plan {
    const anneal_assignment *given;
    size_t size;
    bool reversed;
    anneal_svg_point *points; /* twice the size, to try both matrices */
    int32_t *occupants;
    flow_line flows[MOST_FLOWS]; /* the heaviest first */
    size_t flow_count;
} plan;

static void lay_out(plan *map, const int32_t *locations) {
    const anneal_assignment *given = map->given;
    anneal_svg_point *other = map->points + map->size;
    const double misfit = anneal_lay_out_matrix(given->distance, map->size, map->points);
    map->reversed = anneal_lay_out_matrix(given->flow, map->size, other) < misfit / 2;
    anneal_order_invert(locations, given->size, map->occupants);
    for (size_t i = 0; map->reversed && i < map->size; i++) {
        map->points[i] = other[i];
        map->occupants[i] = locations[i];
    }
}

static void find_heaviest_flows(plan *map) {
    const double *flow = map->reversed ? map->given->distance : map->given->flow;
    const size_t size = map->size;
    const size_t most = FLOWS_TO_A_PLACE * size < MOST_FLOWS ? FLOWS_TO_A_PLACE * size : MOST_FLOWS;
    for (size_t i = 0; i < size; i++)
        for (size_t j = 0; j < i; j++) {
            const size_t one = (size_t)map->occupants[i];
            const size_t other = (size_t)map->occupants[j];
            const double weight = flow[one * size + other] + flow[other * size + one];
            if (weight <= (map->flow_count < most ? 0 : map->flows[most - 1].weight))
                continue;
            size_t slot = map->flow_count < most ? map->flow_count++ : most - 1;
            for (; slot > 0 && map->flows[slot - 1].weight < weight; slot--)
                map->flows[slot] = map->flows[slot - 1];
            map->flows[slot] = (flow_line){weight, {i, j}};
        }
}

/* Bowed, so that a flow along a row of places is not hidden by the shorter ones. */
static void draw_flows(anneal_svg *svg, const plan *map, double radius) {
    for (size_t k = map->flow_count; k-- > 0;) {
        const double faintest = 0.9 * map->flows[map->flow_count - 1].weight;
        const double share =
            sqrt((map->flows[k].weight - faintest) / (map->flows[0].weight - faintest));
        const anneal_svg_point from = map->points[map->flows[k].ends[0]];
        const anneal_svg_point to = map->points[map->flows[k].ends[1]];
        const anneal_svg_point bow = {(from.x + to.x) / 2 + (to.y - from.y) / 9,
                                      (from.y + to.y) / 2 - (to.x - from.x) / 9};
        anneal_svg_path_begin(svg, (anneal_svg_style){.stroke = ANNEAL_SVG_BLUE,
                                                      .width = 0.6 + share * radius / 4,
                                                      .opacity = 0.2 + 0.5 * share});
        anneal_svg_path_move(svg, from);
        anneal_svg_path_curve(svg, bow, to);
        anneal_svg_path_end(svg);
    }
}

static void draw_places(anneal_svg *svg, const plan *map, double radius) {
    const anneal_svg_font font = {.size = 0.9 * radius, .anchor = ANNEAL_SVG_MIDDLE};
    for (size_t i = 0; i < map->size; i++) {
        const int32_t facility = map->reversed ? (int32_t)i : map->occupants[i];
        const int32_t location = map->reversed ? map->occupants[i] : (int32_t)i;
        const bool pinned = map->given->pins[facility] >= 0;
        char text[80];
        anneal_format(text, sizeof text, "facility %d at location %d%s", facility + 1, location + 1,
                      pinned ? ", pinned" : "");
        anneal_svg_circle(svg, map->points[i], radius,
                          (anneal_svg_style){.stroke = pinned ? ANNEAL_SVG_RED : ANNEAL_SVG_INK,
                                             .fill = ANNEAL_SVG_WHITE,
                                             .width = radius / (pinned ? 5 : 12)},
                          text);
        anneal_format(text, sizeof text, "%d", map->occupants[i] + 1);
        if (radius >= LEAST_LABELLED_RADIUS)
            anneal_svg_text(svg,
                            (anneal_svg_point){map->points[i].x, map->points[i].y + radius / 3},
                            text, font);
    }
}

static anneal_status draw(plan *map, const char *title, double cost, const char *path,
                          anneal_error *error) {
    anneal_svg_bounds bounds = {0};
    for (size_t i = 0; i < map->size; i++)
        anneal_svg_bounds_add(&bounds, map->points[i].x, map->points[i].y);
    const double radius = fmin(LARGEST_RADIUS, 130 / sqrt((double)map->size));
    const double margin = ANNEAL_SVG_MARGIN + radius;
    anneal_svg_frame frame = {margin, ANNEAL_SVG_HEADING_HEIGHT + margin, WIDTH - 2 * margin, 0};
    frame.height = fmin(anneal_svg_bounds_height(&bounds, frame.width), frame.width);
    const anneal_svg_view view = anneal_svg_view_fit(&bounds, frame);
    for (size_t i = 0; i < map->size; i++)
        map->points[i] = anneal_svg_view_place(&view, map->points[i].x, map->points[i].y);
    anneal_part_points(map->points, map->size, 2.5 * radius, frame);

    char subtitle[200];
    anneal_format(subtitle, sizeof subtitle,
                  "cost %.15g; placed by the %s matrix, with the %zu heaviest links of the %s",
                  cost, map->reversed ? "first" : "second", map->flow_count,
                  map->reversed ? "second" : "first");
    anneal_svg svg;
    ANNEAL_TRY(anneal_svg_open(&svg, path, WIDTH, frame.top + frame.height + margin, title, error));
    anneal_svg_heading(&svg, title, subtitle);
    draw_flows(&svg, map, radius);
    draw_places(&svg, map, radius);
    return anneal_svg_close(&svg, ANNEAL_OK, error);
}

anneal_status anneal_qap_plot(const anneal_qap *qap, const anneal_result *result, const char *path,
                              anneal_error *error) {
    if (!qap)
        return anneal_fail_argument(error, "there is no instance");
    ANNEAL_TRY(anneal_result_expect(result, ANNEAL_QAP_KIND, qap->given.size, error));
    plan map = {.given = &qap->given,
                .size = (size_t)qap->given.size,
                .points = ANNEAL_NEW(anneal_svg_point, 2 * qap->given.size),
                .occupants = ANNEAL_NEW(int32_t, qap->given.size)};
    anneal_status status = ANNEAL_OK;
    if (map.points && map.occupants) {
        lay_out(&map, result->indices);
        find_heaviest_flows(&map);
        status = draw(&map, qap->name ? qap->name : "Assignment", result->objective, path, error);
    } else {
        status = anneal_fail_memory(error);
    }
    free(map.points);
    free(map.occupants);
    return status;
}
