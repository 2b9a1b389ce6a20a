/* Hamiltonian cycles in sparse graphs, directed or not: the shortest one, if edges have weights.
 *
 * The lightest of parallel edges stands for them, loops are ignored, and the graph's fixed edges
 * must be used. One vertex is a cycle by itself, and two are one if each can reach the other. A
 * result's indices are the vertices in order, from vertex 0, and its objective is the weight of the
 * edges that the order follows. The one move is "rewire". Unless the options name it, a
 * weighted graph that is undirected and not very sparse goes on to the solver of tsp.h.
 */
#ifndef ANNEAL_CYCLE_H
#define ANNEAL_CYCLE_H

#include <anneal/graph.h>
#include <anneal/options.h>

ANNEAL_BEGIN_DECLARATIONS

/* If no cycle turns up, the result is infeasible, holds the order with the fewest gaps, and its
 * first violation says whether none exists, and why, or none was found.
 *
 * `options` may be NULL. The caller frees *result. Fails on senseless options, on a start that is
 * not a cycle result of this size, or for lack of memory. */
ANNEAL_API anneal_status anneal_cycle_solve(const anneal_graph *graph,
                                            const anneal_options *options, anneal_result **result,
                                            anneal_error *error);

/* Recounts `order`, which has one entry for each vertex. The caller frees *result, which can serve
 * as a start. A missing edge or an unused fixed edge makes it infeasible. Fails unless `order`
 * holds each vertex once. */
ANNEAL_API anneal_status anneal_cycle_evaluate(const anneal_graph *graph, const int32_t *order,
                                               anneal_result **result, anneal_error *error);

/* Whether anneal_cycle_solve proved that the graph has no Hamiltonian cycle. */
ANNEAL_API bool anneal_cycle_is_impossible(const anneal_result *result);

ANNEAL_END_DECLARATIONS
#endif
