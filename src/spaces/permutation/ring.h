/* An order read as a tour. The city at position 0 stays there and is repeated at the end, so that
 * moves on positions 1 ... count - 1 never wrap around. */
#ifndef ANNEAL_SPACES_PERMUTATION_RING_H
#define ANNEAL_SPACES_PERMUTATION_RING_H

#include "spaces/metric/metric.h"
#include "spaces/permutation/order.h"

typedef struct anneal_ring {
    anneal_order order;
    const anneal_metric *metric;
    double length;
    /* What the arcs before each position would gain in cost if they were travelled backwards; NULL
     * unless reversals are wanted under asymmetric costs. */
    double *skew;
} anneal_ring;

/* False if memory ran out; release it anyway. Then arrange order.items, and recount. */
bool anneal_ring_init(anneal_ring *ring, const anneal_metric *metric, bool reverses,
                      const int32_t *start, anneal_random *random);
void anneal_ring_release(anneal_ring *ring);

/* Works everything out afresh from the order. */
void anneal_ring_recount(anneal_ring *ring);

/* Brings `skew` up to date after positions first ... last have changed. */
void anneal_ring_mend_skew(anneal_ring *ring, int32_t first, int32_t last);

void anneal_ring_transfer(anneal_ring *ring, anneal_archive *archive);

/* The cost from one position to another. `kind` is the metric's, and best a constant. */
ANNEAL_INLINE double anneal_ring_arc(const anneal_ring *ring, anneal_metric_kind kind, int32_t from,
                                     int32_t to) {
    return anneal_metric_distance_as(ring->metric, kind, ring->order.items[from],
                                     ring->order.items[to]);
}

#endif
