/* A cluster over an MPI communicator. */
#include "core/error.h"
#include "core/memory.h"

#include <anneal/mpi.h>

#include <limits.h>
#include <string.h>

typedef struct mpi_cluster {
    anneal_cluster cluster;
    MPI_Comm communicator;
    bool finalises;
    int counts[]; /* one for each rank, and then as many offsets */
} mpi_cluster;

/* MPI counts in ints, so a long message goes in pieces. */
static bool broadcast(void *bytes, size_t count, int32_t root, void *data) {
    const mpi_cluster *self = data;
    for (size_t done = 0; done < count; done += INT_MAX) {
        const int piece = count - done < INT_MAX ? (int)(count - done) : INT_MAX;
        if (MPI_Bcast((char *)bytes + done, piece, MPI_BYTE, root, self->communicator) !=
            MPI_SUCCESS)
            return false;
    }
    return true;
}

static bool gather_by_broadcasts(const void *mine, const size_t *counts, char *all,
                                 mpi_cluster *self) {
    for (int32_t rank = 0; rank < self->cluster.ranks; all += counts[rank++]) {
        if (rank == self->cluster.rank)
            memcpy(all, mine, counts[rank]);
        if (!broadcast(all, counts[rank], rank, self))
            return false;
    }
    return true;
}

static bool gather(const void *mine, const size_t *counts, void *all, void *data) {
    mpi_cluster *self = data;
    int *offsets = self->counts + self->cluster.ranks;
    size_t total = 0;
    for (int32_t rank = 0; rank < self->cluster.ranks; total += counts[rank++]) {
        if (counts[rank] > INT_MAX - total)
            return gather_by_broadcasts(mine, counts, all, self);
        self->counts[rank] = (int)counts[rank];
        offsets[rank] = (int)total;
    }
    return MPI_Allgatherv(mine, self->counts[self->cluster.rank], MPI_BYTE, all, self->counts,
                          offsets, MPI_BYTE, self->communicator) == MPI_SUCCESS;
}

static bool is_running(void) {
    int initialised = 0;
    int finalised = 0;
    MPI_Initialized(&initialised);
    MPI_Finalized(&finalised);
    return initialised && !finalised;
}

anneal_status anneal_mpi_create(MPI_Comm communicator, anneal_cluster **cluster,
                                anneal_error *error) {
    if (!cluster)
        return anneal_fail_argument(error, "no place for the cluster");
    *cluster = NULL;
    if (!is_running() || communicator == MPI_COMM_NULL)
        return anneal_fail_argument(error, "MPI is not running, or the communicator is null");
    MPI_Comm own = MPI_COMM_NULL;
    if (MPI_Comm_dup(communicator, &own) != MPI_SUCCESS)
        return anneal_fail(error, ANNEAL_ERROR_SYSTEM, "cannot duplicate the MPI communicator");
    MPI_Comm_set_errhandler(own, MPI_ERRORS_RETURN); /* the default is to abort */
    int rank = 0;
    int ranks = 1;
    MPI_Comm_rank(own, &rank);
    MPI_Comm_size(own, &ranks);

    mpi_cluster *made = anneal_allocate(1, sizeof *made + 2 * (size_t)ranks * sizeof(int));
    int all_have_memory = made != NULL;
    const int outcome = MPI_Allreduce(MPI_IN_PLACE, &all_have_memory, 1, MPI_INT, MPI_MIN, own);
    if (!made || !all_have_memory || outcome != MPI_SUCCESS) {
        free(made);
        MPI_Comm_free(&own);
        return outcome == MPI_SUCCESS
                   ? anneal_fail_memory(error)
                   : anneal_fail(error, ANNEAL_ERROR_SYSTEM, "cannot reach the other ranks");
    }
    made->cluster = (anneal_cluster){sizeof made->cluster, rank, ranks, broadcast, gather, made};
    made->communicator = own;
    *cluster = &made->cluster;
    return ANNEAL_OK;
}

anneal_status anneal_mpi_create_world(anneal_cluster **cluster, anneal_error *error) {
    int initialised = 0;
    int provided = 0;
    MPI_Initialized(&initialised);
    if (!initialised && MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &provided) != MPI_SUCCESS)
        return anneal_fail(error, ANNEAL_ERROR_SYSTEM, "cannot start MPI");
    const anneal_status status = anneal_mpi_create(MPI_COMM_WORLD, cluster, error);
    if (status == ANNEAL_OK)
        ((mpi_cluster *)(*cluster)->data)->finalises = !initialised;
    else if (!initialised)
        MPI_Finalize();
    return status;
}

void anneal_mpi_free(anneal_cluster *cluster) {
    if (!cluster)
        return;
    mpi_cluster *self = cluster->data;
    if (is_running()) {
        MPI_Comm_free(&self->communicator);
        if (self->finalises)
            MPI_Finalize();
    }
    free(self);
}
