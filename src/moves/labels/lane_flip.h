/* Flips one variable after another in all replicas at once, each within its own threshold. */
#ifndef ANNEAL_MOVES_LABELS_LANE_FLIP_H
#define ANNEAL_MOVES_LABELS_LANE_FLIP_H

#include "spaces/labels/replicas.h"

/* One threshold a step serves every replica: the last gets the newest, and each other one gets
 * what its successor had a step ago, for another variable. */
typedef struct lane_flip_move {
    int32_t next; /* row */
    int16_t recent[LANE_COUNT - 1];
} lane_flip_move;

/* Takes up to `count` steps with the thresholds scale * units[i], and returns how many. It stops
 * at the end of a sweep, when `next` is 0 again. */
int32_t anneal_lane_flip_sweep(lane_flip_move *move, replicas *crowd, const float *units,
                               int32_t count, double scale);

void anneal_lane_flip_transfer(lane_flip_move *move, const replicas *crowd,
                               anneal_archive *archive);

#endif
