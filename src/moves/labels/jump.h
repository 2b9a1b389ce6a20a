/* Moves any vertex to any other part: the way into an empty part, and for a lone component. */
#ifndef ANNEAL_MOVES_LABELS_JUMP_H
#define ANNEAL_MOVES_LABELS_JUMP_H

#include "spaces/labels/parts.h"

#include <math.h>

typedef struct jump_move {
    int32_t vertex;
    int32_t part;
} jump_move;

/* There must be a second part. Give an infinite limit where anneal_parts_least_change fails. */
ANNEAL_INLINE double anneal_jump_propose(jump_move *move, const part_set *state,
                                         anneal_random *random, double limit) {
    move->vertex = anneal_draw_index(random, state->graph->count);
    if (anneal_parts_least_change(state, move->vertex) > limit)
        return INFINITY;
    move->part = anneal_draw_index(random, state->count - 1);
    move->part += move->part >= state->labels.label[move->vertex];
    return anneal_parts_change(state, move->vertex, move->part);
}

ANNEAL_INLINE void anneal_jump_commit(const jump_move *move, part_set *state) {
    anneal_parts_move(state, move->vertex, move->part);
}

#endif
