#include "spaces/labels/cores.h"

#include "core/memory.h"

/* Batagelj and Zaversnik's bucket sort: `queue` stays ordered by the degree that is left, and
 * `begin` holds where each degree starts. Ends with each vertex's depth in `degree`. */
static void peel(const anneal_graph *graph, int32_t *degree, int32_t *queue, int32_t *place,
                 int32_t *begin) {
    const int32_t count = graph->vertex_count;
    const adjacency *adjacent = &graph->adjacent;
    for (int32_t vertex = 0; vertex < count; vertex++)
        begin[degree[vertex] = graph_degree(graph, vertex)]++;
    for (int32_t bucket = 1; bucket < count; bucket++)
        begin[bucket] += begin[bucket - 1];
    for (int32_t vertex = 0; vertex < count; vertex++)
        queue[place[vertex] = --begin[degree[vertex]]] = vertex;

    for (int32_t index = 0; index < count; index++) {
        const int32_t vertex = queue[index];
        for (uint32_t slot = adjacent->first[vertex]; slot < adjacent->first[vertex + 1]; slot++) {
            const int32_t neighbor = adjacent->neighbor[slot];
            if (degree[neighbor] <= degree[vertex])
                continue;
            const int32_t front = begin[degree[neighbor]--]++;
            const int32_t displaced = queue[front];
            queue[place[displaced] = place[neighbor]] = displaced;
            queue[place[neighbor] = front] = neighbor;
        }
    }
}

/* Appending each vertex to its neighbours' lists, in order, leaves them all ascending. */
static void renumber(cores *order, const anneal_graph *graph, const int32_t *number) {
    const adjacency *given = &graph->adjacent;
    uint32_t *next = order->adjacent.first + 1;
    for (int32_t vertex = 1; vertex < order->count; vertex++)
        next[vertex] =
            next[vertex - 1] + (uint32_t)graph_degree(graph, order->original[vertex - 1]);
    for (int32_t vertex = 0; vertex < order->count; vertex++) {
        const int32_t original = order->original[vertex];
        for (uint32_t slot = given->first[original]; slot < given->first[original + 1]; slot++) {
            const int32_t neighbor = number[given->neighbor[slot]];
            order->adjacent.neighbor[next[neighbor]++] = vertex;
        }
    }
}

bool anneal_cores_init(cores *order, const anneal_graph *graph) {
    const int32_t count = graph->vertex_count;
    const uint32_t slots = graph->adjacent.first[count];
    *order = (cores){.count = count,
                     .original = ANNEAL_NEW(int32_t, count),
                     .depth = ANNEAL_NEW(int32_t, count),
                     .adjacent.first = ANNEAL_NEW(uint32_t, count + 1),
                     .adjacent.neighbor = ANNEAL_NEW(int32_t, slots)};
    int32_t *degree = ANNEAL_NEW(int32_t, count);
    int32_t *queue = ANNEAL_NEW(int32_t, count);
    int32_t *place = ANNEAL_NEW(int32_t, count);
    const bool ready = order->original && order->depth && order->adjacent.first &&
                       order->adjacent.neighbor && degree && queue && place;
    if (ready) {
        peel(graph, degree, queue, place, order->depth);
        for (int32_t vertex = 0; vertex < count; vertex++) {
            const int32_t original = order->original[vertex] = queue[count - 1 - vertex];
            order->depth[vertex] = degree[original];
            place[original] = vertex;
        }
        renumber(order, graph, place);
    }
    free(degree);
    free(queue);
    free(place);
    return ready;
}

void anneal_cores_release(cores *order) {
    free(order->original);
    free(order->depth);
    anneal_adjacency_free(&order->adjacent);
    *order = (cores){0};
}

int32_t anneal_core_size(const cores *order, int32_t k) {
    int32_t low = 0;
    int32_t high = order->count;
    while (low < high) {
        const int32_t middle = low + (high - low) / 2;
        if (order->depth[middle] >= k)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void anneal_cores_extend(const cores *order, int32_t first, int32_t colors, int32_t *labels,
                         int32_t *scratch) {
    const adjacency *adjacent = &order->adjacent;
    int32_t *barred_for = scratch;
    for (int32_t color = 0; color < order->count; color++)
        barred_for[color] = -1;
    for (int32_t vertex = first; vertex < order->count; vertex++) {
        for (uint32_t slot = adjacent->first[vertex];
             slot < adjacent->first[vertex + 1] && adjacent->neighbor[slot] < vertex; slot++)
            barred_for[labels[adjacent->neighbor[slot]]] = vertex;
        if (labels[vertex] < colors && barred_for[labels[vertex]] != vertex)
            continue;
        labels[vertex] = 0;
        while (barred_for[labels[vertex]] == vertex)
            labels[vertex]++;
    }
}
