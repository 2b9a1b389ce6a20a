/* Maximum cut: two sides for the vertices, with the greatest weight of edges between them.
 *
 * Weights may be negative or real. Parallel edges add up; loops and directions are ignored. A
 * result's indices are each vertex's side, 0 or 1, and its objective is the weight of the cut.
 * The move is "flip" or "replicas"; the library picks one unless the options do. */
#ifndef ANNEAL_MAXCUT_H
#define ANNEAL_MAXCUT_H

#include <anneal/graph.h>
#include <anneal/options.h>

ANNEAL_BEGIN_DECLARATIONS

/* `options` may be NULL. The caller frees *result. Fails on senseless options, on a start that is
 * not a max-cut result of this size, or for lack of memory. */
ANNEAL_API anneal_status anneal_maxcut_solve(const anneal_graph *graph,
                                             const anneal_options *options, anneal_result **result,
                                             anneal_error *error);

/* Recounts `sides`, one for each vertex. The caller frees *result, which can serve as a start. A
 * side other than 0 or 1 makes it infeasible. */
ANNEAL_API anneal_status anneal_maxcut_evaluate(const anneal_graph *graph, const int32_t *sides,
                                                anneal_result **result, anneal_error *error);

ANNEAL_END_DECLARATIONS
#endif
