/* The heaviest independent set or clique, and the lightest vertex cover.
 *
 * Vertices weigh 1 unless the graph has vertex weights. Edge weights, loops and directions are
 * ignored. A result's indices are 1 for the chosen vertices and 0 for the others, and its objective
 * is the weight of the chosen. The one move is "insert". */
#ifndef ANNEAL_INDEPENDENT_H
#define ANNEAL_INDEPENDENT_H

#include <anneal/graph.h>
#include <anneal/options.h>

ANNEAL_BEGIN_DECLARATIONS

typedef enum anneal_independent_goal {
    ANNEAL_INDEPENDENT_SET = 0,    /* no two of the chosen are neighbours */
    ANNEAL_INDEPENDENT_CLIQUE = 1, /* every two are */
    ANNEAL_INDEPENDENT_COVER = 2   /* every edge has a chosen end */
} anneal_independent_goal;

/* The answer is always feasible; an infeasible start is mended first. `options` may be NULL. The
 * caller frees *result. Fails on senseless options, on a start that is not a result of this goal
 * and size, or for lack of memory. */
ANNEAL_API anneal_status anneal_independent_solve(const anneal_graph *graph,
                                                  anneal_independent_goal goal,
                                                  const anneal_options *options,
                                                  anneal_result **result, anneal_error *error);

/* Recounts `labels`, one for each vertex. The caller frees *result, which can serve as a start. A
 * label other than 0 or 1 makes it infeasible, as does a pair of vertices against the goal. */
ANNEAL_API anneal_status anneal_independent_evaluate(const anneal_graph *graph,
                                                     anneal_independent_goal goal,
                                                     const int32_t *labels, anneal_result **result,
                                                     anneal_error *error);

ANNEAL_END_DECLARATIONS
#endif
