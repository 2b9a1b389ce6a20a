/* Graphs, for maxcut.h, qubo.h, color.h, partition.h, independent.h, arrange.h, cycle.h and
 * energy.h. See graph_file.h to read or draw one, and igraph.h to convert an igraph_t.
 *
 * Parallel edges act as one edge of their summed weight (a cycle takes the lightest). Loops are the
 * linear terms of a QUBO or an Ising model, and nothing else heeds them. Only a cycle heeds
 * direction. Solvers never change a graph, so threads may share one. */
#ifndef ANNEAL_GRAPH_H
#define ANNEAL_GRAPH_H

#include <anneal/status.h>

ANNEAL_BEGIN_DECLARATIONS

typedef struct anneal_graph anneal_graph;

/* Combine with `|`. */
typedef enum anneal_graph_flag {
    ANNEAL_GRAPH_UNDIRECTED = 0,
    ANNEAL_GRAPH_DIRECTED = 1,
    ANNEAL_GRAPH_SPINS = 2 /* an Ising model: its variables are -1 and +1, not 0 and 1 */
} anneal_graph_flag;

/* Edge e runs from ends[2e] to ends[2e + 1] and weighs weights[e], or 1 if `weights` is NULL.
 * Refuses an end that is no vertex, a weight that is not finite, weights whose sum could overflow,
 * and more than 10^8 vertices or 10^9 edges. Takes linear time. */
ANNEAL_API anneal_status anneal_graph_create(int32_t vertex_count, size_t edge_count,
                                             const int32_t *ends, const double *weights,
                                             unsigned flags, anneal_graph **graph,
                                             anneal_error *error);
ANNEAL_API void anneal_graph_free(anneal_graph *graph);

/* ---- Optional parts. A setter that fails leaves the graph as it was. ---- */

/* One a vertex, finite and not negative; NULL makes them all 1. */
ANNEAL_API anneal_status anneal_graph_set_vertex_weights(anneal_graph *graph, const double *weights,
                                                         anneal_error *error);

/* One a vertex, all different. Files and messages use them; without, they count from 0. */
ANNEAL_API anneal_status anneal_graph_set_ids(anneal_graph *graph, const char *const *ids,
                                              anneal_error *error);

ANNEAL_API anneal_status anneal_graph_set_name(anneal_graph *graph, const char *name,
                                               anneal_error *error);

/* Edges that a Hamiltonian cycle must use, as `count` pairs of vertices. */
ANNEAL_API anneal_status anneal_graph_set_fixed_edges(anneal_graph *graph, size_t count,
                                                      const int32_t *ends, anneal_error *error);

typedef enum anneal_graph_part {
    ANNEAL_GRAPH_VERTICES = 0,
    ANNEAL_GRAPH_EDGES = 1,
    ANNEAL_GRAPH_WHOLE = 2
} anneal_graph_part;

typedef enum anneal_attribute_type {
    ANNEAL_ATTRIBUTE_TEXT = 0,   /* const char *; NULL where there is none */
    ANNEAL_ATTRIBUTE_NUMBER = 1, /* double; NaN where there is none */
    ANNEAL_ATTRIBUTE_BOOLEAN = 2 /* bool */
} anneal_attribute_type;

/* Data that the solvers ignore and GraphML output carries along. `values` has one entry for each
 * vertex, or each edge, or just one. It replaces an attribute of the same part and name. */
ANNEAL_API anneal_status anneal_graph_set_attribute(anneal_graph *graph, anneal_graph_part part,
                                                    const char *name, anneal_attribute_type type,
                                                    const void *values, anneal_error *error);

/* ---- Looking. Arrays belong to the graph. ---- */

ANNEAL_API int32_t anneal_graph_vertex_count(const anneal_graph *graph);
ANNEAL_API size_t anneal_graph_edge_count(const anneal_graph *graph);
ANNEAL_API unsigned anneal_graph_flags(const anneal_graph *graph);

/* "" if it has none. */
ANNEAL_API const char *anneal_graph_name(const anneal_graph *graph);

/* The edges as they were given. Weights are NULL when all are 1. */
ANNEAL_API const int32_t *anneal_graph_edge_ends(const anneal_graph *graph);
ANNEAL_API const double *anneal_graph_edge_weights(const anneal_graph *graph);
ANNEAL_API const double *anneal_graph_vertex_weights(const anneal_graph *graph);

/* The values of an attribute of this part, name and type, or NULL. */
ANNEAL_API const void *anneal_graph_attribute(const anneal_graph *graph, anneal_graph_part part,
                                              const char *name, anneal_attribute_type type);

/* Returns how many other vertices share an edge with `vertex`, in either direction. Points
 * *neighbors at them, ascending, and *weights at the summed weight of the edges to each, or at NULL
 * when all in the graph are 1. Either may be NULL. */
ANNEAL_API int32_t anneal_graph_neighbors(const anneal_graph *graph, int32_t vertex,
                                          const int32_t **neighbors, const double **weights);

/* The vertex's id, which may be written to `buffer`. */
ANNEAL_API const char *anneal_graph_id(const anneal_graph *graph, int32_t vertex,
                                       char buffer[ANNEAL_TEXT_SIZE]);

/* The vertex with this id; -1 if there is none. */
ANNEAL_API int32_t anneal_graph_find(const anneal_graph *graph, const char *id);

ANNEAL_END_DECLARATIONS
#endif
