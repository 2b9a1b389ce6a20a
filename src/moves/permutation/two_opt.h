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
#pragma omp simd
    for (int lane = 0; lane < 4; lane++)
        arcs[lane] = floor(sqrt(arcs[lane]) + 0.5);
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
