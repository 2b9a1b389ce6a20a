/* Quadratic energies over two-valued variables, given as a graph, and minimised.
 *
 * An edge (u, v) of weight w adds w x[u] x[v], and a loop at v adds w x[v]. Parallel edges add up,
 * whatever their direction. In a QUBO each x is 0 or 1; in an Ising model it is -1 or +1. A
 * result's indices are 0 or 1 in both (0 stands for the spin -1), and its objective is the energy.
 * The moves are those of maxcut.h. */
#ifndef ANNEAL_QUBO_H
#define ANNEAL_QUBO_H

#include <anneal/graph.h>
#include <anneal/options.h>

ANNEAL_BEGIN_DECLARATIONS

/* Takes the graph as a QUBO, unless it was declared to be an Ising model. `options` may be NULL.
 * The caller frees *result. Fails on senseless options, on a start that is not a result of the
 * same kind and size, or for lack of memory. */
ANNEAL_API anneal_status anneal_qubo_solve(const anneal_graph *graph, const anneal_options *options,
                                           anneal_result **result, anneal_error *error);

/* Recounts `labels`, one for each vertex. The caller frees *result, which can serve as a start. A
 * label other than 0 or 1 makes it infeasible. */
ANNEAL_API anneal_status anneal_qubo_evaluate(const anneal_graph *graph, const int32_t *labels,
                                              anneal_result **result, anneal_error *error);

/* The same two, taking any graph as an Ising model. */
ANNEAL_API anneal_status anneal_ising_solve(const anneal_graph *graph,
                                            const anneal_options *options, anneal_result **result,
                                            anneal_error *error);
ANNEAL_API anneal_status anneal_ising_evaluate(const anneal_graph *graph, const int32_t *labels,
                                               anneal_result **result, anneal_error *error);

ANNEAL_END_DECLARATIONS
#endif
