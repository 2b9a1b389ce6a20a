#include "support/ranks.h"

#include <pthread.h>
#include <string.h>

typedef struct job {
    pthread_barrier_t barrier;
    const void *offers[TEST_MOST_RANKS];
    test_solver *solve;
} job;

typedef struct member {
    job *job;
    anneal_cluster cluster;
    anneal_options *options;
    test_rank *outcome;
    pthread_t thread;
} member;

static bool broadcast(void *bytes, size_t count, int32_t root, void *data) {
    member *self = data;
    self->job->offers[self->cluster.rank] = bytes;
    pthread_barrier_wait(&self->job->barrier);
    if (self->cluster.rank != root)
        memcpy(bytes, self->job->offers[root], count);
    pthread_barrier_wait(&self->job->barrier);
    return true;
}

static bool gather(const void *mine, const size_t *counts, void *all, void *data) {
    member *self = data;
    self->job->offers[self->cluster.rank] = mine;
    pthread_barrier_wait(&self->job->barrier);
    char *next = all;
    for (int rank = 0; rank < self->cluster.ranks; next += counts[rank++])
        memcpy(next, self->job->offers[rank], counts[rank]);
    pthread_barrier_wait(&self->job->barrier);
    return true;
}

static void *act(void *data) {
    member *self = data;
    test_rank *outcome = self->outcome;
    outcome->error = (anneal_error)ANNEAL_ERROR_INIT;
    outcome->status =
        self->job->solve(outcome->data, self->options, &outcome->result, &outcome->error);
    return NULL;
}

void test_solve_on_ranks(test_solver *solve, const anneal_options *options, test_rank *ranks,
                         int count) {
    job job = {.solve = solve};
    member members[TEST_MOST_RANKS];
    REQUIRE(count <= TEST_MOST_RANKS && pthread_barrier_init(&job.barrier, NULL, count) == 0);
    for (int rank = 0; rank < count; rank++) {
        member *self = &members[rank];
        *self = (member){
            .job = &job,
            .cluster = {sizeof(anneal_cluster), rank, count, broadcast, gather, self},
            .outcome = &ranks[rank],
        };
        REQUIRE(anneal_options_copy(options, &self->options, NULL) == ANNEAL_OK);
        anneal_options_set_cluster(self->options, &self->cluster);
        REQUIRE(pthread_create(&self->thread, NULL, act, self) == 0);
    }
    for (int rank = 0; rank < count; rank++) {
        pthread_join(members[rank].thread, NULL);
        anneal_options_free(members[rank].options);
    }
    pthread_barrier_destroy(&job.barrier);
}
