/* Sweeps over the vertices, offering each a place in a packing at the cost of those it clashes
 * with. The set is feasible throughout, so there is no penalty to tune. */
#ifndef ANNEAL_MOVES_GRAPH_INSERT_H
#define ANNEAL_MOVES_GRAPH_INSERT_H

#include "core/random.h"
#include "spaces/graph/packing.h"

#include <math.h>

ANNEAL_INLINE double anneal_insert_propose(void *state, anneal_random *random, double limit) {
    (void)limit;
    packing *set = state;
    const int32_t vertex = set->next;
    set->next = vertex + 1 < set->rules->count ? vertex + 1 : 0;
    const double change = packing_change(set, vertex);
    /* A sweep that took every level step would go round the same few sets for ever. */
    return change == 0 && anneal_draw_index(random, 2) == 0 ? INFINITY : change;
}

ANNEAL_INLINE void anneal_insert_commit(void *state) {
    packing *set = state;
    anneal_packing_insert(set, (set->next > 0 ? set->next : set->rules->count) - 1);
}

ANNEAL_INLINE int32_t anneal_insert_skip(void *state, const float *units, int32_t count,
                                         double scale) {
    packing *set = state;
    const double *toll = set->toll + set->next;
    const double base = packing_base(set);
    const int32_t before_last = set->rules->count - 1 - set->next;
    const int32_t most = count < before_last ? count : before_last;
    int32_t passed = 0;
    while (passed < most && base + toll[passed] > scale * (double)units[passed])
        passed++;
    set->next += passed;
    return passed;
}

#endif
