/* Swaps two colours along a Kempe chain: the vertices that a root reaches over edges with one
 * colour at each end. That never adds a clash, and it ends those that leave the chain. */
#ifndef ANNEAL_MOVES_LABELS_KEMPE_H
#define ANNEAL_MOVES_LABELS_KEMPE_H

#include "spaces/labels/coloring.h"

enum {
    KEMPE_LONGEST = 256 /* longer chains are mostly both colours whole, which changes nothing */
};

typedef struct kempe_move {
    vertex_set chain;
    int32_t color_sum;
} kempe_move;

/* From a vertex that clashes or from any, and to a random other colour. Returns INFINITY for too
 * long a chain. There must be a clash and a second colour. */
double anneal_kempe_propose(kempe_move *move, coloring *state, anneal_random *random);

void anneal_kempe_commit(const kempe_move *move, coloring *state);

#endif
