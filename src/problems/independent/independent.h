/* Setting up an independent set, a clique or a cover as a packing. */
#ifndef ANNEAL_PROBLEMS_INDEPENDENT_INDEPENDENT_H
#define ANNEAL_PROBLEMS_INDEPENDENT_INDEPENDENT_H

#include "engine/run.h"
#include "spaces/graph/packing.h"

#include <anneal/independent.h>

typedef struct independent_problem {
    const anneal_graph *graph;
    anneal_independent_goal goal;
    int32_t *packed; /* 1 for each vertex of the first packing, and later of the best */
    double bound;    /* no packing is heavier */

    /* The search sees only the vertices that could be in a packing as heavy as the first. */
    packing_rules rules;
    int32_t *original; /* of each of those */
} independent_problem;

/* Checks the arguments, and gives the kind of the goal's results. */
anneal_status anneal_independent_kind(const anneal_graph *graph, anneal_independent_goal goal,
                                      const char **kind, anneal_error *error);

/* Each returns false if memory ran out. */
bool anneal_independent_start(independent_problem *problem, const anneal_run *run);
bool anneal_independent_reduce(independent_problem *problem);

#endif
