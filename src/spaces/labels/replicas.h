/* LANE_COUNT labellings of one rounded energy, side by side. */
#ifndef ANNEAL_SPACES_LABELS_REPLICAS_H
#define ANNEAL_SPACES_LABELS_REPLICAS_H

#include "core/archive.h"
#include "core/random.h"
#include "spaces/labels/lanes.h"

typedef struct replicas {
    const lane_energy *energy;
    lane_values *labels; /* by vertex */
} replicas;

/* All begin at `start`, or at random if that is NULL. False if memory ran out;
 * anneal_replicas_release is safe either way. */
bool anneal_replicas_init(replicas *crowd, const lane_energy *energy, const int32_t *start,
                          anneal_random *random);
void anneal_replicas_release(replicas *crowd);

/* Twice each replica's energy in lane units, above that of the labelling with all 0. */
void anneal_replicas_measure(const replicas *crowd, int64_t costs[LANE_COUNT]);

void anneal_replicas_read(const replicas *crowd, int32_t lane, int32_t *labels);
void anneal_replicas_copy(replicas *crowd, int32_t from, int32_t to);
void anneal_replicas_flip(replicas *crowd, int32_t lane, const int32_t *vertices, int32_t count);

void anneal_replicas_transfer(replicas *crowd, anneal_archive *archive);

#endif
