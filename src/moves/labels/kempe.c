#include "moves/labels/kempe.h"

#include <math.h>

/* Adds the vertex's neighbours that have the chain's other colour. */
static void grow(kempe_move *move, const coloring *state, int32_t vertex) {
    const int32_t *label = state->labels.label;
    const int32_t other = move->color_sum - label[vertex];
    const adjacency *adjacent = &state->graph->adjacent;
    uint32_t slot = adjacent->first[vertex];
    for (int32_t left = anneal_coloring_count(state, vertex, other); left > 0; slot++)
        if (label[adjacent->neighbor[slot]] == other) {
            anneal_vertex_set_put(&move->chain, adjacent->neighbor[slot], true);
            left -= state->fines->by_slot[slot];
        }
}

static int32_t clashes_outside(const kempe_move *move, const coloring *state, int32_t vertex) {
    const int32_t *label = state->labels.label;
    const adjacency *adjacent = &state->graph->adjacent;
    uint32_t slot = adjacent->first[vertex];
    int32_t outside = 0;
    for (int32_t left = anneal_coloring_count(state, vertex, label[vertex]); left > 0; slot++)
        if (label[adjacent->neighbor[slot]] == label[vertex]) {
            if (move->chain.place[adjacent->neighbor[slot]] < 0)
                outside += state->fines->by_slot[slot];
            left -= state->fines->by_slot[slot];
        }
    return outside;
}

double anneal_kempe_propose(kempe_move *move, coloring *state, anneal_random *random) {
    vertex_set *chain = &move->chain;
    const int32_t root = anneal_draw_index(random, 2) ? anneal_coloring_draw_clashing(state, random)
                                                      : anneal_draw_index(random, state->active);
    const int32_t color = state->labels.label[root];
    const int32_t other = anneal_draw_index(random, state->colors - 1);
    move->color_sum = color + other + (other >= color);

    anneal_vertex_set_clear(chain);
    anneal_vertex_set_put(chain, root, true);
    for (int32_t index = 0; index < chain->count; index++) {
        if (chain->count > KEMPE_LONGEST)
            return INFINITY;
        grow(move, state, chain->member[index]);
    }
    int64_t ended = 0;
    for (int32_t index = 0; index < chain->count; index++)
        ended += clashes_outside(move, state, chain->member[index]);
    return (double)-ended;
}

void anneal_kempe_commit(const kempe_move *move, coloring *state) {
    for (int32_t index = 0; index < move->chain.count; index++) {
        const int32_t vertex = move->chain.member[index];
        anneal_coloring_set(state, vertex, move->color_sum - state->labels.label[vertex]);
    }
}
