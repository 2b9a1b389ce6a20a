/* Streets from a graph file's attributes, which OSMnx types as text. */
#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"
#include "igraph/streets/streets.h"

#include <anneal/igraph.h>

#include <math.h>
#include <string.h>

static const char BLANKS[] = " \t\n";

/* Takes a number from *text, and moves past it. */
static bool take_number(const char **text, double *value) {
    const char *start = *text + strspn(*text, BLANKS);
    *text = start + strcspn(start, " \t\n,)");
    return anneal_parse_real(start, (size_t)(*text - start), value);
}

/* False unless every node has it. */
static bool read_axis(const anneal_graph *graph, const char *name, double *points) {
    const double *numbers =
        anneal_graph_attribute(graph, ANNEAL_GRAPH_VERTICES, name, ANNEAL_ATTRIBUTE_NUMBER);
    const char *const *texts =
        anneal_graph_attribute(graph, ANNEAL_GRAPH_VERTICES, name, ANNEAL_ATTRIBUTE_TEXT);
    for (size_t node = 0; node < (size_t)anneal_graph_vertex_count(graph); node++) {
        const char *text = texts ? texts[node] : NULL;
        points[2 * node] = numbers ? numbers[node] : (double)NAN;
        if (text ? !take_number(&text, &points[2 * node]) || text[strspn(text, BLANKS)]
                 : isnan(points[2 * node]))
            return false;
    }
    return true;
}

/* A projected graph keeps its degrees under the longer names. */
static anneal_status read_points(const anneal_graph *graph, anneal_streets *streets,
                                 anneal_error *error) {
    static const char *const names[][2] = {
        {"lat", "lon"}, {"lat", "lng"}, {"latitude", "longitude"}, {"y", "x"}};
    for (size_t i = 0; i < ANNEAL_COUNT_OF(names); i++)
        if (read_axis(graph, names[i][0], streets->points) &&
            read_axis(graph, names[i][1], streets->points + 1))
            return ANNEAL_OK;
    return anneal_fail_argument(error, "every node needs numbers for x and y, or for lon and lat");
}

static bool is_at(const anneal_streets *streets, const double *point, igraph_integer_t node) {
    const double *place = streets->points + 2 * node;
    return fabs(point[0] - place[0]) + fabs(point[1] - place[1]) < 1e-4;
}

/* Well-known text: "LINESTRING (x y, x y ...)". Returns how many points it wrote. */
static size_t parse_line(const char *text, double *points) {
    size_t count = 0;
    for (text = strchr(text, '('); text; text = strchr(text, ','), count++) {
        text++;
        if (!take_number(&text, &points[2 * count + 1]) || !take_number(&text, &points[2 * count]))
            return 0;
    }
    return count;
}

/* A shape only serves drawing, so one that does not join its edge's ends is left out. */
static size_t fit_to_edge(const anneal_streets *streets, size_t edge, double *points,
                          size_t count) {
    if (count < 2)
        return 0;
    const igraph_integer_t *ends = streets->ends + 2 * edge;
    double *last = points + 2 * (count - 1);
    if (is_at(streets, points, ends[0]) && is_at(streets, last, ends[1]))
        return count;
    if (!is_at(streets, points, ends[1]) || !is_at(streets, last, ends[0]))
        return 0;
    for (; points < last; points += 2, last -= 2) {
        const double first[] = {points[0], points[1]};
        memcpy(points, last, sizeof first);
        memcpy(last, first, sizeof first);
    }
    return count;
}

static anneal_status read_bends(const anneal_graph *graph, anneal_streets *streets,
                                anneal_error *error) {
    const char *const *shapes =
        anneal_graph_attribute(graph, ANNEAL_GRAPH_EDGES, "geometry", ANNEAL_ATTRIBUTE_TEXT);
    if (!shapes)
        return ANNEAL_OK;
    size_t most = 0;
    for (size_t edge = 0; edge < streets->edge_count; edge++)
        for (const char *at = shapes[edge]; at && *at; at++)
            most += *at == ',' || *at == '(';
    size_t *first = streets->first_bend = ANNEAL_NEW(size_t, streets->edge_count + 1);
    streets->bends = ANNEAL_NEW(double, 2 * most);
    if (!first || !streets->bends)
        return anneal_fail_memory(error);
    for (size_t edge = 0; edge < streets->edge_count; edge++) {
        double *points = streets->bends + 2 * first[edge];
        const size_t count = shapes[edge] ? parse_line(shapes[edge], points) : 0;
        first[edge + 1] = first[edge] + fit_to_edge(streets, edge, points, count);
    }
    return ANNEAL_OK;
}

static anneal_status convert(const anneal_graph *graph, anneal_streets **streets,
                             anneal_error *error) {
    const size_t edge_count = anneal_graph_edge_count(graph);
    const double *weights = anneal_graph_edge_weights(graph);
    const int32_t *ends = anneal_graph_edge_ends(graph);
    ANNEAL_TRY(anneal_streets_allocate(anneal_graph_vertex_count(graph), edge_count,
                                       anneal_graph_flags(graph) & ANNEAL_GRAPH_DIRECTED, streets,
                                       error));
    for (size_t edge = 0; edge < edge_count; edge++) {
        (*streets)->ends[2 * edge] = ends[2 * edge];
        (*streets)->ends[2 * edge + 1] = ends[2 * edge + 1];
        (*streets)->weights[edge] = weights ? weights[edge] : 1;
    }
    ANNEAL_TRY(read_points(graph, *streets, error));
    ANNEAL_TRY(read_bends(graph, *streets, error));
    return anneal_streets_finish(*streets, false, error);
}

anneal_status anneal_streets_read(const anneal_source *source, const char *weight,
                                  anneal_streets **streets, anneal_error *error) {
    *streets = NULL;
    const anneal_graph_reading reading = {
        .size = sizeof reading, .edge_weight = weight ? weight : "length", .vertex_weight = ""};
    anneal_graph *graph;
    ANNEAL_TRY(anneal_igraph_read(source, &reading, &graph, error));
    anneal_error cause = ANNEAL_ERROR_INIT;
    const anneal_status status = convert(graph, streets, &cause);
    anneal_graph_free(graph);
    if (status == ANNEAL_OK)
        return ANNEAL_OK;
    anneal_streets_free(*streets);
    *streets = NULL;
    if (status == ANNEAL_ERROR_ARGUMENT)
        return anneal_fail_input(error, source->path, 0, "%s", cause.message);
    return anneal_fail(error, status, "%s", cause.message);
}
