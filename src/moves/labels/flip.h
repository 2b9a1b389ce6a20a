/* Flips one variable after another, in order. */
#ifndef ANNEAL_MOVES_LABELS_FLIP_H
#define ANNEAL_MOVES_LABELS_FLIP_H

#include "spaces/labels/spins.h"

typedef struct flip_move {
    int32_t next;
    int32_t vertex; /* of the candidate */
} flip_move;

/* Passes over the candidates that cost more than their thresholds: see anneal_kernel. */
ANNEAL_INLINE int32_t anneal_flip_skip(flip_move *move, const spins *state, const float *units,
                                       int32_t count, double scale) {
    const int32_t size = state->labels.count;
    int32_t vertex = move->next;
    int32_t passed = 0;
    while (passed < count && anneal_spins_change(state, vertex) > scale * (double)units[passed]) {
        passed++;
        if (ANNEAL_UNLIKELY(++vertex == size))
            vertex = 0;
    }
    move->next = vertex;
    return passed;
}

ANNEAL_INLINE double anneal_flip_propose(flip_move *move, const spins *state) {
    move->vertex = move->next;
    move->next = move->next + 1 < state->labels.count ? move->next + 1 : 0;
    return anneal_spins_change(state, move->vertex);
}

ANNEAL_INLINE void anneal_flip_commit(const flip_move *move, spins *state) {
    anneal_spins_flip(state, move->vertex);
}

#endif
