/* Talking to the other processes of a job. Without a cluster there is one rank, and nothing to say.
 *
 * Every exchange begins with a roll call, which a failed rank answers from anneal_run_close. So an
 * error anywhere reaches everyone, and nobody waits for ever. */
#ifndef ANNEAL_ENGINE_RANKS_H
#define ANNEAL_ENGINE_RANKS_H

#include "core/archive.h"

#include <anneal/cluster.h>

/* What a rank says at a roll call. */
typedef struct anneal_word {
    int64_t status;
    int64_t is_cancelled;
    int64_t has_ended;
    int64_t wants_checkpoint;
    double time_share;
    double seconds_left;
    uint64_t number; /* whatever the exchange needs: a size, say */
} anneal_word;

typedef struct anneal_ranks {
    const anneal_cluster *cluster; /* NULL once the job has failed */
    int32_t rank;
    int32_t count;
    anneal_word *words; /* of the last roll call */
    size_t *sizes;
} anneal_ranks;

anneal_status anneal_ranks_join(anneal_ranks *ranks, const anneal_cluster *cluster,
                                anneal_error *error);

/* The last roll call; returns `status`, or another rank's failure. */
anneal_status anneal_ranks_leave(anneal_ranks *ranks, anneal_status status, anneal_error *error);

anneal_status anneal_ranks_call_roll(anneal_ranks *ranks, anneal_word word, anneal_error *error);

/* Consumes what each rank has saved in `mine`, and gives a reader of all of it in rank order, with
 * the lengths in ranks->sizes. The caller frees all->bytes. */
anneal_status anneal_ranks_share(anneal_ranks *ranks, anneal_archive *mine, anneal_archive *all,
                                 anneal_error *error);

#endif
