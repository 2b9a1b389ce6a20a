#include "spaces/tour/candidates.h"

#include "core/memory.h"
#include "spaces/tour/ascent.h"
#include "spaces/tour/dendrogram.h"

/* Tuned on TSPLIB and the national instances. */
static const int32_t NEAREST_WITH_POINTS = 8;
static const int32_t NEAREST_WITHOUT = 16;
static const double FIRST_STEP = 0.4;
static const double LAST_STEP = 0.02;
static const double MOMENTUM = 0.7;
static const double COST_WEIGHT = 0.01; /* breaks ties in alpha */
static const double SHORT_EDGE = 0.05;  /* alpha counts relative to length, down to this */
static const int32_t SPAN_EDGES = 5;
static const int32_t NEAREST_IN_HASTE = 6;

/* The cost of the 1-tree's edge that this one would replace. */
static double replaced_cost(const anneal_sparse *graph, const anneal_merge *merges,
                            const anneal_sparse_edge *edge) {
    const int32_t last = graph->cities->count - 1;
    if (edge->b == last)
        return anneal_sparse_penalised(graph, &graph->edges[graph->tree[last]]);
    return anneal_dendrogram_bottleneck(merges, edge->a, edge->b);
}

/* Puts an edge in its place among the slots from `first` to `last`, whose entry is dropped. */
static void insert(anneal_candidates *row, int32_t first, int32_t last, int32_t city,
                   int64_t cost) {
    for (; last > first && row->cost[last - 1] > cost; last--) {
        row->cost[last] = row->cost[last - 1];
        row->city[last] = row->city[last - 1];
    }
    row->cost[last] = cost;
    row->city[last] = city;
}

static void offer(anneal_candidates *row, int32_t city, int64_t alpha) {
    if (alpha < row->cost[ANNEAL_CANDIDATES - 1])
        insert(row, 0, ANNEAL_CANDIDATES - 1, city, alpha);
}

/* Ranks by alpha, held for now where the costs will go. Each thread fills the rows of one range. */
static void choose_for_range(const anneal_sparse *graph, const anneal_merge *merges, int32_t first,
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
        const double cost = anneal_sparse_penalised(graph, edge);
        const double alpha = cost - replaced_cost(graph, merges, edge);
        const double length = anneal_cost_as_length(cities, edge->cost);
        const double regret = ((alpha > 0 ? alpha : 0) + COST_WEIGHT * length) /
                              (length + SHORT_EDGE * cities->typical_edge);
        const int64_t rank = (int64_t)(0x1p30 * (regret < 0x1p20 ? regret : 0x1p20));
        if (has_a)
            offer(&cities->candidates[edge->a], edge->b, rank);
        if (has_b)
            offer(&cities->candidates[edge->b], edge->a, rank);
    }
    for (int32_t city = first; city < end && (city % 4096 || !anneal_effort_is_over(effort));
         city++) {
        anneal_candidates *row = &cities->candidates[city];
        for (int32_t i = 0; i < ANNEAL_CANDIDATES && row->city[i] != ANNEAL_NO_CITY; i++)
            insert(row, i - i % ANNEAL_TIER, i, row->city[i],
                   anneal_edge_cost(cities, city, row->city[i]));
    }
}

static void measure_spans(anneal_cities *cities) {
    double total = 0;
    for (int32_t city = 0; city < cities->count; city++) {
        const int32_t *likely = cities->candidates[city].city;
        double sum = 0;
        for (int32_t i = 0; i < SPAN_EDGES && likely[i] != ANNEAL_NO_CITY; i++)
            sum += anneal_edge_length(cities, city, likely[i]);
        total += cities->city[city].span = (float)(sum + 1);
    }
    cities->typical_edge = total / cities->count / SPAN_EDGES;
    for (int32_t city = 0; city < cities->count; city++)
        cities->city[city].span *= (float)(cities->count / total);
}

static bool choose_by_alpha(anneal_cities *cities, const anneal_sparse *graph,
                            const anneal_effort *effort) {
    const int64_t count = cities->count;
    anneal_merge *merges = anneal_dendrogram_build(graph);
    cities->candidates = ANNEAL_NEW(anneal_candidates, count);
    const bool ready = merges && cities->candidates;
    if (ready) {
        cities->typical_edge = 0; /* for now, the tree's */
        for (int32_t i = 0; i < count; i++)
            cities->typical_edge +=
                anneal_cost_as_length(cities, graph->edges[graph->tree[i]].cost) / (double)count;
        const int parts = anneal_effort_threads(effort, count);
#pragma omp parallel for num_threads(parts)
        for (int part = 0; part < parts; part++)
            choose_for_range(graph, merges, (int32_t)(count * part / parts),
                             (int32_t)(count * (part + 1) / parts), effort);
        if (!anneal_effort_is_over(effort))
            measure_spans(cities);
    }
    free(merges);
    return ready;
}

bool anneal_candidates_choose(anneal_cities *cities, anneal_candidate_care care,
                              const anneal_effort *effort) {
    const int32_t nearest = cities->metric->points
                                ? (care.is_broad ? NEAREST_WITH_POINTS : NEAREST_IN_HASTE)
                                : NEAREST_WITHOUT;
    const anneal_ascent_pace pace = {care.iterations, FIRST_STEP, LAST_STEP, MOMENTUM};
    anneal_sparse graph;
    anneal_ascent ascent = {0};
    bool fine = anneal_sparse_build(cities, nearest, care.is_broad ? 8 : 4, effort, &graph);
    if (fine && !anneal_effort_is_over(effort)) {
        cities->floor = (int64_t)anneal_sparse_floor(&graph);
        fine = anneal_ascent_open(cities, &graph, effort, &ascent);
        if (fine)
            anneal_ascent_climb(&ascent, pace, effort);
        anneal_ascent_release(&ascent);
        anneal_sparse_stop_spanning(&graph);
        fine = fine && (anneal_effort_is_over(effort) || choose_by_alpha(cities, &graph, effort));
    }
    anneal_sparse_release(&graph);
    if (anneal_effort_is_over(effort)) {
        free(cities->candidates);
        cities->candidates = NULL;
    }
    return fine;
}
