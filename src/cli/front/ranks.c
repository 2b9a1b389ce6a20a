/* The ranks of an MPI job: rank 0 reads and prints, and all fail together. */
#include "cli/front/state.h"
#include "core/memory.h"

#include <inttypes.h>

bool cli_is_first_rank(const cli *front) {
    return !front->cluster || front->cluster->rank == 0;
}

anneal_status cli_join_ranks(cli *front, anneal_error *error) {
    anneal_status (*create_world)(anneal_cluster **, anneal_error *) = NULL;
    ANNEAL_TRY(cli_mpi_function("anneal_mpi_create_world", &create_world, error));
    anneal_cluster *cluster = NULL;
    ANNEAL_TRY(create_world(&cluster, error));
    front->rank_counts = ANNEAL_NEW(size_t, cluster->ranks);
    front->rank_statuses = ANNEAL_NEW(int32_t, cluster->ranks);
    /* Leaving without a word makes mpirun end the others. */
    if (!front->rank_counts || !front->rank_statuses)
        return anneal_fail_memory(error);
    for (int32_t rank = 0; rank < cluster->ranks; rank++)
        front->rank_counts[rank] = sizeof *front->rank_statuses;
    front->cluster = cluster;
    return ANNEAL_OK;
}

void cli_leave_ranks(cli *front) {
    void (*free_cluster)(anneal_cluster *) = NULL;
    if (front->cluster && cli_mpi_function("anneal_mpi_free", &free_cluster, NULL) == ANNEAL_OK)
        free_cluster(front->cluster);
    front->cluster = NULL;
}

static anneal_status broadcast(const cli *front, void *bytes, size_t count, int32_t root,
                               anneal_error *error) {
    if (front->cluster->broadcast(bytes, count, root, front->cluster->data))
        return ANNEAL_OK;
    return anneal_fail(error, ANNEAL_ERROR_SYSTEM, "lost touch with the other ranks");
}

/* Gives every rank the error of the first one that has any. */
anneal_status cli_agree(cli *front, anneal_status status, anneal_error *error) {
    const anneal_cluster *cluster = front->cluster;
    if (!cluster)
        return status;
    const int32_t mine = (int32_t)status;
    if (!cluster->gather(&mine, front->rank_counts, front->rank_statuses, cluster->data))
        return anneal_fail(error, ANNEAL_ERROR_SYSTEM, "lost touch with the other ranks");
    for (int32_t rank = 0; rank < cluster->ranks; rank++) {
        const anneal_status theirs = (anneal_status)front->rank_statuses[rank];
        if (theirs == ANNEAL_OK)
            continue;
        ANNEAL_TRY(broadcast(front, error, sizeof *error, rank, error));
        if (rank > 0)
            anneal_error_set(error, theirs, NULL, 0, "rank %" PRId32 ": %s", rank, error->message);
        return theirs;
    }
    return status;
}

static anneal_status send_text(cli *front, const anneal_source *settings, anneal_source **source,
                               anneal_error *error) {
    const anneal_source *loaded = *source; /* on the first rank alone */
    uint64_t length = loaded ? loaded->length : 0;
    ANNEAL_TRY(broadcast(front, &length, sizeof length, 0, error));
    char *bytes = loaded ? anneal_duplicate(loaded->bytes, length, 1) : anneal_allocate(length, 1);
    anneal_status status = ANNEAL_OK;
    if (!bytes)
        status = anneal_fail_memory(error);
    status = cli_agree(front, status, error);
    if (status == ANNEAL_OK)
        status = broadcast(front, bytes, length, 0, error);
    if (status == ANNEAL_OK) {
        anneal_source received = *settings;
        received.bytes = bytes;
        received.length = length;
        received.encoding = NULL;
        status = cli_agree(front, loaded ? ANNEAL_OK : anneal_source_load(&received, source, error),
                           error);
    }
    free(bytes);
    return status;
}

anneal_status cli_share_source(cli *front, const anneal_source *settings, anneal_source **source,
                               anneal_error *error) {
    *source = NULL;
    anneal_status status = ANNEAL_OK;
    if (cli_is_first_rank(front))
        status = anneal_source_load(settings, source, error);
    status = cli_agree(front, status, error);
    if (status == ANNEAL_OK && front->cluster)
        status = send_text(front, settings, source, error);
    if (status != ANNEAL_OK) {
        anneal_source_free(*source);
        *source = NULL;
    }
    return status;
}
