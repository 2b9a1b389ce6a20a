/* Graph colouring: a colour for each vertex, different at the two ends of every edge.
 *
 * Weights, loops and directions are ignored. A result's indices are the colours, from 0, and its
 * objective is how many are in use. The moves are "recolor", "sweep", "kempe" and "breakout". */
#ifndef ANNEAL_COLOR_H
#define ANNEAL_COLOR_H

#include <anneal/graph.h>
#include <anneal/options.h>

ANNEAL_BEGIN_DECLARATIONS

/* With `colors` 0, uses as few colours as it can. Otherwise it stops at the first proper colouring
 * with at most that many; failing that, the result is infeasible and has the fewest clashing edges
 * that were seen. The result's lower bound comes from a clique or an odd cycle.
 *
 * `options` may be NULL. The caller frees *result. Fails on negative `colors`, senseless options,
 * a start that is not a colouring of this size, or for lack of memory. */
ANNEAL_API anneal_status anneal_color_solve(const anneal_graph *graph, int32_t colors,
                                            const anneal_options *options, anneal_result **result,
                                            anneal_error *error);

/* Recounts `labels`, one for each vertex. The caller frees *result, which can serve as a start. It
 * is infeasible if an edge clashes, a label is negative, or more than `colors` (unless that is 0)
 * are in use. */
ANNEAL_API anneal_status anneal_color_evaluate(const anneal_graph *graph, int32_t colors,
                                               const int32_t *labels, anneal_result **result,
                                               anneal_error *error);

ANNEAL_END_DECLARATIONS
#endif
