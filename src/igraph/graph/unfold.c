/* The two main axes of the hop counts from a few far-apart vertices: the high-dimensional
 * embedding of Harel and Koren (2002). */
#include "igraph/graph/unfold.h"

#include "core/memory.h"

#include <math.h>

enum {
    PIVOTS = 16,
    POWER_ROUNDS = 100,
    SMOOTHING_ROUNDS = 3
};
static const double GOLDEN_ANGLE = 2.399963229728653;

typedef struct unfolding {
    const anneal_graph *graph;
    size_t count;
    float *hops; /* a row for each pivot, less its mean */
    int32_t *queue;
    float *nearest; /* each vertex's hops to any pivot so far */
} unfolding;

/* Other components are left at the origin, and are never chosen as pivots. */
static void count_hops(unfolding *work, int32_t pivot, float *hops, bool is_first) {
    for (size_t vertex = 0; vertex < work->count; vertex++)
        hops[vertex] = -1;
    hops[pivot] = 0;
    work->queue[0] = pivot;
    size_t queued = 1;
    double sum = 0;
    for (size_t i = 0; i < queued; i++) {
        const int32_t *neighbors = NULL;
        const int32_t degree =
            anneal_graph_neighbors(work->graph, work->queue[i], &neighbors, NULL);
        sum += hops[work->queue[i]];
        for (int32_t j = 0; j < degree; j++)
            if (hops[neighbors[j]] < 0) {
                hops[neighbors[j]] = hops[work->queue[i]] + 1;
                work->queue[queued++] = neighbors[j];
            }
    }
    for (size_t vertex = 0; vertex < work->count; vertex++) {
        if (is_first || hops[vertex] < work->nearest[vertex])
            work->nearest[vertex] = hops[vertex];
        hops[vertex] = hops[vertex] < 0 ? 0 : hops[vertex] - (float)(sum / (double)queued);
    }
}

static void choose_pivots(unfolding *work) {
    int32_t pivot = 0;
    for (int32_t vertex = 0; (size_t)vertex < work->count; vertex++)
        if (anneal_graph_neighbors(work->graph, vertex, NULL, NULL) >
            anneal_graph_neighbors(work->graph, pivot, NULL, NULL))
            pivot = vertex;
    for (size_t row = 0; row < PIVOTS; row++) {
        count_hops(work, pivot, work->hops + row * work->count, row == 0);
        for (int32_t vertex = 0; (size_t)vertex < work->count; vertex++)
            if (work->nearest[vertex] > work->nearest[pivot])
                pivot = vertex;
    }
}

/* Finds the main axis, and takes it out of the scatter matrix. */
static void take_axis(double scatter[PIVOTS][PIVOTS], double axis[PIVOTS]) {
    double norm = 0;
    for (int i = 0; i < PIVOTS; i++)
        axis[i] = sin(GOLDEN_ANGLE * (i + 1));
    for (int round = 0; round < POWER_ROUNDS; round++) {
        double next[PIVOTS] = {0};
        norm = 1e-9;
        for (int i = 0; i < PIVOTS; i++) {
            for (int j = 0; j < PIVOTS; j++)
                next[i] += scatter[i][j] * axis[j];
            norm = hypot(norm, next[i]);
        }
        for (int i = 0; i < PIVOTS; i++)
            axis[i] = next[i] / norm;
    }
    for (int i = 0; i < PIVOTS * PIVOTS; i++)
        scatter[i / PIVOTS][i % PIVOTS] -= norm * axis[i / PIVOTS] * axis[i % PIVOTS];
}

static void project(const unfolding *work, double *places) {
    const size_t count = work->count;
    double scatter[PIVOTS][PIVOTS] = {{0}};
    double axis[PIVOTS];
    for (size_t i = 0; i < PIVOTS * PIVOTS; i++)
        for (size_t vertex = 0; vertex < count; vertex++)
            scatter[i / PIVOTS][i % PIVOTS] += (double)work->hops[i / PIVOTS * count + vertex] *
                                               work->hops[i % PIVOTS * count + vertex];
    for (size_t side = 0; side < 2; side++) {
        take_axis(scatter, axis);
        for (size_t vertex = 0; vertex < count; vertex++) {
            places[2 * vertex + side] = 0;
            for (size_t row = 0; row < PIVOTS; row++)
                places[2 * vertex + side] += axis[row] * work->hops[row * count + vertex];
        }
    }
}

/* Whole hop counts pile vertices up in rows. */
static void smooth(const unfolding *work, double *places) {
    for (size_t i = 0; i < 2 * work->count; i++) {
        const int32_t *neighbors = NULL;
        const int32_t degree =
            anneal_graph_neighbors(work->graph, (int32_t)(i / 2), &neighbors, NULL);
        double sum = 0;
        for (int32_t j = 0; j < degree; j++)
            sum += places[2 * (size_t)neighbors[j] + i % 2];
        if (degree > 0)
            places[i] = (places[i] + sum / degree) / 2;
    }
}

/* What the pivots did not reach goes in a spiral around the rest. */
static void spread(const unfolding *work, double *places) {
    const double count = (double)work->count;
    double reach = 1e-9;
    for (size_t vertex = 0; vertex < work->count; vertex++)
        reach = fmax(reach, hypot(places[2 * vertex], places[2 * vertex + 1]));
    double outside = 0;
    for (size_t vertex = 0; vertex < work->count; vertex++) {
        const double radius = work->nearest[vertex] < 0 ? sqrt(count + ++outside) : 0.1;
        const double angle = GOLDEN_ANGLE * (double)vertex;
        places[2 * vertex] = places[2 * vertex] * sqrt(count) / reach + radius * cos(angle);
        places[2 * vertex + 1] = places[2 * vertex + 1] * sqrt(count) / reach + radius * sin(angle);
    }
}

bool anneal_unfold(const anneal_graph *graph, double *places) {
    const size_t count = (size_t)anneal_graph_vertex_count(graph);
    unfolding work = {graph, count, ANNEAL_NEW(float, PIVOTS *count), ANNEAL_NEW(int32_t, count),
                      ANNEAL_NEW(float, count)};
    const bool allocated = work.hops && work.queue && work.nearest;
    if (allocated) {
        choose_pivots(&work);
        project(&work, places);
        for (int round = 0; round < SMOOTHING_ROUNDS; round++)
            smooth(&work, places);
        spread(&work, places);
    }
    free(work.hops);
    free(work.queue);
    free(work.nearest);
    return allocated;
}
