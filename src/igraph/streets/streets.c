/* Making streets, and finding the nearest node. */
#include "igraph/streets/streets.h"

#include "core/error.h"
#include "core/memory.h"
#include "spaces/metric/globe.h"

#include <string.h>

static const double DEFAULT_REACH = 1000;

static void locate(const double *point, double vector[3]) {
    anneal_unit_vector(point[0] * M_PI / 180, point[1] * M_PI / 180, vector);
}

static double square_gap(const double *a, const double *b) {
    return (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]) +
           (a[2] - b[2]) * (a[2] - b[2]);
}

static double metres_of(double square) {
    return ANNEAL_EARTH_METRES * anneal_chord_angle(sqrt(square));
}

/* Looks north and then south, until the difference in latitude alone is too much. */
int32_t anneal_streets_snap(const anneal_streets *streets, const double *point, double *metres) {
    const street_node *nodes = streets->by_latitude;
    double vector[3];
    locate(point, vector);
    int32_t low = 0;
    for (int32_t high = streets->node_count - 1; low < high;) {
        const int32_t middle = low + (high - low) / 2;
        if (nodes[middle].vector[2] < vector[2])
            low = middle + 1;
        else
            high = middle;
    }
    int32_t nearest = nodes[low].number;
    double least = square_gap(nodes[low].vector, vector);
    for (int32_t stride = 1; stride >= -1; stride -= 2) {
        for (int32_t i = low + stride; i >= 0 && i < streets->node_count; i += stride) {
            const double rise = nodes[i].vector[2] - vector[2];
            if (rise * rise > least)
                break;
            const double square = square_gap(nodes[i].vector, vector);
            if (square < least || (square == least && nodes[i].number < nearest)) {
                least = square;
                nearest = nodes[i].number;
            }
        }
    }
    *metres = metres_of(least);
    return nearest;
}

static int compare_latitudes(const void *a, const void *b) {
    const double first = ((const street_node *)a)->vector[2];
    const double second = ((const street_node *)b)->vector[2];
    return (first > second) - (first < second);
}

anneal_status anneal_streets_allocate(int32_t node_count, size_t edge_count, bool directed,
                                      anneal_streets **streets, anneal_error *error) {
    anneal_streets *made = *streets = ANNEAL_NEW(anneal_streets, 1);
    if (!made)
        return anneal_fail_memory(error);
    *made = (anneal_streets){.network = anneal_streets_as_network(made),
                             .reach = DEFAULT_REACH,
                             .node_count = node_count,
                             .points = ANNEAL_NEW(double, 2 * (size_t)node_count),
                             .by_latitude = ANNEAL_NEW(street_node, node_count),
                             .directed = directed,
                             .edge_count = edge_count,
                             .ends = ANNEAL_NEW(igraph_integer_t, 2 * edge_count),
                             .weights = ANNEAL_NEW(double, edge_count)};
    if (!made->points || !made->by_latitude || !made->ends || !made->weights)
        return anneal_fail_memory(error);
    return ANNEAL_OK;
}

static anneal_status build_graph(void *data, anneal_error *error) {
    anneal_streets *streets = data;
    igraph_vector_int_t ends = {0};
    igraph_vector_int_view(&ends, streets->ends, 2 * (igraph_integer_t)streets->edge_count);
    igraph_set_attribute_table(NULL); /* the guard puts the caller's back */
    ANNEAL_TRY(anneal_guard_check(
        igraph_create(&streets->graph, &ends, streets->node_count, streets->directed), NULL,
        error));
    streets->has_graph = true;
    return ANNEAL_OK;
}

anneal_status anneal_streets_finish(anneal_streets *streets, bool measure_edges,
                                    anneal_error *error) {
    street_node *nodes = streets->by_latitude;
    if (streets->node_count == 0)
        return anneal_fail_argument(error, "the network has no nodes");
    for (int32_t node = 0; node < streets->node_count; node++) {
        const double *point = streets->points + 2 * (size_t)node;
        if (!(fabs(point[0]) <= 90 && fabs(point[1]) <= 360))
            return anneal_fail_argument(error,
                                        "a node lies at latitude %.10g, longitude %.10g; the "
                                        "network must be in degrees, not projected",
                                        point[0], point[1]);
        nodes[node].number = node;
        locate(point, nodes[node].vector);
    }
    for (size_t edge = 0; edge < streets->edge_count; edge++) {
        const igraph_integer_t *ends = streets->ends + 2 * edge;
        if (measure_edges)
            streets->weights[edge] =
                metres_of(square_gap(nodes[ends[0]].vector, nodes[ends[1]].vector));
        if (!(streets->weights[edge] >= 0 && isfinite(streets->weights[edge])))
            return anneal_fail_argument(error,
                                        "a street costs %g; it must be 0 or more, and finite",
                                        streets->weights[edge]);
    }
    qsort(nodes, (size_t)streets->node_count, sizeof *nodes, compare_latitudes);
    return anneal_guard_run(GUARD_OWN_GRAPHS, build_graph, streets, error);
}

anneal_status anneal_streets_create(const igraph_t *graph, const double *points,
                                    const double *weights, anneal_streets **streets,
                                    anneal_error *error) {
    *streets = NULL;
    if (!graph || !points)
        return anneal_fail_argument(error, "streets need a graph and its vertices' points");
    if (igraph_vcount(graph) > INT32_MAX)
        return anneal_fail_argument(error, "a network may have at most %d nodes", INT32_MAX);
    anneal_streets *made;
    anneal_status status =
        anneal_streets_allocate((int32_t)igraph_vcount(graph), (size_t)igraph_ecount(graph),
                                igraph_is_directed(graph), &made, error);
    if (status == ANNEAL_OK) {
        memcpy(made->points, points, 2 * (size_t)made->node_count * sizeof *points);
        for (size_t edge = 0; edge < made->edge_count; edge++) {
            made->ends[2 * edge] = IGRAPH_FROM(graph, edge);
            made->ends[2 * edge + 1] = IGRAPH_TO(graph, edge);
            made->weights[edge] = weights ? weights[edge] : 0;
        }
        status = anneal_streets_finish(made, !weights, error);
    }
    if (status == ANNEAL_OK)
        *streets = made;
    else
        anneal_streets_free(made);
    return status;
}

/* Destroying a graph without attributes touches none of igraph's globals. */
void anneal_streets_free(anneal_streets *streets) {
    if (!streets)
        return;
    if (streets->has_graph)
        igraph_destroy(&streets->graph);
    free(streets->points);
    free(streets->by_latitude);
    free(streets->ends);
    free(streets->weights);
    free(streets->first_bend);
    free(streets->bends);
    free(streets);
}

void anneal_streets_set_reach(anneal_streets *streets, double metres) {
    streets->reach = metres;
}

const anneal_network *anneal_streets_network(const anneal_streets *streets) {
    return &streets->network;
}
