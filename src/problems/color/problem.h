/* Colouring: anneal the clashes away at a fixed number of colours, then try with one fewer. */
#ifndef ANNEAL_PROBLEMS_COLOR_PROBLEM_H
#define ANNEAL_PROBLEMS_COLOR_PROBLEM_H

#include "engine/run.h"
#include "moves/mix.h"
#include "spaces/labels/cores.h"

/* Labels here are in the order of `graph`. */
typedef struct color_problem {
    cores graph;
    int32_t wanted;  /* the user's number of colours, or 0 */
    int32_t bound;   /* no proper colouring has fewer */
    int32_t *labels; /* the start, and then the answer */
    int32_t fewest;  /* the range of colours that the search goes through */
    int32_t most;
    anneal_mix mix;
} color_problem;

/* Fills in the mix from the user's list, which may be NULL. */
anneal_status anneal_color_moves(color_problem *problem, const char *list, anneal_error *error);

/* The kernel, hooks and temperatures. */
anneal_model anneal_color_model(color_problem *problem);

/* The size of a large clique, or -1 if memory ran out. */
int32_t anneal_color_clique(const cores *graph, const anneal_run *run);

/* Colours a graph with two colours if it has no odd cycle, and returns whether so. `queue` has an
 * entry for each vertex. */
bool anneal_color_bipartite(const cores *graph, int32_t *labels, int32_t *queue);

#endif
