#include "spaces/permutation/ring.h"

#include "core/memory.h"

bool anneal_ring_init(anneal_ring *ring, const anneal_metric *metric, bool reverses,
                      const int32_t *start, anneal_random *random) {
    *ring = (anneal_ring){.metric = metric};
    if (reverses && !metric->symmetric) {
        ring->skew = ANNEAL_NEW(double, metric->size + 1);
        if (!ring->skew)
            return false;
    }
    return anneal_order_init(&ring->order, metric->size, start, random);
}

void anneal_ring_release(anneal_ring *ring) {
    anneal_order_release(&ring->order);
    free(ring->skew);
}

void anneal_ring_mend_skew(anneal_ring *ring, int32_t first, int32_t last) {
    const anneal_metric_kind kind = ring->metric->kind;
    double *skew = ring->skew;
    const double old_end = skew[last + 1];
    for (int32_t to = first; to <= last + 1; to++)
        skew[to] = skew[to - 1] + (anneal_ring_arc(ring, kind, to, to - 1) -
                                   anneal_ring_arc(ring, kind, to - 1, to));
    const double shift = skew[last + 1] - old_end;
    for (int32_t to = last + 2; to <= ring->order.count; to++)
        skew[to] += shift;
}

void anneal_ring_recount(anneal_ring *ring) {
    const int32_t count = ring->order.count;
    ring->order.items[count] = ring->order.items[0];
    ring->length = 0;
    for (int32_t from = 0; from < count; from++)
        ring->length += anneal_ring_arc(ring, ring->metric->kind, from, from + 1);
    if (ring->skew)
        anneal_ring_mend_skew(ring, 1, count - 1);
}

/* Sums are stored, not rebuilt, so that a resumed run carries the same rounding. */
void anneal_ring_transfer(anneal_ring *ring, anneal_archive *archive) {
    if (anneal_order_transfer(&ring->order, archive))
        ring->order.items[ring->order.count] = ring->order.items[0];
    anneal_archive_double(archive, &ring->length, 1);
    if (ring->skew)
        anneal_archive_double(archive, ring->skew, (size_t)ring->order.count + 1);
}
