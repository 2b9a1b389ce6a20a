/* The streets' inside. */
#ifndef ANNEAL_IGRAPH_STREETS_STREETS_H
#define ANNEAL_IGRAPH_STREETS_STREETS_H

#include "igraph/graph/guard.h"

#include <anneal/streets.h>

typedef struct street_node {
    double vector[3]; /* its place on the unit sphere */
    int32_t number;
} street_node;

struct anneal_streets {
    anneal_network network;
    double reach;
    int32_t node_count;
    double *points; /* each node's latitude and longitude */
    street_node *by_latitude;
    bool directed;
    size_t edge_count;
    igraph_integer_t *ends;
    double *weights;
    /* Edge e bends at bends[2 * i ...] for i from first_bend[e] to first_bend[e + 1] - 1, its ends
     * included. An edge without any, and every edge if these are NULL, is straight. */
    size_t *first_bend;
    double *bends;
    igraph_t graph; /* has no attributes, so that any attribute table may be in force */
    bool has_graph;
};

/* The caller fills `points`, `ends` and `weights`, then calls anneal_streets_finish. */
anneal_status anneal_streets_allocate(int32_t node_count, size_t edge_count, bool directed,
                                      anneal_streets **streets, anneal_error *error);

/* Checks the points and weights, and builds the rest. `measure_edges` first sets each weight
 * to its straight metres. */
anneal_status anneal_streets_finish(anneal_streets *streets, bool measure_edges,
                                    anneal_error *error);

/* The node nearest to a latitude and longitude. */
int32_t anneal_streets_snap(const anneal_streets *streets, const double *point, double *metres);

/* Fills in the functions of `network`. */
anneal_network anneal_streets_as_network(anneal_streets *streets);

#endif
