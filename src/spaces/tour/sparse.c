#include "spaces/tour/sparse.h"

#include "core/memory.h"
#include "spaces/geometry/neighbours.h"
#include "spaces/geometry/radix_sort.h"

/* An edge that still joins two components. */
typedef struct anneal_live_edge {
    uint32_t key;
    int32_t edge;
    int32_t a;
    int32_t b;
} live_edge;

static bool add_edge(anneal_sparse *graph, int32_t a, int32_t b) {
    const size_t needed = graph->count + 1;
    if (needed > graph->capacity || needed > graph->live_capacity) {
        if (!anneal_reserve(&graph->edges, &graph->capacity, needed, sizeof *graph->edges) ||
            !anneal_reserve(&graph->live, &graph->live_capacity, needed, sizeof *graph->live))
            return false;
    }
    graph->edges[graph->count++] = (anneal_sparse_edge){
        a < b ? a : b, a < b ? b : a, (double)anneal_plain_cost(graph->cities, a, b)};
    return true;
}

/* Takes every copy of an edge off a list, which is linked through `next`. */
static void strike_out(int32_t *link, int32_t *next, const anneal_links *edges, int32_t higher) {
    while (*link >= 0) {
        if (anneal_links_hold(edges[*link], higher))
            *link = next[*link];
        else
            link = &next[*link];
    }
}

bool anneal_sparse_include(anneal_sparse *graph, const anneal_links *edges, int32_t count) {
    const int32_t cities = graph->cities->count;
    int32_t *first = ANNEAL_NEW(int32_t, (size_t)cities + (size_t)count); /* by lower city */
    if (!first)
        return false;
    int32_t *next = first + cities;
    memset(first, -1, (size_t)cities * sizeof *first);
    for (int32_t i = 0; i < count; i++) {
        const int32_t lower = edges[i].to[edges[i].to[1] < edges[i].to[0]];
        next[i] = first[lower];
        first[lower] = i;
    }
    for (size_t i = 0; i < graph->count; i++)
        strike_out(&first[graph->edges[i].a], next, edges, graph->edges[i].b);
    bool fine = true;
    for (int32_t city = 0; city < cities; city++) {
        while (fine && first[city] >= 0) {
            const int32_t higher = anneal_links_onward(edges[first[city]], city);
            fine = add_edge(graph, city, higher);
            strike_out(&first[city], next, edges, higher);
        }
    }
    free(first);
    return fine;
}

static bool row_holds(const int32_t *row, int32_t width, int32_t city) {
    bool found = false;
    for (int32_t i = 0; i < width; i++)
        found |= row[i] == city;
    return found;
}

/* Each edge once. The path through the cities by number and the edge back make it a tour. */
static bool add_edges(anneal_sparse *graph, const int32_t *rows, int32_t width,
                      const anneal_effort *effort) {
    const anneal_cities *cities = graph->cities;
    const int32_t last = cities->located - 1;
    bool fine = true;
    for (int32_t a = 0; a <= last && fine && (a % 4096 || !anneal_effort_is_over(effort)); a++) {
        const int32_t *row = rows + (size_t)a * (size_t)width;
        const int32_t next = a < last ? a + 1 : 0;
        const int32_t previous = a > 0 ? a - 1 : last;
        fine = add_edge(graph, a, next);
        for (int32_t i = 0; i < width + (cities->fixed ? 2 : 0) && fine; i++) {
            const int32_t b = i < width ? row[i] : cities->fixed[a].to[i - width];
            if (b < 0 || b > last || b == next || b == previous)
                continue;
            const bool listed_back = row_holds(rows + (size_t)b * (size_t)width, width, a);
            if (i < width ? a < b || !listed_back
                          : a < b && !listed_back && !row_holds(row, width, b))
                fine = add_edge(graph, a, b);
        }
        if (cities->count > cities->located)
            fine = fine && add_edge(graph, a, last + 1);
    }
    return fine;
}

bool anneal_sparse_build(const anneal_cities *cities, int32_t nearest, int32_t sectors,
                         const anneal_effort *effort, anneal_sparse *graph) {
    const anneal_neighbour_query query = {.metric = cities->metric,
                                          .places = cities->places,
                                          .place_count = cities->located,
                                          .count = nearest < cities->located ? nearest
                                                                             : cities->located - 1,
                                          .sectors = sectors,
                                          .abandons = true};
    const int32_t width = query.count + sectors;
    *graph = (anneal_sparse){.cities = cities,
                             .effort = effort,
                             .tree = ANNEAL_NEW(int32_t, cities->count),
                             .cheapest = ANNEAL_NEW(uint64_t, cities->count),
                             .parent = ANNEAL_NEW(int32_t, cities->count),
                             .label = ANNEAL_NEW(int32_t, cities->count)};
    int32_t *rows = ANNEAL_NEW(int32_t, (size_t)cities->located * (size_t)width);
    const bool built = graph->tree && graph->cheapest && graph->parent && graph->label && rows &&
                       anneal_neighbours_search(&query, effort, rows) &&
                       add_edges(graph, rows, width, effort);
    free(rows);
    return built;
}

void anneal_sparse_stop_spanning(anneal_sparse *graph) {
    free(graph->live);
    free(graph->cheapest);
    free(graph->parent);
    free(graph->label);
    *graph = (anneal_sparse){
        .cities = graph->cities, .edges = graph->edges, .count = graph->count, .tree = graph->tree};
}

void anneal_sparse_release(anneal_sparse *graph) {
    anneal_sparse_stop_spanning(graph);
    free(graph->edges);
    free(graph->tree);
    *graph = (anneal_sparse){0};
}

double anneal_sparse_floor(const anneal_sparse *graph) {
    double floor = 0;
    for (size_t i = 0; graph->cities->metric->has_negative && i < graph->count; i++)
        floor = fmin(floor, graph->edges[i].cost);
    return floor;
}

ANNEAL_INLINE void offer(uint64_t *cheapest, live_edge edge, size_t index) {
    const anneal_keyed keyed = anneal_keyed_by(edge.key, (int32_t)index);
    cheapest[edge.a] = keyed < cheapest[edge.a] ? keyed : cheapest[edge.a];
    cheapest[edge.b] = keyed < cheapest[edge.b] ? keyed : cheapest[edge.b];
}

/* Also picks the last city's two edges, and returns how many edges are live. */
static size_t price_edges(anneal_sparse *graph, const double *penalties) {
    const anneal_cities *cities = graph->cities;
    const int32_t last = cities->count - 1;
    const size_t count = graph->count;
    anneal_keyed first = UINT64_MAX;
    anneal_keyed second = UINT64_MAX;
    size_t live = 0;
    memset(graph->cheapest, 0xff, (size_t)last * sizeof *graph->cheapest);
    for (size_t i = 0; i < count; i++) {
        const anneal_sparse_edge edge = graph->edges[i];
        const float cost = (float)(edge.cost + penalties[edge.a] + penalties[edge.b]);
        const anneal_keyed keyed = anneal_keyed_by_real(
            anneal_edge_is_fixed(cities, edge.a, edge.b) ? -INFINITY : cost, (int32_t)i);
        if (ANNEAL_UNLIKELY(edge.b == last)) {
            second = keyed < first ? first : keyed < second ? keyed : second;
            first = keyed < first ? keyed : first;
            continue;
        }
        const live_edge priced = {(uint32_t)(keyed >> 32), (int32_t)i, edge.a, edge.b};
        offer(graph->cheapest, priced, live);
        graph->live[live++] = priced;
    }
    graph->tree[last - 1] = anneal_keyed_item(first);
    graph->tree[last] = anneal_keyed_item(second);
    return live;
}

/* Joins each component along its cheapest edge, labels the results, and returns their number. */
static int32_t contract(anneal_sparse *graph, int32_t components, int32_t *tree_size) {
    int32_t *parent = graph->parent;
    int32_t *label = graph->label;
    int32_t roots = 0;
    int32_t size = *tree_size;
    for (int32_t c = 0; c < components; c++) {
        const live_edge edge = graph->live[anneal_keyed_item(graph->cheapest[c])];
        const int32_t other = edge.a ^ edge.b ^ c;
        const bool is_root = (graph->cheapest[other] == graph->cheapest[c]) & (c > other);
        parent[c] = is_root ? c : other;
        label[c] = roots;
        roots += is_root;
        /* The very last component is a root, and must leave the last city's edges alone. */
        graph->tree[size] = is_root ? graph->tree[size] : edge.edge;
        size += !is_root;
    }
    for (int32_t c = 0; c < components; c++) {
        int32_t root = parent[parent[parent[c]]];
        while (ANNEAL_UNLIKELY(parent[root] != root)) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        parent[c] = root;
        label[c] = label[root];
    }
    *tree_size = size;
    return roots;
}

/* Boruvka's algorithm, which needs no sorting and next to no branches. */
void anneal_sparse_span(anneal_sparse *graph, const double *penalties) {
    size_t live = price_edges(graph, penalties);
    int32_t tree_size = 0;
    for (int32_t components = graph->cities->count - 1; !anneal_effort_is_over(graph->effort);) {
        components = contract(graph, components, &tree_size);
        if (components == 1)
            return;
        size_t kept = 0;
        for (size_t i = 0; i < live; i++) {
            live_edge edge = graph->live[i];
            edge.a = graph->label[edge.a];
            edge.b = graph->label[edge.b];
            graph->live[kept] = edge;
            kept += edge.a != edge.b;
        }
        live = kept;
        memset(graph->cheapest, 0xff, (size_t)components * sizeof *graph->cheapest);
        for (size_t i = 0; i < live; i++)
            offer(graph->cheapest, graph->live[i], i);
    }
}
