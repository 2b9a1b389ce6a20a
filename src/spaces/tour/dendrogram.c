#include "spaces/tour/dendrogram.h"

#include "core/memory.h"
#include "spaces/geometry/radix_sort.h"

static int32_t root_of(const anneal_merge *merges, int32_t city) {
    while (merges[city].parent != city)
        city = merges[city].parent;
    return city;
}

static double link_cost(const anneal_sparse *graph, int32_t number) {
    const anneal_sparse_edge *edge = &graph->edges[number];
    return anneal_edge_is_fixed(graph->cities, edge->a, edge->b)
               ? -(double)ANNEAL_HUGE_COST
               : anneal_sparse_penalised(graph, edge);
}

anneal_merge *anneal_dendrogram_build(const anneal_sparse *graph) {
    const int32_t count = graph->cities->count;
    const int32_t links = count - 2;
    anneal_merge *merges = ANNEAL_NEW(anneal_merge, count);
    anneal_keyed *sorted = ANNEAL_NEW(anneal_keyed, 2 * (size_t)count);
    if (!merges || !sorted) {
        free(merges);
        free(sorted);
        return NULL;
    }
    for (int32_t i = 0; i < links; i++)
        sorted[i] = anneal_keyed_by_real((float)link_cost(graph, graph->tree[i]), graph->tree[i]);
    uint64_t *sizes = sorted + count;
    anneal_radix_sort(sorted, sizes, (size_t)links);
    for (int32_t city = 0; city < count; city++) {
        merges[city] = (anneal_merge){city, INT32_MAX, 0};
        sizes[city] = 1;
    }
    for (int32_t i = 0; i < links; i++) {
        const int32_t number = anneal_keyed_item(sorted[i]);
        const int32_t a = root_of(merges, graph->edges[number].a);
        const int32_t b = root_of(merges, graph->edges[number].b);
        const int32_t larger = sizes[a] < sizes[b] ? b : a;
        sizes[larger] = sizes[a] + sizes[b];
        merges[a ^ b ^ larger] = (anneal_merge){larger, i, link_cost(graph, number)};
    }
    free(sorted);
    return merges;
}
