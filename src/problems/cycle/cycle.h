/* The steps of the search for a Hamiltonian cycle. */
#ifndef ANNEAL_PROBLEMS_CYCLE_CYCLE_H
#define ANNEAL_PROBLEMS_CYCLE_CYCLE_H

#include "engine/run.h"
#include "spaces/graph/ports.h"

#include <anneal/cycle.h>

#define CYCLE_KIND "cycle"

/* The score of each gap. The engine shows a score from here up as infinite. */
#define CYCLE_GAP_SCORE 1e300

typedef struct cycle_problem {
    const anneal_graph *graph;
    port_graph ports;
    int32_t *order;     /* the first, and later the best */
    char obstacle[400]; /* why there is no cycle, if that is evident */
} cycle_problem;

/* Notes an obstacle in words around the name of a vertex, unless one is known. */
void anneal_cycle_blame(cycle_problem *problem, const char *before, int32_t vertex,
                        const char *after);

/* Each needs three vertices or more, and returns false if memory ran out. */

/* Looks for a lack of edges, of connection or of balance. */
bool anneal_cycle_find_obstacle(cycle_problem *problem);

/* Forces the fixed edges and all that follows from them and from the degrees. */
bool anneal_cycle_force_links(cycle_problem *problem);

/* Makes a first order, which has every forced link that it can. */
bool anneal_cycle_construct(cycle_problem *problem, const anneal_run *run);

/* Anneals from the order, and puts the best in its place. */
anneal_status anneal_cycle_search(cycle_problem *problem, anneal_run *run, anneal_error *error);

/* The same by the solver for tours, which does better on graphs that are nearly as free as a table
 * of distances. Sets *done unless the graph is of another kind, or no first cycle came quickly. */
anneal_status anneal_cycle_search_as_tour(cycle_problem *problem, anneal_run *run, bool *done,
                                          anneal_error *error);

/* Evaluates an order, and if it is no cycle, says first whether there can be one. */
anneal_status anneal_cycle_report(const cycle_problem *problem, anneal_result **result,
                                  anneal_error *error);

#endif
