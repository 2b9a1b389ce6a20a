/* From a list of edges to sorted rows of neighbours, by two counting sorts. */
#include "spaces/graph/graph.h"

#include "core/memory.h"

#include <math.h>
#include <string.h>

/* Half-edge h stands at ends[h] and looks towards ends[h ^ 1]. */
static bool is_listed(const edge_list *edges, size_t half) {
    return edges->ends[half] != edges->ends[half ^ 1];
}

/* Sets first[v] to the number of listed half-edges at vertices below v. */
static void count_halves(uint32_t *first, size_t vertices, const edge_list *edges) {
    memset(first, 0, (vertices + 1) * sizeof *first);
    for (size_t half = 0; half < 2 * edges->count; half++)
        if (is_listed(edges, half))
            first[edges->ends[half] + 1]++;
    for (size_t vertex = 0; vertex < vertices; vertex++)
        first[vertex + 1] += first[vertex];
}

/* Leaves first[v] at the end of row v. */
static bool fill_rows(adjacency *adjacent, size_t vertices, const edge_list *edges) {
    uint32_t *next = adjacent->first;
    count_halves(next, vertices, edges);
    const size_t count = next[vertices];
    uint32_t *by_target = ANNEAL_NEW(uint32_t, count);
    adjacent->neighbor = ANNEAL_NEW(int32_t, count);
    if (edges->weight)
        adjacent->weight = ANNEAL_NEW(double, count);
    const bool allocated = by_target && adjacent->neighbor && (adjacent->weight || !edges->weight);
    if (allocated) {
        for (size_t half = 0; half < 2 * edges->count; half++)
            if (is_listed(edges, half))
                by_target[next[edges->ends[half ^ 1]]++] = (uint32_t)half;
        count_halves(next, vertices, edges);
        for (size_t i = 0; i < count; i++) {
            const uint32_t half = by_target[i];
            const uint32_t slot = next[edges->ends[half]]++;
            adjacent->neighbor[slot] = edges->ends[half ^ 1];
            if (edges->weight)
                adjacent->weight[slot] = edges->weight[half / 2];
        }
    }
    free(by_target);
    return allocated;
}

static bool spell_out_weights(adjacency *adjacent, size_t count) {
    adjacent->weight = ANNEAL_NEW(double, count);
    for (size_t slot = 0; adjacent->weight && slot < count; slot++)
        adjacent->weight[slot] = 1;
    return adjacent->weight != NULL;
}

static bool merge_parallels(adjacency *adjacent, size_t vertices, bool sums) {
    const size_t count = adjacent->first[vertices];
    uint32_t slot = 0;
    uint32_t kept = 0;
    for (size_t vertex = 0; vertex < vertices; vertex++) {
        const uint32_t end = adjacent->first[vertex];
        adjacent->first[vertex] = kept;
        for (int32_t previous = -1; slot < end; slot++) {
            const bool repeats = adjacent->neighbor[slot] == previous;
            if (repeats && sums && !adjacent->weight && !spell_out_weights(adjacent, count))
                return false;
            previous = adjacent->neighbor[slot];
            kept += !repeats;
            adjacent->neighbor[kept - 1] = previous;
            if (!adjacent->weight)
                continue;
            const double weight = adjacent->weight[slot];
            double *merged = &adjacent->weight[kept - 1];
            if (repeats)
                *merged = sums ? *merged + weight : fmin(*merged, weight);
            else
                *merged = weight;
        }
    }
    adjacent->first[vertices] = kept;
    return true;
}

bool anneal_adjacency_build(adjacency *adjacent, int32_t vertex_count, const edge_list *edges,
                            adjacency_kind kind) {
    const size_t vertices = (size_t)vertex_count;
    *adjacent = (adjacency){.first = ANNEAL_NEW(uint32_t, vertices + 1)};
    return adjacent->first && fill_rows(adjacent, vertices, edges) &&
           merge_parallels(adjacent, vertices, kind == ADJACENCY_SUMMED);
}

void anneal_adjacency_free(adjacency *adjacent) {
    free(adjacent->first);
    free(adjacent->neighbor);
    free(adjacent->weight);
    *adjacent = (adjacency){0};
}

int64_t anneal_adjacency_find(const adjacency *adjacent, int32_t from, int32_t to) {
    const uint32_t end = adjacent->first[from + 1];
    uint32_t low = adjacent->first[from];
    for (uint32_t high = end; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if (adjacent->neighbor[middle] < to)
            low = middle + 1;
        else
            high = middle;
    }
    return low < end && adjacent->neighbor[low] == to ? (int64_t)low : -1;
}
