/* How the processes of one job talk. <anneal/mpi.h> makes one from an MPI communicator. */
#ifndef ANNEAL_CLUSTER_H
#define ANNEAL_CLUSTER_H

#include <anneal/status.h>

ANNEAL_BEGIN_DECLARATIONS

/* Every rank makes the same solver call, with the same problem and options, and gets the same
 * result. The functions are called by all ranks together, on the thread that called the solver,
 * and return false on failure. */
typedef struct anneal_cluster {
    size_t size;
    int32_t rank;
    int32_t ranks;
    /* Copies the root's bytes to everyone. */
    bool (*broadcast)(void *bytes, size_t count, int32_t root, void *data);
    /* Rank r gives counts[r] bytes; `all` receives everyone's, in rank order. */
    bool (*gather)(const void *mine, const size_t *counts, void *all, void *data);
    void *data;
} anneal_cluster;

ANNEAL_END_DECLARATIONS
#endif
