#ifndef ANNEAL_IGRAPH_GRAPH_CONVERT_H
#define ANNEAL_IGRAPH_GRAPH_CONVERT_H

#include <anneal/igraph.h>

/* anneal_igraph_convert, with more flags for the copy. */
anneal_status anneal_igraph_copy(const igraph_t *input, const igraph_vector_t *edge_weights,
                                 const igraph_vector_t *vertex_weights, unsigned flags,
                                 anneal_graph **graph, anneal_error *error);

#endif
