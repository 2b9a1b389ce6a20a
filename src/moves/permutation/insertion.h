/* Insertion: one item, or a short block of them (Or, 1976), goes somewhere else. */
#ifndef ANNEAL_MOVES_PERMUTATION_INSERTION_H
#define ANNEAL_MOVES_PERMUTATION_INSERTION_H

#include "spaces/permutation/ring.h"

#include <anneal/permutation.h>

enum {
    ANNEAL_OR_OPT_BLOCK = 3
};

/* Picks the block, from either end of first ... last. Half the time it is a single item. */
ANNEAL_INLINE void anneal_insertion_pick(anneal_reorder *move, int32_t longest_block,
                                         anneal_random *random) {
    const int32_t span = move->last - move->first;
    const int32_t choice =
        anneal_draw_index(random, 4 * (span < longest_block ? span : longest_block));
    const int32_t block = choice & 2 ? 1 : 1 + choice / 4;
    move->middle = choice & 1 ? move->first + block : move->last + 1 - block;
}

void anneal_insertion_apply(int32_t *items, const anneal_reorder *move);

ANNEAL_INLINE double anneal_insertion_tour_change(const anneal_ring *ring, anneal_metric_kind kind,
                                                  const anneal_reorder *move) {
    const int32_t a = move->first;
    const int32_t m = move->middle;
    const int32_t b = move->last;
    return (anneal_ring_arc(ring, kind, a - 1, m) + anneal_ring_arc(ring, kind, b, a) +
            anneal_ring_arc(ring, kind, m - 1, b + 1)) -
           (anneal_ring_arc(ring, kind, a - 1, a) + anneal_ring_arc(ring, kind, m - 1, m) +
            anneal_ring_arc(ring, kind, b, b + 1));
}

#endif
