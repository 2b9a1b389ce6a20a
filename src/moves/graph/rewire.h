/* Exchanges links of a necklace for others of the graph. From a cut link, a breadth-first search
 * follows paths that add and cut links in turn, as Lin and Kernighan's does. The candidate is the
 * first that closes with a gain, or else a random one that closes within the limit. At a gap these
 * are Pósa's rotations, many deep; in a directed graph they never reverse anything. */
#ifndef ANNEAL_MOVES_GRAPH_REWIRE_H
#define ANNEAL_MOVES_GRAPH_REWIRE_H

#include "core/random.h"
#include "spaces/graph/necklace.h"

typedef struct rewire_node {
    int32_t loose; /* the half that the path leaves unlinked */
    int32_t parent;
    int32_t links; /* cut so far */
    double change; /* so far */
    double closed; /* with the loose half linked to the root */
} rewire_node;

typedef struct rewiring {
    necklace now;
    /* A necklace costs `gap_cost` a gap, until `weighs`: then it has none, and costs its length. */
    double gap_cost;
    bool weighs;

    relinking candidate;
    rewire_node *nodes;
    int32_t capacity;
    int32_t *node_at; /* of each half; stale unless that node is in use, and says the same */
} rewiring;

/* False if memory ran out; release it either way. */
bool anneal_rewire_init(rewiring *state, const port_graph *ports, const int32_t *order);
void anneal_rewire_release(rewiring *state);

/* These take a `rewiring`, as a kernel's functions do. */
double anneal_rewire_propose(void *data, anneal_random *random, double limit);
void anneal_rewire_commit(void *data);
double anneal_rewire_cost(const void *data);

#endif
