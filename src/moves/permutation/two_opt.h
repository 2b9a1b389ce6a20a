/* 2-opt (Croes, 1958): a stretch is reversed. */
#ifndef ANNEAL_MOVES_PERMUTATION_TWO_OPT_H
#define ANNEAL_MOVES_PERMUTATION_TWO_OPT_H

#include "spaces/permutation/ring.h"

#include <anneal/permutation.h>

ANNEAL_INLINE void anneal_two_opt_apply(int32_t *items, const anneal_reorder *move) {
    anneal_order_reverse(items, move->first, move->last);
}

/* For rounded distances in the plane: all four arcs in one vector. */
ANNEAL_INLINE double anneal_two_opt_plane_change(const anneal_ring *ring,
                                                 const anneal_reorder *move) {
    typedef double lanes __attribute__((vector_size(4 * sizeof(double))));
    typedef int64_t masks __attribute__((vector_size(sizeof(lanes))));
    const int32_t *items = ring->order.items;
    const double *before = ring->metric->points + 2 * (size_t)items[move->first - 1];
    const double *first = ring->metric->points + 2 * (size_t)items[move->first];
    const double *last = ring->metric->points + 2 * (size_t)items[move->last];
    const double *after = ring->metric->points + 2 * (size_t)items[move->last + 1];
    const lanes outer = {before[0], before[1], after[0], after[1]};
    lanes added = outer - (lanes){last[0], last[1], first[0], first[1]};
    lanes removed = outer - (lanes){first[0], first[1], last[0], last[1]};
    added *= added;
    removed *= removed;
    lanes arcs = (lanes){added[0], removed[0], added[2], removed[2]} +
                 (lanes){added[1], removed[1], added[3], removed[3]};
    const lanes half_up = (lanes){sqrt(arcs[0]), sqrt(arcs[1]), sqrt(arcs[2]), sqrt(arcs[3])} + 0.5;
    /* Rounds down without floor, which is a library call on plain x86-64. */
    arcs = (half_up + 0x1p52) - 0x1p52;
    arcs -= (lanes)((arcs > half_up) & (masks)(lanes){1, 1, 1, 1});
    return (arcs[0] + arcs[2]) - (arcs[1] + arcs[3]);
}

ANNEAL_INLINE double anneal_two_opt_tour_change(const anneal_ring *ring, anneal_metric_kind kind,
                                                const anneal_reorder *move) {
    if (kind == ANNEAL_METRIC_ROUNDED)
        return anneal_two_opt_plane_change(ring, move);
    const int32_t a = move->first;
    const int32_t b = move->last;
    const double ends =
        (anneal_ring_arc(ring, kind, a - 1, b) + anneal_ring_arc(ring, kind, a, b + 1)) -
        (anneal_ring_arc(ring, kind, a - 1, a) + anneal_ring_arc(ring, kind, b, b + 1));
    return ring->skew ? ends + (ring->skew[b] - ring->skew[a]) : ends;
}

#endif
