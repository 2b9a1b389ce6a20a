/* Putting a graph's vertices in a row so that edges are short. An edge's length is how many places
 * apart its ends are. A result's indices are the vertices in order. */
#ifndef ANNEAL_ARRANGE_H
#define ANNEAL_ARRANGE_H

#include <anneal/graph.h>
#include <anneal/options.h>

ANNEAL_BEGIN_DECLARATIONS

typedef enum anneal_arrange_goal {
    ANNEAL_ARRANGE_LENGTH = 0,   /* the sum of each edge's weight times its length */
    ANNEAL_ARRANGE_BANDWIDTH = 1 /* the length of the longest edge, whatever its weight */
} anneal_arrange_goal;

/* Moves: "swap", "2-opt" and "insertion". Refuses weights with which a total could overflow. The
 * caller frees the result. */
ANNEAL_API anneal_status anneal_arrange_solve(const anneal_graph *graph, anneal_arrange_goal goal,
                                              const anneal_options *options, anneal_result **result,
                                              anneal_error *error);

/* `order` must hold each vertex once; anything else is an argument error. */
ANNEAL_API anneal_status anneal_arrange_evaluate(const anneal_graph *graph,
                                                 anneal_arrange_goal goal, const int32_t *order,
                                                 anneal_result **result, anneal_error *error);

ANNEAL_END_DECLARATIONS
#endif
