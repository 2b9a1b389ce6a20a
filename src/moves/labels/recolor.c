#include "moves/labels/recolor.h"

#include <math.h>

static double propose(recolor_move *move, coloring *state, int32_t vertex, anneal_random *random,
                      double limit) {
    const int32_t colors = state->colors;
    const int32_t own = anneal_coloring_count(state, vertex, state->labels.label[vertex]);
    const double reach = own + limit;
    if (reach < 0)
        return INFINITY;
    const uint16_t most = (uint16_t)(reach < TALLY_OWN ? reach : TALLY_OWN - 1);
    const uint16_t *tally = state->tally + vertex;
    const size_t stride = state->stride;
    int32_t *allowed = state->scratch;
    int32_t count = 0;
    for (int32_t color = 0; color < colors; color++, tally += stride) {
        allowed[count] = color;
        count += *tally <= most;
    }
    if (count == 0)
        return INFINITY;
    move->vertex = vertex;
    move->color = allowed[anneal_draw_index(random, count)];
    if (move->color == state->labels.label[vertex]) /* its tally has wrapped round */
        return INFINITY;
    return anneal_coloring_count(state, vertex, move->color) - own;
}

double anneal_recolor_propose_clash(recolor_move *move, coloring *state, anneal_random *random,
                                    double limit) {
    return propose(move, state, anneal_coloring_draw_clashing(state, random), random, limit);
}

double anneal_recolor_propose_next(recolor_move *move, coloring *state, anneal_random *random,
                                   double limit) {
    const int32_t vertex = move->next;
    move->next = vertex + 1 < state->active ? vertex + 1 : 0;
    return propose(move, state, vertex, random, limit);
}

/* The least change for each of a block of vertices. TALLY_OWN makes the own colour's tally the
 * lowest when read with a sign, and the highest without. */
ANNEAL_INLINE void least_changes(const coloring *state, int32_t first, int16_t *restrict changes) {
    uint16_t other[TALLY_BLOCK];
    int16_t own[TALLY_BLOCK];
    for (int lane = 0; lane < TALLY_BLOCK; lane++) {
        other[lane] = INT16_MAX;
        own[lane] = -1;
    }
    const uint16_t *tally = state->tally + first;
    for (int32_t color = 0; color < state->colors; color++, tally += state->stride) {
#pragma GCC unroll 1
        for (int lane = 0; lane < TALLY_BLOCK; lane++) {
            const int16_t with_sign = (int16_t)tally[lane];
            other[lane] = tally[lane] < other[lane] ? tally[lane] : other[lane];
            own[lane] = with_sign < own[lane] ? with_sign : own[lane];
        }
    }
    for (int lane = 0; lane < TALLY_BLOCK; lane++)
        changes[lane] = (int16_t)(other[lane] - (own[lane] & INT16_MAX));
}

ANNEAL_VECTORISED static int32_t skip(recolor_move *move, const coloring *state, const float *units,
                                      int32_t count, double scale) {
    int32_t passed = 0;
    while (passed < count) {
        int16_t changes[TALLY_BLOCK];
        least_changes(state, move->next, changes);
        int32_t width = state->active - move->next;
        width = width < TALLY_BLOCK ? width : TALLY_BLOCK;
        width = width < count - passed ? width : count - passed;
        int32_t lane = 0;
        while (lane < width && changes[lane] > scale * (double)units[passed + lane])
            lane++;
        passed += lane;
        move->next = move->next + lane < state->active ? move->next + lane : 0;
        if (lane < width)
            break;
    }
    return passed;
}

int32_t anneal_recolor_skip(recolor_move *move, const coloring *state, const float *units,
                            int32_t count, double scale) {
    return skip(move, state, units, count, scale);
}
