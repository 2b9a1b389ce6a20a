/* A first order of a graph's vertices, and ways to better it that need no annealing. Vertices of a
 * coarse level take up as many places as they weigh. */
#ifndef ANNEAL_PROBLEMS_ARRANGE_DRAFT_H
#define ANNEAL_PROBLEMS_ARRANGE_DRAFT_H

#include "engine/run.h"
#include "spaces/graph/ranking.h"
#include "spaces/labels/levels.h"

/* Every array has an entry for each vertex of the finest level. */
typedef struct anneal_draft {
    const anneal_run *run;
    anneal_random random;
    const level *graph;
    bool for_bandwidth;
    int32_t *order;
    int32_t *spare;
    double *places; /* the middle of each vertex */
    double *pulls;
    double *marks; /* zero between calls */
    ranked_item *ranks;
} anneal_draft;

/* Sets `places` from the order, and returns the objective. */
double anneal_draft_measure(anneal_draft *draft);

/* Breadth first from one end of each component (Cuthill and McKee, 1969), which is found by
 * searching `sweeps` times from a random vertex (George and Liu, 1979). */
void anneal_draft_by_breadth(anneal_draft *draft, int sweeps);

/* Up to `rounds` times, draws every vertex towards its neighbours and sorts them again. Ends with
 * the best order that it met. */
void anneal_draft_relax(anneal_draft *draft, int rounds);

/* Takes each vertex to its best place within `reach`, for the total length. */
void anneal_draft_descend(anneal_draft *draft, int rounds, int32_t reach);

/* Writes the best of the graph's own order and `tries` drafts, or as many as time allows. False if
 * memory ran out. */
bool anneal_arrange_start(const anneal_run *run, const anneal_graph *graph, bool for_bandwidth,
                          int tries, int32_t *order);

#endif
