/* 2-opt (Croes, 1958): a stretch is reversed. */
#ifndef ANNEAL_MOVES_PERMUTATION_TWO_OPT_H
#define ANNEAL_MOVES_PERMUTATION_TWO_OPT_H

#include "spaces/permutation/ring.h"

#include <anneal/permutation.h>

ANNEAL_INLINE void anneal_two_opt_apply(int32_t *items, const anneal_reorder *move) {
    anneal_order_reverse(items, move->first, move->last);
}

ANNEAL_INLINE double anneal_two_opt_tour_change(const anneal_ring *ring, anneal_metric_kind kind,
                                                const anneal_reorder *move) {
    const int32_t a = move->first;
    const int32_t b = move->last;
    const double ends =
        (anneal_ring_arc(ring, kind, a - 1, b) + anneal_ring_arc(ring, kind, a, b + 1)) -
        (anneal_ring_arc(ring, kind, a - 1, a) + anneal_ring_arc(ring, kind, b, b + 1));
    return ring->skew ? ends + (ring->skew[b] - ring->skew[a]) : ends;
}

#endif
