/* Annealing an igraph_t in one call, and the files and layouts that igraph brings. Link with
 * anneal-igraph, which igraph puts under the GPL.
 *
 * igraph never aborts or prints on our account, and the caller's handlers, attribute table and
 * random generator are left as they were. Reading and laying out take turns at one lock and swap
 * igraph's globals meanwhile, so do not call igraph from another thread until they return. */
#ifndef ANNEAL_IGRAPH_H
#define ANNEAL_IGRAPH_H

#include <anneal/arrange.h>
#include <anneal/energy.h>
#include <anneal/graph_file.h>
#include <anneal/independent.h>

#include <igraph.h>

ANNEAL_BEGIN_DECLARATIONS

/* Copies a graph, keeping the numbers of its vertices and edges. Weights may be NULL, for all 1.
 * The caller frees *graph. Fails as anneal_graph_create does, or on weights of another count. */
ANNEAL_API anneal_status anneal_igraph_convert(const igraph_t *input,
                                               const igraph_vector_t *edge_weights,
                                               const igraph_vector_t *vertex_weights,
                                               anneal_graph **graph, anneal_error *error);

/* ---- Each of these converts the graph, and then is the `solve` of the same name. ---- */

ANNEAL_API anneal_status anneal_igraph_maxcut(const igraph_t *input,
                                              const igraph_vector_t *edge_weights,
                                              const anneal_options *options, anneal_result **result,
                                              anneal_error *error);
ANNEAL_API anneal_status anneal_igraph_qubo(const igraph_t *input,
                                            const igraph_vector_t *edge_weights,
                                            const anneal_options *options, anneal_result **result,
                                            anneal_error *error);
ANNEAL_API anneal_status anneal_igraph_ising(const igraph_t *input,
                                             const igraph_vector_t *edge_weights,
                                             const anneal_options *options, anneal_result **result,
                                             anneal_error *error);
ANNEAL_API anneal_status anneal_igraph_color(const igraph_t *input, int32_t colors,
                                             const anneal_options *options, anneal_result **result,
                                             anneal_error *error);
ANNEAL_API anneal_status anneal_igraph_partition(const igraph_t *input,
                                                 const igraph_vector_t *edge_weights,
                                                 const igraph_vector_t *vertex_weights,
                                                 int32_t parts, double imbalance,
                                                 const anneal_options *options,
                                                 anneal_result **result, anneal_error *error);
ANNEAL_API anneal_status anneal_igraph_independent(const igraph_t *input,
                                                   const igraph_vector_t *vertex_weights,
                                                   anneal_independent_goal goal,
                                                   const anneal_options *options,
                                                   anneal_result **result, anneal_error *error);
ANNEAL_API anneal_status anneal_igraph_arrange(const igraph_t *input,
                                               const igraph_vector_t *edge_weights,
                                               anneal_arrange_goal goal,
                                               const anneal_options *options,
                                               anneal_result **result, anneal_error *error);
ANNEAL_API anneal_status anneal_igraph_cycle(const igraph_t *input,
                                             const igraph_vector_t *edge_weights,
                                             const anneal_options *options, anneal_result **result,
                                             anneal_error *error);
ANNEAL_API anneal_status anneal_igraph_energy(const igraph_t *input,
                                              const igraph_vector_t *edge_weights,
                                              const anneal_energy *energy,
                                              const anneal_options *options, anneal_result **result,
                                              anneal_error *error);

/* ---- Files and pictures ---- */

/* As anneal_graph_read, and also reads "graphml", "gml", "pajek" and "ncol", whose attributes it
 * keeps. */
ANNEAL_API anneal_status anneal_igraph_read(const anneal_source *source,
                                            const anneal_graph_reading *reading,
                                            anneal_graph **graph, anneal_error *error);

/* Fills `places`, two numbers for each vertex, for anneal_graph_plot: from the attributes "x" and
 * "y" if every vertex has them, or else by forces. Fails only for lack of memory. */
ANNEAL_API anneal_status anneal_igraph_layout(const anneal_graph *graph, double *places,
                                              anneal_error *error);

ANNEAL_END_DECLARATIONS
#endif
