/* Exchanges the labels of two vertices. */
#ifndef ANNEAL_MOVES_GRAPH_SWAP_LABELS_H
#define ANNEAL_MOVES_GRAPH_SWAP_LABELS_H

#include "core/random.h"
#include "spaces/graph/field.h"

#include <math.h>

ANNEAL_INLINE double anneal_field_propose_swap(field *state, anneal_random *random) {
    state->changed = 2;
    for (int i = 0; i < 2; i++) {
        state->vertices[i] = anneal_draw_index(random, state->labels.count);
        state->new_labels[1 - i] = state->labels.label[state->vertices[i]];
    }
    return state->new_labels[0] == state->new_labels[1] ? INFINITY : anneal_field_try(state);
}

#endif
