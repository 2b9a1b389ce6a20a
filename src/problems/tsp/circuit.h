/* Any problem as the solvers take it: one cycle. An open path passes through a hub, and fixed ends
 * become fixed edges. */
#ifndef ANNEAL_PROBLEMS_TSP_CIRCUIT_H
#define ANNEAL_PROBLEMS_TSP_CIRCUIT_H

#include "problems/tsp/tsp.h"

typedef struct anneal_circuit {
    const anneal_tsp *tsp;
    anneal_metric metric; /* a view; its places are the nodes */
    bool directed;
    int32_t anchor;    /* the node from which precedences count, and the answer is read */
    bool anchor_leads; /* it is the answer's first city, not its last or the hub */

    anneal_city_pairs fixed; /* distinct, and disjoint paths or one whole cycle */
    /* Each node's neighbours by fixed edges, or -1; if directed, the next and then the previous. */
    int32_t (*links)[2];
    anneal_city_pairs precedences; /* without those that the ends settle */
} anneal_circuit;

/* Fails with ANNEAL_ERROR_NO_ANSWER if the constraints conflict. Release it in any case. */
anneal_status anneal_circuit_build(const anneal_tsp *tsp, anneal_circuit *circuit,
                                   anneal_error *error);
void anneal_circuit_release(anneal_circuit *circuit);

/* Writes a cycle from the anchor that meets every constraint but forbidden arcs, and stays as close
 * as it easily can to `wish`, an order of the cities or NULL. Fails like anneal_circuit_build. */
anneal_status anneal_circuit_arrange(const anneal_circuit *circuit, const int32_t *wish,
                                     int32_t *cycle, anneal_error *error);

/* The cities of a solver's cycle, from the right end and in the right direction. */
void anneal_circuit_read(const anneal_circuit *circuit, const int32_t *cycle, int32_t *order);

/* Along fixed edges: the neighbour of `node` that is not `from`, or -1. */
static inline int32_t anneal_circuit_onward(const anneal_circuit *circuit, int32_t from,
                                            int32_t node) {
    const int32_t *links = circuit->links[node];
    return links[0] == from ? links[1] : links[0];
}

#endif
