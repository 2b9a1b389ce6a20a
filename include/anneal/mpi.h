/* Walkers over the ranks of an MPI job. Link with anneal-mpi. */
#ifndef ANNEAL_MPI_H
#define ANNEAL_MPI_H

#include <anneal/cluster.h>

#include <mpi.h>

ANNEAL_BEGIN_DECLARATIONS

/* A cluster over a duplicate of `communicator`; collective. MPI must be initialised, at
 * MPI_THREAD_FUNNELED or above. */
ANNEAL_API anneal_status anneal_mpi_create(MPI_Comm communicator, anneal_cluster **cluster,
                                           anneal_error *error);

/* The same over MPI_COMM_WORLD, for a program with no MPI calls of its own: initialises MPI if
 * need be, and then anneal_mpi_free finalises it. */
ANNEAL_API anneal_status anneal_mpi_create_world(anneal_cluster **cluster, anneal_error *error);

/* Collective. */
ANNEAL_API void anneal_mpi_free(anneal_cluster *cluster);

ANNEAL_END_DECLARATIONS
#endif
