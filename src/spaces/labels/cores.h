/* A graph renumbered in smallest-last order (Matula and Beck, 1983).
 *
 * The k-core, in which every vertex has at least k neighbours, is then a prefix. Any later vertex
 * has fewer than k earlier neighbours, so with k colours only the core needs a search. */
#ifndef ANNEAL_SPACES_LABELS_CORES_H
#define ANNEAL_SPACES_LABELS_CORES_H

#include "spaces/graph/graph.h"

typedef struct cores {
    int32_t count;
    int32_t *original; /* each vertex's number in the graph */
    int32_t *depth;    /* the highest k whose core holds it; never rises with the vertex */
    adjacency adjacent;
} cores;

/* In linear time. False if memory ran out; anneal_cores_release is safe either way. */
bool anneal_cores_init(cores *order, const anneal_graph *graph);
void anneal_cores_release(cores *order);

/* How many vertices the k-core has. */
int32_t anneal_core_size(const cores *order, int32_t k);

/* Gives each vertex from `first` on the lowest colour that no earlier neighbour has, unless its own
 * is below `colors` and is such a colour. `scratch` has an entry for each vertex. */
void anneal_cores_extend(const cores *order, int32_t first, int32_t colors, int32_t *labels,
                         int32_t *scratch);

#endif
