#include "spaces/labels/support/samples.h"

#include "core/memory.h"

#include <string.h>

/* Frees the arrays. */
static anneal_graph *graph_of(int32_t vertices, size_t edges, int32_t *ends, double *weights) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_graph *graph = NULL;
    ASSERT_OK(anneal_graph_create(vertices, edges, ends, weights, 0, &graph, &error));
    free(ends);
    free(weights);
    return graph;
}

anneal_graph *sample_graph(uint64_t seed, int32_t vertices, size_t edges, sample_weights kind) {
    anneal_random random = anneal_random_stream(seed, 0, 0);
    int32_t *ends = ANNEAL_NEW(int32_t, 2 * edges);
    double *weights = ANNEAL_NEW(double, edges);
    for (size_t edge = 0; edge < edges; edge++) {
        ends[2 * edge] = anneal_draw_index(&random, vertices);
        ends[2 * edge + 1] = anneal_draw_index(&random, vertices);
        const double choices[] = {1, 1 + anneal_draw_index(&random, 9),
                                  anneal_draw_index(&random, 19) - 9,
                                  2 * anneal_draw_uniform(&random) - 1};
        weights[edge] = choices[kind];
    }
    return graph_of(vertices, edges, ends, weights);
}

anneal_graph *sample_grid(int32_t rows, int32_t columns, bool wraps) {
    const int32_t count = rows * columns;
    int32_t *ends = ANNEAL_NEW(int32_t, 4 * count);
    size_t used = 0;
    for (int32_t vertex = 0; vertex < count; vertex++) {
        const int32_t column = vertex % columns;
        if (wraps || column + 1 < columns) {
            ends[used++] = vertex;
            ends[used++] = vertex - column + (column + 1) % columns;
        }
        if (wraps || vertex + columns < count) {
            ends[used++] = vertex;
            ends[used++] = (vertex + columns) % count;
        }
    }
    return graph_of(count, used / 2, ends, NULL);
}

anneal_graph *sample_scaled(const anneal_graph *graph, double factor) {
    const edge_list *edges = &graph->edges;
    double *weights = ANNEAL_NEW(double, edges->count);
    for (size_t edge = 0; edge < edges->count; edge++)
        weights[edge] = factor * edge_list_weight(edges, edge);
    return graph_of(graph->vertex_count, edges->count,
                    anneal_duplicate(edges->ends, 2 * edges->count, sizeof(int32_t)), weights);
}

bool sample_next_labels(int32_t *labels, int32_t count, int32_t label_count) {
    for (int32_t vertex = 0; vertex < count; vertex++) {
        if (++labels[vertex] < label_count)
            return true;
        labels[vertex] = 0;
    }
    return false;
}

double sample_cut(const anneal_graph *graph, const int32_t *labels) {
    double cut = 0;
    for (size_t edge = 0; edge < graph->edges.count; edge++)
        if (labels[graph->edges.ends[2 * edge]] != labels[graph->edges.ends[2 * edge + 1]])
            cut += edge_list_weight(&graph->edges, edge);
    return cut;
}

double sample_energy(const anneal_graph *graph, const int32_t *labels, double low) {
    const double values[] = {low, 1};
    double energy = 0;
    for (size_t edge = 0; edge < graph->edges.count; edge++) {
        const int32_t *ends = &graph->edges.ends[2 * edge];
        const double term = edge_list_weight(&graph->edges, edge) * values[labels[ends[0]]];
        energy += ends[0] == ends[1] ? term : term * values[labels[ends[1]]];
    }
    return energy;
}

anneal_options *sample_options(uint64_t seed, int64_t steps, const char *moves) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_options *options = test_options(seed, steps);
    if (moves)
        ASSERT_OK(anneal_options_set_moves(options, moves, &error));
    return options;
}

void sample_assert_refused(anneal_status status, const anneal_error *error, const char *words) {
    ck_assert_int_eq(status, ANNEAL_ERROR_ARGUMENT);
    ck_assert_msg(strstr(error->message, words), "'%s' lacks '%s'", error->message, words);
}
