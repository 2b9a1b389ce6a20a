/* Places for a picture. The graph is unfolded first, since igraph's forces alone leave a large one
 * tangled. */
#include "core/error.h"
#include "core/number.h"
#include "igraph/graph/guard.h"
#include "igraph/graph/unfold.h"

#include <anneal/igraph.h>

#include <math.h>
#include <string.h>

/* Each keeps the layout to a fifth of a second. */
static const igraph_integer_t MOST_FOR_SPRINGS = 500;
static const double FORCE_WORK = 4e7; /* pairs of vertices, and edges, over all rounds */
static const double MOST_ROUNDS = 500;
static const double LEAST_ROUNDS = 20;

typedef struct layout {
    const anneal_graph *graph;
    double *places;
    igraph_t simple;
    bool has_simple;
    igraph_vector_int_t ends;
    igraph_matrix_t found;
} layout;

static bool take_coordinate(const anneal_graph *graph, const char *name, double *places) {
    const anneal_graph_part part = ANNEAL_GRAPH_VERTICES;
    const double *numbers = anneal_graph_attribute(graph, part, name, ANNEAL_ATTRIBUTE_NUMBER);
    const char *const *texts =
        (const char *const *)anneal_graph_attribute(graph, part, name, ANNEAL_ATTRIBUTE_TEXT);
    bool varies = false;
    for (int32_t vertex = 0; vertex < anneal_graph_vertex_count(graph); vertex++) {
        double *place = &places[2 * vertex];
        *place = numbers ? numbers[vertex] : NAN;
        if (texts && texts[vertex])
            anneal_parse_real(texts[vertex], strlen(texts[vertex]), place);
        if (!isfinite(*place))
            return false;
        varies = varies || *place != places[0];
    }
    return varies;
}

static anneal_status copy_simple(layout *work, anneal_error *error) {
    const int32_t count = anneal_graph_vertex_count(work->graph);
    ANNEAL_TRY(anneal_guard_check(igraph_vector_int_init(&work->ends, 0), NULL, error));
    for (int32_t vertex = 0; vertex < count; vertex++) {
        const int32_t *neighbors = NULL;
        const int32_t degree = anneal_graph_neighbors(work->graph, vertex, &neighbors, NULL);
        for (int32_t i = 0; i < 2 * degree && neighbors[i / 2] < vertex; i++)
            ANNEAL_TRY(anneal_guard_check(
                igraph_vector_int_push_back(&work->ends, i % 2 ? neighbors[i / 2] : vertex), NULL,
                error));
    }
    ANNEAL_TRY(
        anneal_guard_check(igraph_create(&work->simple, &work->ends, count, false), NULL, error));
    work->has_simple = true;
    return anneal_guard_check(igraph_matrix_init(&work->found, count, 2), NULL, error);
}

static anneal_status apply_forces(layout *work, anneal_error *error) {
    const igraph_t *graph = &work->simple;
    const igraph_integer_t count = igraph_vcount(graph);
    const double size = (double)count;
    igraph_bool_t connected = false;
    for (igraph_integer_t i = 0; i < 2 * count; i++)
        MATRIX(work->found, i / 2, i % 2) = work->places[i];
    ANNEAL_TRY(
        anneal_guard_check(igraph_is_connected(graph, &connected, IGRAPH_WEAK), NULL, error));
    const double rounds =
        fmin(MOST_ROUNDS, FORCE_WORK / (size * size + 4.0 * (double)igraph_ecount(graph)));
    if (connected && count <= MOST_FOR_SPRINGS && igraph_ecount(graph) <= 5 * count)
        ANNEAL_TRY(
            anneal_guard_check(igraph_layout_kamada_kawai(graph, &work->found, true, 15 * count, 0,
                                                          size, NULL, NULL, NULL, NULL, NULL),
                               NULL, error));
    else if (rounds >= LEAST_ROUNDS)
        ANNEAL_TRY(anneal_guard_check(
            igraph_layout_fruchterman_reingold(graph, &work->found, true, (igraph_integer_t)rounds,
                                               sqrt(size) / 10, IGRAPH_LAYOUT_NOGRID, NULL, NULL,
                                               NULL, NULL, NULL),
            NULL, error));
    for (igraph_integer_t i = 0; i < 2 * count; i++)
        work->places[i] = MATRIX(work->found, i / 2, i % 2);
    return ANNEAL_OK;
}

static anneal_status lay_out(void *data, anneal_error *error) {
    layout *work = data;
    anneal_status status = copy_simple(work, error);
    if (status == ANNEAL_OK)
        status = apply_forces(work, error);
    if (work->has_simple)
        igraph_destroy(&work->simple);
    igraph_vector_int_destroy(&work->ends);
    igraph_matrix_destroy(&work->found);
    return status;
}

anneal_status anneal_igraph_layout(const anneal_graph *graph, double *places, anneal_error *error) {
    if (!graph || !places)
        return anneal_fail_argument(error, "the graph and the places must not be NULL");
    if (anneal_graph_vertex_count(graph) == 0 ||
        (take_coordinate(graph, "x", places) && take_coordinate(graph, "y", places + 1)))
        return ANNEAL_OK;
    if (!anneal_unfold(graph, places))
        return anneal_fail_memory(error);
    layout work = {.graph = graph, .places = places};
    return anneal_guard_run(GUARD_OWN_GRAPHS, lay_out, &work, error);
}
