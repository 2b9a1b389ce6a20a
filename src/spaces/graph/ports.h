/* A graph as a cycle sees it. Vertex v has two halves, 2v and 2v + 1, and a cycle links each half
 * to another. In a directed graph they are two ports, the way out and the way in; in an undirected
 * one they share port v. Either way, links between ports have no direction. */
#ifndef ANNEAL_SPACES_GRAPH_PORTS_H
#define ANNEAL_SPACES_GRAPH_PORTS_H

#include "spaces/graph/graph.h"

typedef enum link_role {
    LINK_FREE,
    LINK_FORCED, /* every Hamiltonian cycle uses it */
    LINK_BARRED  /* none does */
} link_role;

typedef struct port_graph {
    int32_t vertex_count;
    int32_t count;   /* of ports */
    int shift;       /* half h belongs to port h >> shift, which has 1 << shift halves */
    adjacency links; /* the lightest of parallel edges; weights are exactly summable */
    uint8_t *role;   /* for each slot of `links` */
    /* In the place of each row of `links`: its slots that are not barred, lightest first. */
    uint32_t *choices;
    int32_t *choice_count;
} port_graph;

/* Each returns false if memory ran out; release the ports either way. */
bool anneal_ports_init(port_graph *ports, const anneal_graph *graph);
bool anneal_ports_rank_choices(port_graph *ports);
void anneal_ports_release(port_graph *ports);

static inline int32_t port_of(const port_graph *ports, int32_t half) {
    return half >> ports->shift;
}

static inline int32_t port_vertex(const port_graph *ports, int32_t port) {
    return port >> (1 - ports->shift);
}

/* The slot of the link between two halves, or -1. */
static inline int32_t ports_link(const port_graph *ports, int32_t half, int32_t other) {
    return (int32_t)anneal_adjacency_find(&ports->links, port_of(ports, half),
                                          port_of(ports, other));
}

#endif
