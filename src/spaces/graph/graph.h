/* The graph as the solvers see it: flat arrays, read-only once built. */
#ifndef ANNEAL_SPACES_GRAPH_GRAPH_H
#define ANNEAL_SPACES_GRAPH_GRAPH_H

#include "core/names.h"

#include <anneal/graph.h>

enum {
    GRAPH_MOST_VERTICES = 100000000,
    GRAPH_MOST_EDGES = 1000000000, /* so that both ends of each can be counted in 32 bits */
};

/* The neighbours of v are neighbor[first[v]] to neighbor[first[v + 1] - 1], ascending and
 * distinct, and never v itself. */
typedef struct adjacency {
    uint32_t *first;
    int32_t *neighbor;
    double *weight; /* beside `neighbor`; NULL when every weight is 1 */
} adjacency;

/* The edges as they were given, loops and parallel edges included. */
typedef struct edge_list {
    size_t count;
    int32_t *ends;  /* edge e runs from ends[2e] to ends[2e + 1] */
    double *weight; /* NULL when every weight is 1 */
} edge_list;

struct anneal_graph {
    int32_t vertex_count; /* may be 0 */
    bool directed;
    edge_list edges;

    /* What the label problems and arrangements work on: each edge at both of its ends, direction
     * ignored, loops left out, and parallel edges merged into one of their summed weight. */
    adjacency adjacent;

    double *linear;        /* the summed weight of each vertex's loops; NULL without loops */
    double *vertex_weight; /* finite and not negative; NULL when every weight is 1 */

    /* The sum of |weight| over all edges and loops. When `integral`, every edge weight is a whole
     * number and this is below 2^53, so that sums are exact in a double or an int64_t. */
    double total_weight;
    bool integral;
    double total_vertex_weight; /* likewise */
    bool integral_vertices;

    edge_list fixed; /* edges that a cycle must use; unweighted */
    bool spins;      /* the source declared an Ising model: variables are -1 and +1 */

    char *title;
    anneal_names names; /* if empty, vertex v is called v + first_number */
    int64_t first_number;
    struct graph_attribute *attributes; /* a list, in the order that they were set */
};

/* As anneal_graph_create, but takes the arrays of `edges` and empties it, also on failure. */
anneal_status anneal_graph_adopt(int32_t vertex_count, edge_list *edges, unsigned flags,
                                 anneal_graph **graph, anneal_error *error);

typedef enum adjacency_kind {
    ADJACENCY_SUMMED,  /* parallel edges add up */
    ADJACENCY_LIGHTEST /* the lightest stands for them */
} adjacency_kind;

/* In linear time; false if memory ran out. Free it either way. */
bool anneal_adjacency_build(adjacency *adjacent, int32_t vertex_count, const edge_list *edges,
                            adjacency_kind kind);
void anneal_adjacency_free(adjacency *adjacent);

/* The slot of `to` among the neighbours of `from`, or -1. */
int64_t anneal_adjacency_find(const adjacency *adjacent, int32_t from, int32_t to);

void anneal_edge_list_free(edge_list *edges);

static inline int32_t graph_degree(const anneal_graph *graph, int32_t vertex) {
    return (int32_t)(graph->adjacent.first[vertex + 1] - graph->adjacent.first[vertex]);
}

static inline double adjacency_weight(const adjacency *adjacent, uint32_t slot) {
    return adjacent->weight ? adjacent->weight[slot] : 1.0;
}

static inline double edge_list_weight(const edge_list *edges, size_t edge) {
    return edges->weight ? edges->weight[edge] : 1.0;
}

static inline double graph_vertex_weight(const anneal_graph *graph, int32_t vertex) {
    return graph->vertex_weight ? graph->vertex_weight[vertex] : 1.0;
}

/* The vertex that is called so, or -1. */
int32_t anneal_graph_find_span(const anneal_graph *graph, const char *name, size_t length);

/* A digest of the vertices, edges and weights, by which a checkpoint knows its instance. */
uint64_t anneal_graph_fingerprint(const anneal_graph *graph);

#endif
