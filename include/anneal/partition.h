/* Balanced partition: a part for each vertex, with the least weight of edges between parts.
 *
 * A part may hold a vertex weight of up to (1 + imbalance) * ceil(total weight / parts), and may
 * be empty if the others can hold everything. Parallel edges add up; loops and directions are
 * ignored. A result's indices are the parts, from 0, and its objective is the weight of the cut.
 * The moves are "boundary", "jump" and "swap". */
#ifndef ANNEAL_PARTITION_H
#define ANNEAL_PARTITION_H

#include <anneal/graph.h>
#include <anneal/options.h>

ANNEAL_BEGIN_DECLARATIONS

/* `parts` is at least 1, and `imbalance` at least 0 (0.03 is usual). If no balanced partition is
 * found, the result is infeasible and is the least overloaded that was seen.
 *
 * `options` may be NULL. The caller frees *result. Fails on senseless arguments or options, a
 * start that is not a partition of this size into these parts, or for lack of memory. */
ANNEAL_API anneal_status anneal_partition_solve(const anneal_graph *graph, int32_t parts,
                                                double imbalance, const anneal_options *options,
                                                anneal_result **result, anneal_error *error);

/* Recounts `labels`, one for each vertex. The caller frees *result, which can serve as a start. It
 * is infeasible if a part is too heavy or a label is outside 0 ... parts - 1. */
ANNEAL_API anneal_status anneal_partition_evaluate(const anneal_graph *graph, int32_t parts,
                                                   double imbalance, const int32_t *labels,
                                                   anneal_result **result, anneal_error *error);

ANNEAL_END_DECLARATIONS
#endif
