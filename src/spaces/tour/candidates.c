#include "spaces/tour/candidates.h"

#include "core/memory.h"
#include "spaces/geometry/radix_sort.h"
#include "spaces/tour/ascent.h"

/* Tuned on TSPLIB and the national instances. */
static const int32_t NEAREST_WITH_POINTS = 7;
static const int32_t NEAREST_WITHOUT = 16;
static const double FIRST_STEP = 0.3;
static const double LAST_STEP = 0.02;
static const double MOMENTUM = 0.5;
static const double COST_WEIGHT = 0.01; /* breaks ties in alpha */
static const int32_t CHOSEN = 5;

/* Kruskal's merges by size, uncompressed: the dearest edge of the tree's path between two cities is
 * the last link on their way to a common ancestor. */
typedef struct merge {
    int32_t parent;
    int32_t size;
    int32_t rank; /* of the link to the parent */
    double cost;
} merge;

static double penalised(const anneal_cities *cities, const anneal_sparse_edge *edge) {
    return edge->cost + (double)(cities->city[edge->a].penalty + cities->city[edge->b].penalty);
}

static int32_t root_of(const merge *merges, int32_t city) {
    while (merges[city].parent != city)
        city = merges[city].parent;
    return city;
}

static void merge_tree(const anneal_sparse *graph, anneal_keyed *sorted, merge *merges) {
    const anneal_cities *cities = graph->cities;
    const int32_t edges = cities->count - 2;
    for (int32_t i = 0; i < edges; i++) {
        const anneal_sparse_edge *edge = &graph->edges[graph->tree[i]];
        const bool fixed = anneal_edge_is_fixed(cities, edge->a, edge->b);
        sorted[i] = anneal_keyed_by_real(fixed ? -INFINITY : (float)penalised(cities, edge),
                                         graph->tree[i]);
    }
    anneal_radix_sort(sorted, sorted + edges, (size_t)edges);
    for (int32_t city = 0; city < cities->count; city++)
        merges[city] = (merge){city, 1, INT32_MAX, 0};
    for (int32_t i = 0; i < edges; i++) {
        const anneal_sparse_edge *edge = &graph->edges[anneal_keyed_item(sorted[i])];
        const int32_t a = root_of(merges, edge->a);
        const int32_t b = root_of(merges, edge->b);
        const int32_t larger = merges[a].size < merges[b].size ? b : a;
        const bool fixed = anneal_edge_is_fixed(cities, edge->a, edge->b);
        merges[larger].size = merges[a].size + merges[b].size;
        merges[a ^ b ^ larger] =
            (merge){larger, 0, i, fixed ? -(double)ANNEAL_HUGE_COST : penalised(cities, edge)};
    }
}

/* The cost of the 1-tree's edge that this one would replace. */
static double replaced_cost(const anneal_sparse *graph, const merge *merges,
                            const anneal_sparse_edge *edge) {
    const int32_t last = graph->cities->count - 1;
    if (edge->b == last)
        return penalised(graph->cities, &graph->edges[graph->tree[last]]);
    double cost = 0;
    for (int32_t a = edge->a, b = edge->b; a != b;) {
        const int32_t lower = merges[a].rank < merges[b].rank ? a : b;
        b ^= a ^ lower;
        a = merges[lower].parent;
        cost = merges[lower].cost;
    }
    return cost;
}

static void offer(anneal_candidates *row, int32_t city, int64_t alpha) {
    if (alpha < row->cost[CHOSEN - 1])
        anneal_candidates_insert(row, CHOSEN - 1, city, alpha);
}

/* Ranks by alpha, held for now where the costs will go. Each thread fills the rows of one range. */
static void choose_for_range(const anneal_sparse *graph, const merge *merges, int32_t first,
                             int32_t end, const anneal_effort *effort) {
    const anneal_cities *cities = graph->cities;
    for (int32_t city = first; city < end; city++)
        anneal_candidates_clear(&cities->candidates[city]);
    for (size_t i = 0; i < graph->count && (i % 65536 || !anneal_effort_is_over(effort)); i++) {
        const anneal_sparse_edge *edge = &graph->edges[i];
        const bool has_a = edge->a >= first && edge->a < end;
        const bool has_b = edge->b >= first && edge->b < end;
        if (!(has_a || has_b) || anneal_city_is_bound(cities, edge->a) ||
            anneal_city_is_bound(cities, edge->b) || anneal_edge_is_fixed(cities, edge->a, edge->b))
            continue;
        const double cost = penalised(cities, edge);
        const double alpha = cost - replaced_cost(graph, merges, edge);
        const int64_t rank = (int64_t)((alpha > 0 ? alpha : 0) + COST_WEIGHT * edge->cost);
        if (has_a)
            offer(&cities->candidates[edge->a], edge->b, rank);
        if (has_b)
            offer(&cities->candidates[edge->b], edge->a, rank);
    }
    for (int32_t city = first; city < end; city++) {
        anneal_candidates *row = &cities->candidates[city];
        for (int32_t i = 0; i < ANNEAL_CANDIDATES && row->city[i] != ANNEAL_NO_CITY; i++)
            anneal_candidates_insert(row, i, row->city[i],
                                     anneal_edge_cost(cities, city, row->city[i]));
    }
}

static bool choose_by_alpha(anneal_cities *cities, const anneal_sparse *graph,
                            const anneal_effort *effort) {
    const int64_t count = cities->count;
    anneal_keyed *sorted = ANNEAL_NEW(anneal_keyed, 2 * count);
    merge *merges = ANNEAL_NEW(merge, count);
    cities->candidates = ANNEAL_NEW(anneal_candidates, count);
    const bool ready = sorted && merges && cities->candidates;
    if (ready) {
        merge_tree(graph, sorted, merges);
        const int parts = anneal_effort_threads(effort, count);
#pragma omp parallel for num_threads(parts)
        for (int part = 0; part < parts; part++)
            choose_for_range(graph, merges, (int32_t)(count * part / parts),
                             (int32_t)(count * (part + 1) / parts), effort);
    }
    free(sorted);
    free(merges);
    return ready;
}

bool anneal_candidates_choose(anneal_cities *cities, int32_t iterations,
                              const anneal_effort *effort) {
    const int32_t nearest = cities->metric->points ? NEAREST_WITH_POINTS : NEAREST_WITHOUT;
    const anneal_ascent_pace pace = {iterations, FIRST_STEP, LAST_STEP, MOMENTUM};
    anneal_sparse graph;
    const bool fine = anneal_sparse_build(cities, nearest, effort, &graph) &&
                      anneal_ascend(cities, &graph, pace, effort) &&
                      (anneal_effort_is_over(effort) || choose_by_alpha(cities, &graph, effort));
    anneal_sparse_release(&graph);
    return fine;
}
