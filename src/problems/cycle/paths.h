/* Disjoint paths that grow as links are added between their ends. */
#ifndef ANNEAL_PROBLEMS_CYCLE_PATHS_H
#define ANNEAL_PROBLEMS_CYCLE_PATHS_H

#include "spaces/graph/ports.h"

typedef struct path_set {
    const port_graph *ports;
    int32_t *mate;    /* of each half, or -1 */
    int32_t *far_end; /* for a half without a mate, the one at the other end of its path */
    int32_t links;
} path_set;

/* Each vertex begins as a path. False if memory ran out; release it either way. */
bool anneal_paths_init(path_set *paths, const port_graph *ports);
void anneal_paths_release(path_set *paths);

/* A half of the port that has no mate, or -1. */
int32_t anneal_paths_free_half(const path_set *paths, int32_t port);

/* Links two ports, unless one is full or that would close a cycle that leaves out a vertex. */
bool anneal_paths_join(path_set *paths, int32_t port, int32_t other);

#endif
