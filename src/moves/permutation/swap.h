/* Swap: two items trade places. */
#ifndef ANNEAL_MOVES_PERMUTATION_SWAP_H
#define ANNEAL_MOVES_PERMUTATION_SWAP_H

#include "spaces/permutation/ring.h"

#include <anneal/permutation.h>

ANNEAL_INLINE void anneal_swap_apply(int32_t *items, const anneal_reorder *move) {
    const int32_t item = items[move->first];
    items[move->first] = items[move->last];
    items[move->last] = item;
}

ANNEAL_INLINE double anneal_swap_tour_change(const anneal_ring *ring, anneal_metric_kind kind,
                                             const anneal_reorder *move) {
    const int32_t a = move->first;
    const int32_t b = move->last;
    const double outer =
        (anneal_ring_arc(ring, kind, a - 1, b) + anneal_ring_arc(ring, kind, a, b + 1)) -
        (anneal_ring_arc(ring, kind, a - 1, a) + anneal_ring_arc(ring, kind, b, b + 1));
    if (b == a + 1)
        return outer + (anneal_ring_arc(ring, kind, b, a) - anneal_ring_arc(ring, kind, a, b));
    return outer + (anneal_ring_arc(ring, kind, b, a + 1) + anneal_ring_arc(ring, kind, b - 1, a)) -
           (anneal_ring_arc(ring, kind, a, a + 1) + anneal_ring_arc(ring, kind, b - 1, b));
}

#endif
