#include "moves/labels/trade.h"

#include <math.h>

/* Mostly from the boundary. */
static int32_t draw_vertex(const part_set *state, anneal_random *random) {
    const vertex_set *boundary = &state->boundary;
    if (boundary->count == 0 || anneal_draw_index(random, 4) == 0)
        return anneal_draw_index(random, state->graph->count);
    return boundary->member[anneal_draw_index(random, boundary->count)];
}

static double weight_between(const adjacency *adjacent, int32_t from, int32_t to) {
    for (uint32_t slot = adjacent->first[from]; slot < adjacent->first[from + 1]; slot++)
        if (adjacent->neighbor[slot] == to)
            return adjacency_weight(adjacent, slot);
    return 0;
}

double anneal_trade_propose(trade_move *move, const part_set *state, anneal_random *random) {
    const level *graph = state->graph;
    const int32_t first = move->vertices[0] = draw_vertex(state, random);
    const int32_t second = move->vertices[1] = draw_vertex(state, random);
    const int32_t from = state->labels.label[first];
    const int32_t to = state->labels.label[second];
    if (from == to)
        return INFINITY;
    const double shifted = anneal_level_weight(graph, first) - anneal_level_weight(graph, second);
    /* Each move alone would heal an edge between the two, but it stays cut. */
    return anneal_parts_cut_change(state, first, to) +
           anneal_parts_cut_change(state, second, from) +
           2 * weight_between(&graph->adjacent, first, second) +
           state->price * anneal_parts_overload_change(state, from, to, shifted);
}

void anneal_trade_commit(const trade_move *move, part_set *state) {
    const int32_t from = state->labels.label[move->vertices[0]];
    anneal_parts_move(state, move->vertices[0], state->labels.label[move->vertices[1]]);
    anneal_parts_move(state, move->vertices[1], from);
}
