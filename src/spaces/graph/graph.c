/* Building a graph, and the plain questions about it. */
#include "spaces/graph/graph.h"

#include "core/error.h"
#include "core/hash.h"
#include "core/memory.h"
#include "spaces/graph/attributes.h"

#include <math.h>

/* Leaves room for penalties, and for a weight times a count of vertices. */
static const double MOST_TOTAL_WEIGHT = 1e280;

typedef struct weight_summary {
    double total;
    bool integral;
    bool all_one;
} weight_summary;

static anneal_status summarise(const double *weights, size_t count, const char *owner,
                               weight_summary *summary, anneal_error *error) {
    *summary = (weight_summary){weights ? 0 : (double)count, true, true};
    for (size_t i = 0; weights && i < count; i++) {
        if (!isfinite(weights[i]))
            return anneal_fail_argument(error, "the weight of %s %zu is not finite", owner, i);
        summary->total += fabs(weights[i]);
        summary->integral = summary->integral && weights[i] == floor(weights[i]);
        summary->all_one = summary->all_one && weights[i] == 1;
    }
    if (summary->total > MOST_TOTAL_WEIGHT)
        return anneal_fail_argument(error, "the %s weights are so large that sums could overflow",
                                    owner);
    summary->integral = summary->integral && summary->total < 0x1p53;
    return ANNEAL_OK;
}

static anneal_status check_edges(int32_t vertex_count, size_t edge_count, const int32_t *ends,
                                 anneal_error *error) {
    if (vertex_count < 0 || vertex_count > GRAPH_MOST_VERTICES)
        return anneal_fail_argument(error, "a graph has from 0 to %d vertices, not %d",
                                    GRAPH_MOST_VERTICES, vertex_count);
    if (edge_count > GRAPH_MOST_EDGES)
        return anneal_fail_argument(error, "a graph has at most %d edges, not %zu",
                                    GRAPH_MOST_EDGES, edge_count);
    if (edge_count > 0 && !ends)
        return anneal_fail_argument(error, "the ends of the edges must not be NULL");
    for (size_t i = 0; i < 2 * edge_count; i++)
        if (ends[i] < 0 || ends[i] >= vertex_count)
            return anneal_fail_argument(error, "edge %zu ends at %d, but there are %d vertices",
                                        i / 2, ends[i], vertex_count);
    return ANNEAL_OK;
}

static bool sum_loops(anneal_graph *graph) {
    const edge_list *edges = &graph->edges;
    for (size_t edge = 0; edge < edges->count; edge++) {
        const int32_t vertex = edges->ends[2 * edge];
        if (vertex != edges->ends[2 * edge + 1])
            continue;
        if (!graph->linear)
            graph->linear = ANNEAL_NEW(double, graph->vertex_count);
        if (!graph->linear)
            return false;
        graph->linear[vertex] += edge_list_weight(edges, edge);
    }
    return true;
}

static anneal_status derive(anneal_graph *graph, anneal_error *error) {
    edge_list *edges = &graph->edges;
    weight_summary summary;
    ANNEAL_TRY(check_edges(graph->vertex_count, edges->count, edges->ends, error));
    ANNEAL_TRY(summarise(edges->weight, edges->count, "edge", &summary, error));
    if (summary.all_one) {
        free(edges->weight);
        edges->weight = NULL;
    }
    graph->total_weight = summary.total;
    graph->integral = summary.integral;
    if (!sum_loops(graph) ||
        !anneal_adjacency_build(&graph->adjacent, graph->vertex_count, edges, ADJACENCY_SUMMED))
        return anneal_fail_memory(error);
    return anneal_graph_set_vertex_weights(graph, NULL, error);
}

anneal_status anneal_graph_adopt(int32_t vertex_count, edge_list *edges, unsigned flags,
                                 anneal_graph **graph, anneal_error *error) {
    *graph = ANNEAL_NEW(anneal_graph, 1);
    if (!*graph) {
        anneal_edge_list_free(edges);
        return anneal_fail_memory(error);
    }
    **graph = (anneal_graph){.vertex_count = vertex_count,
                             .edges = *edges,
                             .directed = (flags & ANNEAL_GRAPH_DIRECTED) != 0,
                             .spins = (flags & ANNEAL_GRAPH_SPINS) != 0};
    *edges = (edge_list){0};
    const anneal_status status = derive(*graph, error);
    if (status != ANNEAL_OK) {
        anneal_graph_free(*graph);
        *graph = NULL;
    }
    return status;
}

static bool copy_edges(edge_list *edges, size_t count, const int32_t *ends, const double *weights) {
    *edges = (edge_list){.count = count};
    if (count == 0)
        return true;
    edges->ends = anneal_duplicate(ends, 2 * count, sizeof *ends);
    if (weights)
        edges->weight = anneal_duplicate(weights, count, sizeof *weights);
    if (edges->ends && (edges->weight || !weights))
        return true;
    anneal_edge_list_free(edges);
    return false;
}

anneal_status anneal_graph_create(int32_t vertex_count, size_t edge_count, const int32_t *ends,
                                  const double *weights, unsigned flags, anneal_graph **graph,
                                  anneal_error *error) {
    if (!graph)
        return anneal_fail_argument(error, "the place for the graph must not be NULL");
    *graph = NULL;
    if (flags & ~(unsigned)(ANNEAL_GRAPH_DIRECTED | ANNEAL_GRAPH_SPINS))
        return anneal_fail_argument(error, "unknown graph flags %#x", flags);
    ANNEAL_TRY(check_edges(vertex_count, edge_count, ends, error));
    edge_list edges;
    if (!copy_edges(&edges, edge_count, ends, weights))
        return anneal_fail_memory(error);
    return anneal_graph_adopt(vertex_count, &edges, flags, graph, error);
}

void anneal_edge_list_free(edge_list *edges) {
    free(edges->ends);
    free(edges->weight);
    *edges = (edge_list){0};
}

void anneal_graph_free(anneal_graph *graph) {
    if (!graph)
        return;
    anneal_edge_list_free(&graph->edges);
    anneal_edge_list_free(&graph->fixed);
    anneal_adjacency_free(&graph->adjacent);
    anneal_names_release(&graph->names);
    anneal_graph_attributes_free(graph->attributes);
    free(graph->linear);
    free(graph->vertex_weight);
    free(graph->title);
    free(graph);
}

anneal_status anneal_graph_set_vertex_weights(anneal_graph *graph, const double *weights,
                                              anneal_error *error) {
    if (!graph)
        return anneal_fail_argument(error, "the graph must not be NULL");
    const size_t count = (size_t)graph->vertex_count;
    weight_summary summary;
    ANNEAL_TRY(summarise(weights, count, "vertex", &summary, error));
    char number[ANNEAL_TEXT_SIZE];
    for (int32_t vertex = 0; weights && vertex < graph->vertex_count; vertex++)
        if (weights[vertex] < 0)
            return anneal_fail_argument(error, "the weight of vertex %.200s is negative",
                                        anneal_graph_id(graph, vertex, number));
    double *copy = summary.all_one ? NULL : anneal_duplicate(weights, count, sizeof *weights);
    if (!copy && !summary.all_one)
        return anneal_fail_memory(error);
    free(graph->vertex_weight);
    graph->vertex_weight = copy;
    graph->total_vertex_weight = summary.total;
    graph->integral_vertices = summary.integral;
    return ANNEAL_OK;
}

anneal_status anneal_graph_set_name(anneal_graph *graph, const char *name, anneal_error *error) {
    if (!graph || !name)
        return anneal_fail_argument(error, "the graph and the name must not be NULL");
    char *copy = anneal_duplicate_text(name);
    if (!copy)
        return anneal_fail_memory(error);
    free(graph->title);
    graph->title = copy;
    return ANNEAL_OK;
}

anneal_status anneal_graph_set_fixed_edges(anneal_graph *graph, size_t count, const int32_t *ends,
                                           anneal_error *error) {
    if (!graph)
        return anneal_fail_argument(error, "the graph must not be NULL");
    ANNEAL_TRY(check_edges(graph->vertex_count, count, ends, error));
    edge_list fixed;
    if (!copy_edges(&fixed, count, ends, NULL))
        return anneal_fail_memory(error);
    anneal_edge_list_free(&graph->fixed);
    graph->fixed = fixed;
    return ANNEAL_OK;
}

uint64_t anneal_graph_fingerprint(const anneal_graph *graph) {
    uint64_t hash = anneal_hash_integer(0, graph->vertex_count);
    hash = anneal_hash_integer(hash, anneal_graph_flags(graph));
    hash = anneal_hash_int32(hash, graph->edges.ends, 2 * graph->edges.count);
    hash = anneal_hash_double(hash, graph->edges.weight, graph->edges.count);
    hash = anneal_hash_double(hash, graph->vertex_weight, (size_t)graph->vertex_count);
    return anneal_hash_int32(hash, graph->fixed.ends, 2 * graph->fixed.count);
}

int32_t anneal_graph_vertex_count(const anneal_graph *graph) {
    return graph->vertex_count;
}

size_t anneal_graph_edge_count(const anneal_graph *graph) {
    return graph->edges.count;
}

unsigned anneal_graph_flags(const anneal_graph *graph) {
    return (graph->directed ? (unsigned)ANNEAL_GRAPH_DIRECTED : 0U) |
           (graph->spins ? (unsigned)ANNEAL_GRAPH_SPINS : 0U);
}

const char *anneal_graph_name(const anneal_graph *graph) {
    return graph->title ? graph->title : "";
}

const int32_t *anneal_graph_edge_ends(const anneal_graph *graph) {
    return graph->edges.ends;
}

const double *anneal_graph_edge_weights(const anneal_graph *graph) {
    return graph->edges.weight;
}

const double *anneal_graph_vertex_weights(const anneal_graph *graph) {
    return graph->vertex_weight;
}

int32_t anneal_graph_neighbors(const anneal_graph *graph, int32_t vertex, const int32_t **neighbors,
                               const double **weights) {
    const bool exists = vertex >= 0 && vertex < graph->vertex_count;
    const adjacency *adjacent = &graph->adjacent;
    const uint32_t first = exists ? adjacent->first[vertex] : 0;
    if (neighbors)
        *neighbors = adjacent->neighbor + first;
    if (weights)
        *weights = adjacent->weight ? adjacent->weight + first : NULL;
    return exists ? graph_degree(graph, vertex) : 0;
}
