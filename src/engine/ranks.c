#include "engine/ranks.h"

#include "core/error.h"
#include "core/memory.h"

anneal_status anneal_ranks_join(anneal_ranks *ranks, const anneal_cluster *cluster,
                                anneal_error *error) {
    *ranks = (anneal_ranks){.count = 1};
    if (!cluster || cluster->ranks == 1)
        return ANNEAL_OK;
    ranks->words = ANNEAL_NEW(anneal_word, cluster->ranks);
    ranks->sizes = ANNEAL_NEW(size_t, cluster->ranks);
    if (!ranks->words || !ranks->sizes)
        return anneal_fail_memory(error);
    ranks->cluster = cluster;
    ranks->rank = cluster->rank;
    ranks->count = cluster->ranks;
    return ANNEAL_OK;
}

static anneal_status lose_contact(anneal_ranks *ranks, anneal_error *error) {
    ranks->cluster = NULL;
    return anneal_fail(error, ANNEAL_ERROR_SYSTEM, "lost contact with the other ranks");
}

static anneal_status learn_of_failure(anneal_ranks *ranks, int32_t failed, anneal_error *error) {
    const anneal_cluster *cluster = ranks->cluster;
    const anneal_status status = (anneal_status)ranks->words[failed].status;
    anneal_error cause = ANNEAL_ERROR_INIT;
    if (failed == ranks->rank && error)
        cause = *error;
    if (!cluster->broadcast(cause.message, sizeof cause.message, failed, cluster->data))
        return lose_contact(ranks, error);
    ranks->cluster = NULL;
    cause.message[sizeof cause.message - 1] = '\0';
    if (failed == ranks->rank)
        return status;
    return anneal_fail(error, status, "rank %d: %s", failed,
                       cause.message[0] ? cause.message : "failed");
}

anneal_status anneal_ranks_call_roll(anneal_ranks *ranks, anneal_word word, anneal_error *error) {
    const anneal_cluster *cluster = ranks->cluster;
    if (!cluster)
        return (anneal_status)word.status;
    for (int32_t rank = 0; rank < ranks->count; rank++)
        ranks->sizes[rank] = sizeof word;
    if (!cluster->gather(&word, ranks->sizes, ranks->words, cluster->data))
        return lose_contact(ranks, error);
    for (int32_t rank = 0; rank < ranks->count; rank++)
        if (ranks->words[rank].status != ANNEAL_OK)
            return learn_of_failure(ranks, rank, error);
    return ANNEAL_OK;
}

anneal_status anneal_ranks_leave(anneal_ranks *ranks, anneal_status status, anneal_error *error) {
    status = anneal_ranks_call_roll(ranks, (anneal_word){.status = status}, error);
    free(ranks->words);
    free(ranks->sizes);
    *ranks = (anneal_ranks){.count = 1};
    return status;
}

static anneal_status gather(anneal_ranks *ranks, const anneal_archive *mine, anneal_archive *all,
                            anneal_error *error) {
    if (mine->status != ANNEAL_OK)
        return anneal_fail_memory(error);
    ANNEAL_TRY(anneal_ranks_call_roll(ranks, (anneal_word){.number = mine->size}, error));
    size_t total = 0;
    for (int32_t rank = 0; rank < ranks->count; rank++)
        total += ranks->words[rank].number;
    void *bytes = anneal_allocate(total, 1);
    *all = anneal_archive_reader(bytes, total);
    if (!bytes)
        return anneal_fail_memory(error);
    /* A second call, since the allocation may have failed on some rank. */
    ANNEAL_TRY(anneal_ranks_call_roll(ranks, (anneal_word){.number = mine->size}, error));
    for (int32_t rank = 0; rank < ranks->count; rank++)
        ranks->sizes[rank] = ranks->words[rank].number;
    const anneal_cluster *cluster = ranks->cluster;
    const void *sent = mine->bytes ? mine->bytes : bytes;
    return cluster && cluster->gather(sent, ranks->sizes, bytes, cluster->data)
               ? ANNEAL_OK
               : lose_contact(ranks, error);
}

anneal_status anneal_ranks_share(anneal_ranks *ranks, anneal_archive *mine, anneal_archive *all,
                                 anneal_error *error) {
    *all = (anneal_archive){0};
    const anneal_status status = gather(ranks, mine, all, error);
    free(mine->bytes);
    *mine = (anneal_archive){0};
    if (status != ANNEAL_OK) {
        free(all->bytes);
        *all = (anneal_archive){0};
    }
    return status;
}
