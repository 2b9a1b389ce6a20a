/* Moves each vertex of the boundary in turn into the part of one of its neighbours. */
#ifndef ANNEAL_MOVES_LABELS_BOUNDARY_H
#define ANNEAL_MOVES_LABELS_BOUNDARY_H

#include "moves/labels/jump.h"

/* Passes over the vertices whose move is sure to cost more than its threshold: see anneal_kernel.
 * `next` is a place in the boundary. With more than two parts, no edge may be negative. */
ANNEAL_INLINE int32_t anneal_boundary_skip(int32_t *next, const part_set *state, const float *units,
                                           int32_t count, double scale) {
    const vertex_set *boundary = &state->boundary;
    if (boundary->count == 0)
        return count;
    int32_t place = *next;
    int32_t passed = 0;
    for (; passed < count; passed++, place++) {
        place = place < boundary->count ? place : 0;
        if (anneal_parts_least_change(state, boundary->member[place]) <=
            scale * (double)units[passed])
            break;
    }
    *next = place;
    return passed;
}

ANNEAL_INLINE int32_t anneal_boundary_draw_part(const part_set *state, int32_t vertex,
                                                anneal_random *random) {
    const int32_t *label = state->labels.label;
    if (state->count == 2)
        return 1 - label[vertex];
    const adjacency *adjacent = &state->graph->adjacent;
    const int32_t *neighbor = adjacent->neighbor + adjacent->first[vertex];
    for (int32_t left = anneal_draw_index(random, state->foreign[vertex]); left >= 0; neighbor++)
        left -= label[*neighbor] != label[vertex];
    return label[neighbor[-1]];
}

/* Commit it as a jump. */
ANNEAL_INLINE double anneal_boundary_propose(int32_t *next, jump_move *move, const part_set *state,
                                             anneal_random *random) {
    if (state->boundary.count == 0)
        return INFINITY;
    const int32_t place = *next < state->boundary.count ? *next : 0;
    *next = place + 1;
    move->vertex = state->boundary.member[place];
    move->part = anneal_boundary_draw_part(state, move->vertex, random);
    return anneal_parts_change(state, move->vertex, move->part);
}

#endif
