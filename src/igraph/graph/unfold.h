#ifndef ANNEAL_IGRAPH_GRAPH_UNFOLD_H
#define ANNEAL_IGRAPH_GRAPH_UNFOLD_H

#include <anneal/graph.h>

/* A rough layout in linear time, about a unit of area for each vertex; no two places are the same.
 * The graph has a vertex. False if memory ran out. */
bool anneal_unfold(const anneal_graph *graph, double *places);

#endif
